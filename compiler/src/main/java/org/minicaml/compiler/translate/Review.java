package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.match.Clause;
import org.minicaml.compiler.match.Coverage;
import org.minicaml.compiler.match.Pattern;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedPattern;

/** Warns of the matches in a script that leave out values or have cases that are never chosen. */
final class Review {
  /** Nobody reads more, and a host may keep them all. */
  private static final int MAX_WARNINGS = 100;

  private final Coverage coverage;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** A case with both a value and an exception pattern is translated twice. */
  private final Set<Span> warned = new HashSet<>();

  Review(Poller poller) {
    coverage = new Coverage(poller);
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  void ofCases(List<Typed.Case> cases, List<Clause> clauses, Span span) {
    Coverage.Report report = coverage.check(clauses);
    if (report != null) {
      missing(report, span, "This match is not exhaustive");
      unused(report, cases);
    }
  }

  void ofHandlers(List<Typed.Case> cases, List<Clause> clauses) {
    Coverage.Report report = coverage.check(clauses);
    if (report != null) {
      unused(report, cases);
    }
  }

  void ofPattern(TypedPattern typed, Pattern pattern) {
    Coverage.Report report =
        coverage.check(List.of(new Clause(pattern, List.of(), null, Lambda.UNIT)));
    if (report != null) {
      missing(report, typed.span(), "This pattern is not exhaustive");
    }
  }

  private void missing(Coverage.Report report, Span span, String message) {
    if (report.missing() != null) {
      String hint =
          report.guarded()
              ? "A case with a `when` guard may match it, but the guard may be false."
              : "Such a value raises Match_failure.";
      warn(
          Diagnostic.warning(
              span, message + ". A value that is not matched: " + report.missing(), hint));
    }
  }

  private void unused(Coverage.Report report, List<Typed.Case> cases) {
    Set<Integer> unused = new HashSet<>(report.unused());
    for (int i = 0; i < cases.size(); i++) {
      TypedPattern pattern = cases.get(i).pattern();
      boolean refutes = cases.get(i).body() instanceof Typed.Unreachable;
      if (refutes && !unused.contains(i) && !hasEmptyPart(pattern)) {
        throw new CompileException(
            pattern.span(),
            "This case cannot be refuted: a value can reach it",
            "Give it a result in place of the dot.");
      }
      if (!refutes && unused.contains(i)) {
        warn(
            Diagnostic.warning(
                pattern.span(),
                "This match case is unused",
                "The cases before it match all that it does."));
      }
    }
  }

  private static boolean hasEmptyPart(TypedPattern pattern) {
    for (TypedPattern node : Patterns.nodes(pattern)) {
      if (Families.isEmpty(node.type().head())) {
        return true;
      }
    }
    return false;
  }

  private void warn(Diagnostic warning) {
    if (warnings.size() < MAX_WARNINGS && warned.add(warning.span())) {
      warnings.add(warning);
    }
  }
}
