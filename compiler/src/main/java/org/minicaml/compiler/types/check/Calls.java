package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.syntax.Step;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedPattern;

/** Checks calls. It pairs arguments with parameters first, and then checks each against its own. */
final class Calls {
  /** A parameter with what it is given: an argument, {@code None}, or nothing yet. */
  private record Slot(
      Type.Arrow parameter, Expression.@Nullable Argument argument, boolean defaulted) {}

  private final Context context;

  Calls(Context context) {
    this.context = context;
  }

  Typed apply(Expression.Apply call, Expected expected) {
    Expression head = call.function();
    if (!(head instanceof Expression.Variable variable)) {
      return finish(call, context.expressions.infer(head), 0, expected);
    }
    if (HostAccess.isAccessor(context, variable.name())) {
      return new HostAccess(context).check(call, expected);
    }
    Bound bound = context.names.value(variable.name());
    String primitive = ((Member.Value) bound.member()).primitive();
    if (Member.Value.SHIFT.equals(primitive) && call.arguments().get(0).label().isNone()) {
      return finish(call, context.control.shift(bound, call), 1, expected);
    }
    Expression.Apply direct = primitive == null ? null : withoutPipe(primitive, call);
    return direct != null
        ? apply(direct, expected)
        : finish(call, context.expressions.use(bound, head.span()), 0, expected);
  }

  /** Applies {@code function} to the arguments of a call from number {@code first} on. */
  Typed finish(Expression.Apply call, Typed function, int first, Expected expected) {
    Typed result = function;
    if (first < call.arguments().size()) {
      result = applyTo(call, function, call.arguments().subList(first, call.arguments().size()));
    }
    context.expect(result.type(), expected, call);
    return result;
  }

  /**
   * Checks an expression that is passed or stored. Where a plain function is expected, one that
   * starts with optional parameters will do, and takes their defaults.
   */
  Typed argument(Expression argument, Expected expected) {
    if (!(isInferred(argument)
        && context.head(expected.type()) instanceof Type.Arrow wanted
        && wanted.label().isNone())) {
      return context.expressions.check(argument, expected);
    }
    Typed function = context.expressions.infer(argument);
    List<Typed> defaults = new ArrayList<>();
    Type rest = function.type();
    while (context.head(rest) instanceof Type.Arrow arrow && arrow.label().isOptional()) {
      TooComplex.deeper(defaults.size());
      defaults.add(none(arrow.parameter(), argument.span()));
      rest = arrow.result();
    }
    boolean adapts = !defaults.isEmpty() && canDropOptionals(context.head(rest), wanted);
    context.expect(adapts ? rest : function.type(), expected, argument);
    return adapts ? withDefaults(function, defaults, wanted) : function;
  }

  /**
   * Reads {@code x |> f} and {@code f @@ x} as {@code f x}, so that the type of {@code f} guides.
   */
  private static Expression.@Nullable Apply withoutPipe(String primitive, Expression.Apply call) {
    boolean reversed = primitive.equals("%reverse_apply");
    List<Expression.Argument> operands = call.arguments();
    if (!(reversed || primitive.equals("%apply"))
        || operands.size() != 2
        || !operands.get(0).label().isNone()
        || !operands.get(1).label().isNone()) {
      return null;
    }
    Expression function = operands.get(reversed ? 1 : 0).value();
    return isInferred(function)
        ? new Expression.Apply(
            function, List.of(operands.get(reversed ? 0 : 1)), false, call.span())
        : null;
  }

  /** Returns whether an expression has a type of its own, whatever is expected of it. */
  private static boolean isInferred(@Nullable Expression expression) {
    if (expression instanceof Expression.Let let) {
      for (Step step : let.steps()) {
        if (!(step instanceof Step.Statement || step instanceof Step.Open)) {
          return false;
        }
      }
      return isInferred(let.body());
    }
    if (expression instanceof Expression.If conditional) {
      for (Expression.Branch branch : conditional.branches()) {
        if (!isInferred(branch.then())) {
          return false;
        }
      }
      return isInferred(conditional.otherwise());
    }
    return expression instanceof Expression.Variable
        || expression instanceof Expression.Apply
        || expression instanceof Expression.GetField
        || expression instanceof Expression.Constraint
        || expression instanceof Expression.Coerce;
  }

  /**
   * As in OCaml, one of the two results must be known to take no label, or the intent is unclear.
   */
  private boolean canDropOptionals(Type rest, Type.Arrow wanted) {
    if (rest instanceof Type.Arrow next) {
      return next.label().isNone() && (hasNoLabels(next.result()) || hasNoLabels(wanted.result()));
    }
    return rest instanceof Type.Variable && hasNoLabels(wanted.result());
  }

