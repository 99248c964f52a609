package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.compiler.match.Clause;
import org.minicaml.compiler.match.MatchCompiler;
import org.minicaml.compiler.match.Pattern;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedPattern;
import org.minicaml.runtime.program.PredefinedException;

/** Translates the constructs that match a value against patterns. */
final class Matches {
  private Matches() {}

  static Lambda match(Typed.Match match, Context context) {
    ValueKind kind = Shape.kindOf(match.scrutinee().type());
    if (match.handlers().isEmpty()) {
      List<Definition> names = new ArrayList<>();
      Lambda value = Terms.name(scrutinee(match.scrutinee(), context, names), kind, names);
      return Terms.let(names, cases(value, match.cases(), match.span(), context));
    }
    // Only the scrutinee runs under the handlers, so it leaves them by a jump.
    Lambda.ExitLabel matched = new Lambda.ExitLabel();
    Lambda leave =
        new Lambda.Exit(matched, List.of(Expressions.translate(match.scrutinee(), context)));
    Variable value = new Variable("value", kind);
    Lambda cases = cases(new Lambda.Var(value), match.cases(), match.span(), context);
    return new Lambda.Catch(
        handle(leave, match.handlers(), match.span(), context), matched, List.of(value), cases);
  }

  static Lambda attempt(Typed.Try attempt, Context context) {
    return handle(
        Expressions.translate(attempt.body(), context),
        attempt.handlers(),
        attempt.span(),
        context);
  }

  /** Matches {@code value}, a variable, and raises {@code Match_failure} if no case fits. */
  static Lambda cases(Lambda value, List<Typed.Case> cases, Span span, Context context) {
    List<Clause> clauses = clauses(cases, context);
    if (context.review() != null) {
      context.review().ofCases(cases, clauses, span);
    }
    return compiler(span, context).compile(value, clauses, failure(span, context));
  }

  /** Reduces the one pattern of a {@code let} or a parameter. Its identifiers are declared. */
  static Pattern single(TypedPattern typed, Context context) {
    Pattern pattern = Patterns.reduce(typed, context);
    if (context.review() != null && !pattern.isInert()) {
      context.review().ofPattern(typed, pattern);
    }
    return pattern;
  }

  /** Binds the variables of a pattern, or raises {@code Match_failure} for {@code span}. */
  static void bind(
      Lambda value, Pattern pattern, Span span, Context context, List<Definition> out) {
    compiler(span, context).destructure(value, pattern, failure(span, context), out);
  }

  static Lambda failure(Span span, Context context) {
    return Exceptions.raiseAt(PredefinedException.MATCH_FAILURE, span, context.site(span));
  }

  private static MatchCompiler compiler(Span span, Context context) {
    return new MatchCompiler(context.site(span), context.effort().poller());
  }

  /** As in OCaml, a tuple that is made only to be matched is evaluated from left to right. */
  private static Lambda scrutinee(Typed scrutinee, Context context, List<Definition> names) {
    if (!(scrutinee instanceof Typed.Tuple tuple)) {
      return Expressions.translate(scrutinee, context);
    }
    List<Lambda> elements = new ArrayList<>();
    for (Typed element : tuple.elements()) {
      elements.add(
          Terms.name(Expressions.translate(element, context), Shape.kindOf(element.type()), names));
    }
    return new Lambda.Block(0, false, elements, context.site(tuple.span()));
  }

  private static Lambda handle(Lambda body, List<Typed.Case> handlers, Span span, Context context) {
    List<Clause> clauses = clauses(handlers, context);
    if (context.review() != null) {
      context.review().ofHandlers(handlers, clauses);
    }
    boolean callsNothing = true;
    for (Clause clause : clauses) {
      callsNothing &= clause.guard() == null;
    }
    Variable exception = new Variable("exception", ValueKind.NOT_FLOAT);
    Lambda caught = new Lambda.Var(exception);
    Lambda decline = new Lambda.Raise(caught, callsNothing, context.site(span));
    return new Lambda.Try(
        body, exception, compiler(span, context).compile(caught, clauses, decline));
  }

  private static List<Clause> clauses(List<Typed.Case> cases, Context context) {
    List<Clause> clauses = new ArrayList<>(cases.size());
    for (Typed.Case each : cases) {
      List<Variable> variables = Patterns.declare(each.pattern(), null, context);
      Pattern pattern = Patterns.reduce(each.pattern(), context);
      Lambda guard = each.guard() == null ? null : Expressions.translate(each.guard(), context);
      clauses.add(
          new Clause(pattern, variables, guard, Expressions.translate(each.body(), context)));
    }
    return clauses;
  }
}
