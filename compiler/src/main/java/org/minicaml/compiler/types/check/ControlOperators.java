package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.tree.Typed;

/**
 * Keeps the answer types of {@code shift} and {@code reset}, which are compared at run time.
 *
 * <p>A variable of a shift's answer type that occurs nowhere outside the shift is a wildcard, since
 * the body works at every type. Its other variables are never generalised: each must stand for one
 * type, which the comparison can then know.
 */
final class ControlOperators {
  /** A variable that a shift has kept from being generalised, with the level that it had. */
  private record Held(Type variable, int level, Span shift) {}

  private final Context context;
  private final List<Held> held = new ArrayList<>();
  private @Nullable Span restricting;

  ControlOperators(Context context) {
    this.context = context;
  }

  /** Returns an operator as a value. Nothing is known of a shift's body, so it has no wildcard. */
  Typed value(String primitive, Type type, Span span) {
    Type answer = answer(type);
    if (primitive.equals(Member.Value.SHIFT)) {
      hold(answer, List.of(), span);
    }
    return new Typed.Control(primitive.equals(Member.Value.SHIFT), answer, List.of(), type, span);
  }

  /** Checks {@code shift body}, which {@code call} begins with. */
  Typed shift(Bound operator, Expression.Apply call) {
    int outside = context.level++;
    Type.Arrow type = (Type.Arrow) context.instantiate(((Member.Value) operator.member()).type());
    Expression written = call.arguments().get(0).value();
    Typed body =
        context.calls.argument(
            written, new Expected(type.parameter(), Expected.Reason.ARGUMENT, call, ""));
    context.level = outside;
    // A body that is computed could hold mutable state of the answer type, and be resumed twice.
    context.generalizer.pin(Expansiveness.isValue(body) ? type.result() : type, outside);
    Type answer = answer(type);
    List<Type> wildcards = context.generalizer.variablesAbove(answer, outside);
    wildcards.removeIf(variable -> variable instanceof Type.Variants);
    hold(answer, wildcards, call.function().span());
    Typed control = new Typed.Control(true, answer, wildcards, type, call.function().span());
    return new Typed.Apply(
        control, List.of(body), type.result(), call.function().span().to(written.span()));
  }

  /** Notes the shifts that keep the {@code let} which has just ended from being polymorphic. */
  void endLet() {
    while (!held.isEmpty() && held.get(held.size() - 1).level() > context.level) {
      Held last = held.remove(held.size() - 1);
      if (last.variable().resolve() instanceof Type.Variable) {
        restricting = last.shift();
      }
    }
  }

  /** Returns a hint for an error that may come from a definition's not being polymorphic. */
  List<String> hints() {
    if (restricting == null) {
      return List.of();
    }
    return List.of(
        "The answer type of the shift on line "
            + restricting.line()
            + " must be one type, so the definition around it is not polymorphic in that type.");
  }

  private void hold(Type answer, List<Type> wildcards, Span shift) {
    for (Type variable : context.generalizer.variablesAbove(answer, Type.GLOBAL)) {
      context.effort.spend(wildcards.size());
      if (!wildcards.contains(variable)) {
        held.add(new Held(variable, variable.level(), shift));
        context.generalizer.pin(variable, Type.GLOBAL);
      }
    }
  }

  /** Both operators take a function whose result has the answer type. */
  private static Type answer(Type operator) {
    Type body = ((Type.Arrow) operator.resolve()).parameter();
    return ((Type.Arrow) body.resolve()).result();
  }
}
