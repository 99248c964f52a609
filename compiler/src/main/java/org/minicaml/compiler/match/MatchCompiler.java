package org.minicaml.compiler.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Lambda.ExitLabel;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Site;

/**
 * Compiles a match to code whose size is linear in that of its patterns.
 *
 * <p>Nearly every match becomes one decision tree. If that would be too large or too deep, the
 * clauses are halved, and the second half is tried when the first fails, as in a backtracking
 * automaton. A single clause that is still too much is tested one head after another. Each piece
 * starts again from the matched value and assumes nothing, so guards cannot mislead it.
 */
public final class MatchCompiler {
  /** What a tree may cost for each node of its patterns. */
  private static final int STEPS_PER_NODE = 40;

  /** Later passes recurse on the nesting of tests. */
  private static final int MAX_DEPTH = 32;

  private final Site site;
  private final Poller poller;

  /** A part of a match, which fails by a jump to its label. */
  private record Piece(Lambda code, ExitLabel next, boolean canFail) {}

  /** Prepares for the match at a site. */
  public MatchCompiler(Site site, Poller poller) {
    this.site = site;
    this.poller = poller;
  }

  /**
   * Returns the code that matches {@code value}, a variable, and runs {@code failure} if no clause
   * fits.
   */
  public Lambda compile(Lambda value, List<Clause> clauses, Lambda failure) {
    List<Piece> pieces = new ArrayList<>();
    addPieces(value, clauses, pieces);
    Lambda code = failure;
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Piece piece = pieces.get(i);
      code =
          piece.canFail()
              ? new Lambda.Catch(piece.code(), piece.next(), List.of(), code)
              : piece.code();
    }
    return code;
  }

  /**
   * Adds definitions that bind the variables of a pattern, with no nesting around what follows.
   *
   * @param failure a term without binders that does not return
   */
  public void destructure(Lambda value, Pattern pattern, Lambda failure, List<Definition> out) {
    Deque<Pattern> patterns = new ArrayDeque<>();
    Deque<Lambda> values = new ArrayDeque<>();
    patterns.push(pattern);
    values.push(value);
    while (!patterns.isEmpty()) {
      poller.step();
      Pattern next = patterns.pop();
      Lambda whole = values.pop();
      while (next instanceof Pattern.Bind bind) {
        out.add(new Lambda.Bind(bind.variable(), whole));
        whole = new Lambda.Var(bind.variable());
        next = bind.pattern();
      }
      if (next instanceof Pattern.Or or) {
        destructureAlternatives(Terms.name(whole, ValueKind.ANY, out), or, failure, out);
      } else if (next instanceof Pattern.Test test) {
        whole = Terms.name(whole, ValueKind.ANY, out);
        if (!test.head().isAlone()) {
          List<HeadTests.Arm> arm = List.of(new HeadTests.Arm(test.head(), Lambda.UNIT));
          out.add(new Lambda.Bind(null, new HeadTests(whole, site).choose(arm, failure)));
        }
        for (int i = test.arguments().size() - 1; i >= 0; i--) {
          patterns.push(test.arguments().get(i).pattern());
          values.push(test.arguments().get(i).part().read(whole));
        }
      } else if (!(whole instanceof Lambda.Var)) {
        out.add(new Lambda.Bind(null, whole));
      }
    }
  }

  /** Matches each alternative with variables of its own, and passes their values on in a tuple. */
  private void destructureAlternatives(
      Lambda value, Pattern.Or or, Lambda failure, List<Definition> out) {
    Set<Variable> variables = new LinkedHashSet<>();
    for (Pattern node : or.alternatives().get(0).nodes()) {
      if (node instanceof Pattern.Bind bind) {
        variables.add(bind.variable());
      }
    }
    List<Clause> clauses = new ArrayList<>();
    for (Pattern alternative : or.alternatives()) {
      poller.step();
      Renaming renaming = new Renaming(variables);
      Lambda bound =
          variables.isEmpty()
              ? Lambda.UNIT
              : new Lambda.Block(0, false, Terms.uses(renaming.variables()), site);
      clauses.add(new Clause(renaming.apply(alternative), renaming.variables(), null, bound));
    }
    Lambda tuple = Terms.name(compile(value, clauses, failure), ValueKind.NOT_FLOAT, out);
    int index = 0;
    for (Variable variable : variables) {
      out.add(
          new Lambda.Bind(
              variable, new Lambda.Field(tuple, index++, false, false, variable.kind())));
    }
  }

  private void addPieces(Lambda value, List<Clause> clauses, List<Piece> pieces) {
    ExitLabel next = new ExitLabel();
    Lambda failure = new Lambda.Exit(next, List.of());
    DecisionTree tree =
        DecisionTree.of(clauses, STEPS_PER_NODE * size(clauses, poller), MAX_DEPTH, poller);
    if (TreeCode.accepts(tree, clauses)) {
      pieces.add(
          new Piece(
              TreeCode.generate(tree, clauses, value, failure, site, poller),
              next,
              tree.canFail()));
    } else if (clauses.size() > 1) {
      addPieces(value, clauses.subList(0, clauses.size() / 2), pieces);
      addPieces(value, clauses.subList(clauses.size() / 2, clauses.size()), pieces);
    } else {
      Clause clause = clauses.get(0);
      List<Definition> tests = new ArrayList<>();
      destructure(value, clause.pattern(), failure, tests);
      pieces.add(new Piece(Terms.let(tests, TreeCode.guarded(clause, failure)), next, true));
    }
  }

  static long size(List<Clause> clauses, Poller poller) {
    long size = 0;
    for (Clause clause : clauses) {
      int nodes = clause.pattern().nodes().size();
      poller.steps(nodes);
      size += nodes;
    }
    return size;
  }
}
