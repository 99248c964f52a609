package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.Name;
import org.minicaml.compiler.syntax.Parameter;
import org.minicaml.compiler.syntax.Pattern;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedStep;

/**
 * Turns {@code let* p = a and* q = b in e} into {@code ( let* ) (( and* ) a b) (fun (p, q) -> e)}.
 */
final class BindingOperators {
  private static final String MISMATCH = "This operator has type %s, but its use here needs %s";

  private final Context context;

  BindingOperators(Context context) {
    this.context = context;
  }

  Typed check(Expression.LetOperator let, Expected expected) {
    List<Expression.OperatorBinding> bindings = let.bindings();
    TooComplex.deeper(bindings.size());
    Pattern pattern = bindings.get(0).pattern();
    Type bound = context.fresh();
    for (Expression.OperatorBinding binding : bindings.subList(1, bindings.size())) {
      pattern =
          new Pattern.Tuple(
              List.of(pattern, binding.pattern()), pattern.span().to(binding.pattern().span()));
    }
    Type operand = context.fresh();
    Type result = context.fresh();
    Type continuation = new Type.Arrow(bound, context.fresh());
    Typed operator = operator(bindings.get(0), operand, continuation, result);
    List<TypedStep> steps = new ArrayList<>();
    Typed value = operands(bindings, operand, steps);
    Parameter parameter = new Parameter.Value(Label.NONE, pattern, null, pattern.span());
    Typed body =
        context.functions.fun(
            new Expression.Fun(List.of(parameter), let.body(), let.span()),
            Expected.of(continuation));
    context.expect(result, expected, let);
    Typed call = new Typed.Apply(operator, List.of(value, body), result, let.span());
    return steps.isEmpty() ? call : new Typed.Let(steps, call, result, let.span());
  }

  /**
   * Combines the operands from the left, and names each so that they are evaluated in that order.
   */
  private Typed operands(
      List<Expression.OperatorBinding> bindings, Type combined, List<TypedStep> steps) {
    int count = bindings.size();
    List<Type> prefixes = new ArrayList<>(context.fresh(count - 1));
    prefixes.add(combined);
    List<Type> operands = context.fresh(count);
    Typed[] operators = new Typed[count];
    for (int i = count - 1; i > 0; i--) {
      operators[i] =
          operator(bindings.get(i), prefixes.get(i - 1), operands.get(i), prefixes.get(i));
    }
    Typed left = context.expressions.check(bindings.get(0).value(), Expected.of(prefixes.get(0)));
    for (int i = 1; i < count; i++) {
      Ident name = new Ident("left");
      steps.add(Terms.bind(name, left));
      Typed right =
          context.expressions.check(bindings.get(i).value(), Expected.of(operands.get(i)));
      left =
          new Typed.Apply(
              operators[i],
              List.of(Terms.use(name, left.type(), left.span()), right),
              prefixes.get(i),
              right.span());
    }
    return left;
  }

  private Typed operator(Expression.OperatorBinding binding, Type first, Type second, Type result) {
    Name name = binding.operator();
    Typed operator = context.expressions.use(LongName.of(name.text(), name.span()), name.span());
    context.unify(
        operator.type(),
        new Type.Arrow(first, new Type.Arrow(second, result)),
        name.span(),
        MISMATCH);
    return operator;
  }
}
