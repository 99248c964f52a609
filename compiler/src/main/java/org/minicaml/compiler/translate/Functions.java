package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.compiler.match.Pattern;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedPattern;

/**
 * Translates a function, and those that are directly its body, to one of several parameters.
 *
 * <p>A pattern that can fail or that reads mutable data is matched as soon as its argument comes,
 * so the function is split there. As in OCaml, defaults wait for the last argument.
 */
final class Functions {
  /** A function that has ended, and what it does before it returns the next. */
  private record Stage(List<Variable> parameters, List<Definition> matching) {}

  private final Context context;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Definition> beforeBody = new ArrayList<>();
  private List<Variable> parameters = new ArrayList<>();
  private List<Definition> matching = new ArrayList<>();

  private Functions(Context context) {
    this.context = context;
  }

  static boolean isFunction(Typed expression) {
    return expression instanceof Typed.Fun || expression instanceof Typed.Function;
  }

  static Lambda.Function translate(Typed function, Context context) {
    return new Functions(context).build(function);
  }

  private Lambda.Function build(Typed function) {
    Typed rest = function;
    while (rest instanceof Typed.Fun fun) {
      for (int i = 0; i < fun.parameters().size(); i++) {
        Typed.Parameter parameter = fun.parameters().get(i);
        add(parameter, i == 0 ? fun.span() : parameter.pattern().span());
      }
      rest = fun.body();
    }
    Lambda body;
    if (rest instanceof Typed.Function byCases) {
      Typed.Case first = byCases.cases().get(0);
      Variable argument = new Variable("argument", Shape.kindOf(first.pattern().type()));
      add(argument, byCases.span());
      body = Matches.cases(new Lambda.Var(argument), byCases.cases(), byCases.span(), context);
      rest = first.body();
    } else {
      body = Expressions.translate(rest, context);
    }
    matching.addAll(beforeBody);
    Lambda.Function result =
        function(new Stage(parameters, matching), Shape.kindOf(rest.type()), body, function.span());
    for (int i = stages.size() - 1; i >= 0; i--) {
      result = function(stages.get(i), ValueKind.NOT_FLOAT, result, function.span());
      context.effort().leave();
    }
    return result;
  }

  private void add(Typed.Parameter parameter, Span span) {
    TypedPattern typed = parameter.pattern();
    if (parameter.fallback() == null && typed instanceof TypedPattern.Variable variable) {
      add(Patterns.declare(variable.ident(), variable.type(), null, context), span);
      return;
    }
    ValueKind kind = Shape.kindOf(typed.type());
    Variable argument =
        new Variable("argument", parameter.fallback() == null ? kind : ValueKind.NOT_FLOAT);
    add(argument, span);
    Lambda value = new Lambda.Var(argument);
    if (parameter.fallback() != null) {
      Lambda given = new Lambda.Field(value, 0, false, false, kind);
      value = new Lambda.If(value, given, Expressions.translate(parameter.fallback(), context));
    }
    Patterns.declare(typed, null, context);
    Pattern pattern = Matches.single(typed, context);
    Matches.bind(
        value,
        pattern,
        span,
        context,
        parameter.fallback() != null || pattern.isInert() ? beforeBody : matching);
  }

  private void add(Variable parameter, Span span) {
    if (!matching.isEmpty()) {
      context.effort().enter(span);
      stages.add(new Stage(parameters, matching));
      parameters = new ArrayList<>();
      matching = new ArrayList<>();
    }
    parameters.add(parameter);
  }

  private Lambda.Function function(Stage stage, ValueKind result, Lambda body, Span span) {
    return new Lambda.Function(
        context.function(),
        stage.parameters(),
        result,
        Terms.let(stage.matching(), body),
        context.site(span));
  }
}
