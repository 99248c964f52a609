package org.minicaml.compiler.types.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.syntax.Parameter;
import org.minicaml.compiler.syntax.Pattern;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Generalizer;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedPattern;

/** Checks what binds variables by patterns for a body: functions, {@code match} and {@code try}. */
final class Functions {
  private static final Expected GUARD = Expected.of(Predefined.BOOL_TYPE, Expected.Reason.GUARD);

  private static final String NESTED_MATCH =
      "This case belongs to the inner match, which takes all that follow. Put that in parentheses.";

  /** A case whose patterns are checked. It may match values, exceptions or both. */
  private record Head(
      Expression.Case written,
      List<TypedPattern> values,
      List<TypedPattern> exceptions,
      Collection<Patterns.Binding> variables) {}

  /** A {@code (type a)} whose scope has begun, with what was expected outside it. */
  private record NewType(
      Type.Named type, Type inside, Expected outside, int level, Binder binder) {}

  private final Context context;

  Functions(Context context) {
    this.context = context;
  }

  Typed fun(Expression.Fun fun, Expected expected) {
    int mark = context.environment.mark();
    TooComplex.deeper(fun.parameters().size());
    List<Typed.Parameter> parameters = new ArrayList<>(fun.parameters().size());
    Deque<NewType> newTypes = new ArrayDeque<>(0);
    Expected rest = expected;
    for (Parameter parameter : fun.parameters()) {
      if (parameter instanceof Parameter.Value value) {
        Type.Arrow arrow = arrow(value.label(), fun, rest, expected, parameters.size());
        parameters.add(parameter(value, arrow.parameter()));
        rest = rest.part(arrow.result());
      } else {
        newTypes.push(beginNewType((Parameter.NewType) parameter, rest));
        rest = Expected.of(newTypes.element().inside());
      }
    }
    Typed body = context.expressions.check(fun.body(), rest);
    while (!newTypes.isEmpty()) {
      endNewType(newTypes.pop(), fun);
    }
    context.environment.restore(mark);
    return parameters.isEmpty()
        ? body
        : new Typed.Fun(parameters, body, expected.type(), fun.span());
  }

  Typed function(Expression.Function function, Expected expected) {
    Type.Arrow arrow = arrow(Label.NONE, function, expected, expected, 0);
    List<Typed.Case> cases = new ArrayList<>();
    bodies(
        heads(function.cases(), arrow.parameter(), false),
        expected.part(arrow.result()),
        cases,
        cases);
    return new Typed.Function(cases, expected.type(), function.span());
  }

  Typed match(Expression.Match match, Expected expected) {
    context.level++;
    Typed scrutinee = context.expressions.infer(match.scrutinee());
    context.level--;
    if (scrutinee.type().level() > context.level && !Expansiveness.isValue(scrutinee)) {
      context.generalizer.restrict(scrutinee.type(), context.level);
    }
    context.generalizer.generalize(scrutinee.type(), context.level);
    context.level++;
    Type matched = context.instantiate(scrutinee.type());
    context.level--;
    List<Typed.Case> cases = new ArrayList<>();
    List<Typed.Case> handlers = new ArrayList<>();
    bodies(heads(match.cases(), matched, true), expected, cases, handlers);
    if (cases.isEmpty()) {
      throw new CompileException(
          match.span(),
          "This match has only exception cases",
          "Add a case for a value, or use try ... with.");
    }
    return new Typed.Match(scrutinee, cases, handlers, expected.type(), match.span());
  }

  Typed attempt(Expression.Try attempt, Expected expected) {
    Expected later = expected.afterFirst(Expected.Reason.HANDLER);
    Typed body = context.expressions.check(attempt.body(), expected);
    List<Typed.Case> handlers = new ArrayList<>();
    bodies(heads(attempt.cases(), Predefined.EXN_TYPE, false), later, handlers, handlers);
    return new Typed.Try(body, handlers, expected.type(), attempt.span());
  }

  /** Returns the arrow that is expected of a function which has taken {@code taken} parameters. */
  private Type.Arrow arrow(
      Label label, Expression function, Expected rest, Expected whole, int taken) {
    Type head = context.head(rest.type());
    if (head instanceof Type.Arrow known && known.label().equals(label)) {
      return known;
    }
    if (!(head instanceof Type.Variable) && (taken > 0 || head instanceof Type.Arrow)) {
      throw new CallErrors(context).wrongParameter(function, label, head, whole, taken);
    }
    Type.Arrow arrow =
        new Type.Arrow(
            label,
            label.isOptional() ? context.fresh(Predefined.OPTION) : context.fresh(),
            context.fresh());
    context.expect(arrow, rest, function);
    return arrow;
  }