  private boolean hasNoLabels(Type type) {
    Type rest = context.head(type);
    for (int count = 0;
        rest instanceof Type.Arrow arrow && arrow.label().isNone();
        count = TooComplex.deeper(count)) {
      rest = context.head(arrow.result());
    }
    return !(rest instanceof Type.Arrow || rest instanceof Type.Variable);
  }

  /** Returns {@code let f = function in fun x -> f None... x}. */
  private static Typed withDefaults(Typed function, List<Typed> defaults, Type.Arrow type) {
    Span span = function.span();
    Ident callee = new Ident("f");
    Ident parameter = new Ident("x");
    List<Typed> arguments = new ArrayList<>(defaults);
    arguments.add(Terms.use(parameter, type.parameter(), span));
    Typed call =
        new Typed.Apply(Terms.use(callee, function.type(), span), arguments, type.result(), span);
    Typed.Parameter plain =
        new Typed.Parameter(new TypedPattern.Variable(parameter, type.parameter(), span), null);
    return new Typed.Let(
        List.of(Terms.bind(callee, function)),
        new Typed.Fun(List.of(plain), call, type, span),
        type,
        span);
  }

  private Typed applyTo(Expression.Apply call, Typed function, List<Expression.Argument> given) {
    context.place = call.span();
    TooComplex.deeper(given.size());
    List<Slot> slots = new ArrayList<>(given.size());
    Type result = pair(call, function.type(), given, slots);
    List<Typed> arguments = new ArrayList<>(slots.size());
    for (Slot slot : slots) {
      arguments.add(fill(slot, call));
    }
    for (int i = slots.size() - 1; i >= 0; i--) {
      if (arguments.get(i) instanceof Typed.Omitted) {
        Type.Arrow skipped = slots.get(i).parameter();
        result = new Type.Arrow(skipped.label(), skipped.parameter(), result);
      }
    }
    return new Typed.Apply(function, arguments, result, call.span());
  }

  /** Finds each argument's parameter, and returns the type that remains after the last. */
  private Type pair(
      Expression.Apply call, Type function, List<Expression.Argument> given, List<Slot> slots) {
    List<Expression.Argument> left = new ArrayList<>(given);
    boolean positional = isTotalWithoutLabels(function, given);
    Type rest = function;
    while (!left.isEmpty()) {
      TooComplex.deeper(slots.size());
      Type head = context.head(rest);
      if (head instanceof Type.Variable unknown
          && !unknown.isRigid()
          && unknown.required().isEmpty()) {
        Label label = left.get(0).label();
        Type parameter = label.isOptional() ? context.fresh(Predefined.OPTION) : context.fresh();
        context.unify(
            head,
            new Type.Arrow(label, parameter, context.fresh()),
            call.span(),
            "This function has type %s, but is used as %s");
      }
      if (!(context.head(rest) instanceof Type.Arrow arrow)) {
        throw new CallErrors(context)
            .cannotApply(call, function, left.get(0), given.size() - left.size());
      }
      int index =
          positional && !arrow.label().isOptional() ? 0 : indexOf(left, arrow.label().name());
      boolean defaulted = index < 0 && arrow.label().isOptional() && indexOf(left, "") >= 0;
      slots.add(new Slot(arrow, index < 0 ? null : left.remove(index), defaulted));
      rest = arrow.result();
    }
    return rest;
  }

  /** A call with every required argument may leave out all the labels, as in OCaml. */
  private boolean isTotalWithoutLabels(Type function, List<Expression.Argument> given) {
    for (Expression.Argument argument : given) {
      if (!argument.label().isNone()) {
        return false;
      }
    }
    int required = 0;
    int count = 0;
    Type rest = context.head(function);
    while (rest instanceof Type.Arrow arrow) {
      count = TooComplex.deeper(count);
      required += arrow.label().isOptional() ? 0 : 1;
      rest = context.head(arrow.result());
    }
    return required == given.size() && !(rest instanceof Type.Variable);
  }

  private static int indexOf(List<Expression.Argument> arguments, String label) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).label().name().equals(label)) {
        return i;
      }
    }
    return -1;
  }

  private Typed fill(Slot slot, Expression.Apply call) {
    Type type = slot.parameter().parameter();
    Expression.Argument argument = slot.argument();
    if (argument == null) {
      return slot.defaulted() ? none(type, call.span()) : new Typed.Omitted(type, call.span());
    }
    if (!slot.parameter().label().isOptional() || argument.label().isOptional()) {
      return argument(argument.value(), new Expected(type, Expected.Reason.ARGUMENT, call, ""));
    }
    Type content = context.head(type).parts().get(0);
    Typed value =
        argument(argument.value(), new Expected(content, Expected.Reason.ARGUMENT, call, ""));
    return new Typed.Construct(Predefined.SOME, null, List.of(value), type, value.span());
  }

  private static Typed none(Type option, Span span) {
    return new Typed.Construct(Predefined.NONE, null, List.of(), option, span);
  }
}
