package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.syntax.Parameter;
import org.minicaml.compiler.syntax.Step;
import org.minicaml.compiler.syntax.TypeExpression;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;

/**
 * Reads the outline of a recursive definition's type off its text, so that the calls that are
 * checked before it already know its labels and its annotated result.
 */
final class Approximation {
  private Approximation() {}

  static Type of(Context context, Expression expression) {
    if (expression instanceof Expression.Fun fun) {
      return function(context, fun);
    }
    if (expression instanceof Expression.Function function) {
      return new Type.Arrow(context.fresh(), of(context, function.cases().get(0).body()));
    }
    if (expression instanceof Expression.Constraint constraint) {
      return of(context, constraint.type());
    }
    if (expression instanceof Expression.Let let && hasOnlyValues(let)) {
      return of(context, let.body());
    }
    if (expression instanceof Expression.Match match) {
      return of(context, match.cases().get(0).body());
    }
    if (expression instanceof Expression.If conditional) {
      return of(context, conditional.branches().get(0).then());
    }
    return context.fresh();
  }

  private static boolean hasOnlyValues(Expression.Let let) {
    for (Step step : let.steps()) {
      if (!(step instanceof Step.Values || step instanceof Step.Statement)) {
        return false;
      }
    }
    return true;
  }

  private static Type function(Context context, Expression.Fun fun) {
    List<Label> labels = new ArrayList<>();
    for (Parameter parameter : fun.parameters()) {
      if (!(parameter instanceof Parameter.Value value)) {
        break;
      }
      labels.add(value.label());
    }
    Type type =
        labels.size() == fun.parameters().size() ? of(context, fun.body()) : context.fresh();
    for (int i = labels.size() - 1; i >= 0; i--) {
      type = arrow(context, labels.get(i), type);
    }
    return type;
  }

  private static Type arrow(Context context, Label label, Type result) {
    return new Type.Arrow(
        label, label.isOptional() ? context.fresh(Predefined.OPTION) : context.fresh(), result);
  }

  private static Type of(Context context, TypeExpression type) {
    if (type instanceof TypeExpression.Arrow arrow) {
      return arrow(context, arrow.label(), of(context, arrow.result()));
    }
    if (type instanceof TypeExpression.Named named) {
      return context.fresh(
          ((Member.OfType) context.names.find(Namespace.TYPE, named.name()).member()).type());
    }
    return context.fresh();
  }
}