  private Typed.Parameter parameter(Parameter.Value parameter, Type type) {
    Type matched = type;
    Typed fallback = null;
    if (parameter.fallback() != null) {
      matched = context.head(type).parts().get(0);
      if (parameter.pattern() instanceof Pattern.Constraint constraint) {
        context.unify(
            context.types.translate(constraint.type()),
            matched,
            constraint.span(),
            "This parameter has type %s, but %s is expected");
      }
      fallback =
          context.expressions.check(
              parameter.fallback(), Expected.of(matched, Expected.Reason.FALLBACK));
    }
    Patterns patterns = new Patterns(context);
    context.level++;
    TypedPattern pattern = patterns.check(parameter.pattern(), matched);
    patterns.finish(List.of(pattern));
    context.level--;
    Collection<Patterns.Binding> variables = patterns.takeBindings();
    generalize(variables);
    enter(variables);
    return new Typed.Parameter(pattern, fallback);
  }

  private NewType beginNewType(Parameter.NewType parameter, Expected outside) {
    int level = context.level++;
    Binder binder = context.binder;
    context.binder = binder.varying();
    return new NewType(
        context.types.declareLocallyAbstract(parameter.name().text()),
        context.fresh(),
        outside,
        level,
        binder);
  }

  private void endNewType(NewType newType, Expression fun) {
    context.level = newType.level();
    context.binder = newType.binder();
    Generalizer.release(newType.type(), context.fresh());
    context.expect(newType.inside(), newType.outside(), fun);
  }

  /** Checks all the patterns before any body, so that each body knows all that they say. */
  private List<Head> heads(List<Expression.Case> cases, Type matched, boolean allowExceptions) {
    Patterns patterns = new Patterns(context);
    List<Head> heads = new ArrayList<>(cases.size());
    List<TypedPattern> all = new ArrayList<>();
    context.level++;
    for (Expression.Case written : cases) {
      List<TypedPattern> values = new ArrayList<>(1);
      List<TypedPattern> exceptions = new ArrayList<>(0);
      if (allowExceptions) {
        patterns.checkCase(written.pattern(), matched, values, exceptions);
      } else {
        values.add(patterns.check(written.pattern(), matched));
      }
      if (written.guard() != null && !values.isEmpty() && !exceptions.isEmpty()) {
        throw new CompileException(
            written.pattern().span(),
            "A case with a guard cannot match both values and exceptions");
      }
      heads.add(new Head(written, values, exceptions, patterns.takeBindings()));
      all.addAll(values);
    }
    patterns.finish(all);
    context.level--;
    for (Head head : heads) {
      generalize(head.variables());
    }
    return heads;
  }

  private void bodies(
      List<Head> heads, Expected expected, List<Typed.Case> cases, List<Typed.Case> handlers) {
    Expected later = expected.afterFirst(Expected.Reason.LATER_CASE);
    Expected next = expected;
    for (Head head : heads) {
      int mark = context.environment.mark();
      enter(head.variables());
      Typed guard =
          head.written().guard() == null
              ? null
              : context.expressions.check(head.written().guard(), GUARD);
      Typed body = body(head.written(), next);
      context.environment.restore(mark);
      if (!head.values().isEmpty()) {
        cases.add(new Typed.Case(Patterns.either(head.values()), guard, body));
      }
      if (!head.exceptions().isEmpty()) {
        handlers.add(new Typed.Case(Patterns.either(head.exceptions()), guard, body));
      }
      next = later;
    }
  }

  private Typed body(Expression.Case written, Expected expected) {
    try {
      return context.expressions.check(written.body(), expected);
    } catch (CompileException error) {
      throw swallows(written, error.diagnostic().span())
          ? new CompileException(error.diagnostic().withHint(NESTED_MATCH))
          : error;
    }
  }

  /**
   * Returns whether an error is in a case that is laid out like {@code outer}, but is in its body.
   */
  private static boolean swallows(Expression.Case outer, Span error) {
    if (outer.body() instanceof Expression.Match inner
        && inner.span().source().text().startsWith("match", inner.span().start())) {
      for (Expression.Case written : inner.cases().subList(1, inner.cases().size())) {
        Span pattern = written.pattern().span();
        if (pattern.start() <= error.start()
            && error.end() <= written.body().span().end()
            && pattern.column() == outer.pattern().span().column()) {
          return true;
        }
      }
    }
    return false;
  }

  private void generalize(Collection<Patterns.Binding> variables) {
    for (Patterns.Binding variable : variables) {
      context.generalizer.generalize(variable.type(), context.level);
    }
  }

  private void enter(Collection<Patterns.Binding> variables) {
    for (Patterns.Binding variable : variables) {
      context.environment.addValue(variable.ident(), variable.type());
    }
  }
}
