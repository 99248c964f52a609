package org.minicaml.compiler.translate;

import static org.minicaml.compiler.lambda.ValueKind.NOT_FLOAT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.runtime.program.Site;

/**
 * Translates calls and names, a name being a call with no arguments. {@code (f a) b}, {@code f a @@
 * b} and {@code b |> f a} are all the one call {@code f a b}.
 */
final class Calls {
  private final Typed whole;
  private final Context context;
  private Typed callee;
  private List<Typed> arguments = List.of();

  private Calls(Typed whole, Context context) {
    this.whole = whole;
    this.context = context;
    this.callee = whole;
  }

  static Lambda translate(Typed expression, Context context) {
    if (expression instanceof Typed.Apply call && skipsParameters(call)) {
      return withOmissions(call, context);
    }
    Calls call = new Calls(expression, context);
    while (call.unwrapCall() || call.unwrapOperator()) {
      context.effort().spend(1, expression.span());
    }
    return call.translate();
  }

  static boolean skipsParameters(Typed.Apply call) {
    for (Typed argument : call.arguments()) {
      if (argument instanceof Typed.Omitted) {
        return true;
      }
    }
    return false;
  }

  static Formats formats(Typed.Format format, Context context) {
    context.effort().spend(format.pieces().size(), format.span());
    return new Formats(format.pieces(), context.links(), context.site(format.span()));
  }

  private boolean unwrapCall() {
    if (!(callee instanceof Typed.Apply call) || skipsParameters(call)) {
      return false;
    }
    callee = call.function();
    arguments = join(call.arguments(), arguments);
    return true;
  }

  private boolean unwrapOperator() {
    String primitive = callee instanceof Typed.Variable variable ? variable.primitive() : null;
    int function = "%apply".equals(primitive) ? 0 : "%reverse_apply".equals(primitive) ? 1 : -1;
    if (function < 0 || arguments.size() < 2) {
      return false;
    }
    callee = arguments.get(function);
    arguments = join(List.of(arguments.get(1 - function)), arguments.subList(2, arguments.size()));
    return true;
  }

  private static List<Typed> join(List<Typed> first, List<Typed> second) {
    if (second.isEmpty()) {
      return first;
    }
    List<Typed> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private Lambda translate() {
    if (callee instanceof Typed.Control control) {
      return callInline(new Control(control, context, site()));
    }
    if (!(callee instanceof Typed.Variable variable)) {
      return apply(
          Expressions.translate(callee, context), Expressions.translateAll(arguments, context));
    }
    Binding binding =
        variable.primitive() != null
            ? new Binding.External(variable.primitive(), variable.type())
            : context.resolve(variable.address());
    if (binding instanceof Binding.External external) {
      Lambda printed = printLiteral(external.name());
      return printed != null
          ? printed
          : callInline(
              new ExternalCall(external, variable.type(), whole.span(), context.links(), site()));
    }
    if (variable.address() instanceof Address.Dot dot && dot.name().equals("at_exit")) {
      context.links().noteAtExit();
    }
    Lambda value =
        binding instanceof Binding.Value known ? context.links().use(known) : Lambda.UNIT;
    return apply(value, Expressions.translateAll(arguments, context));
  }

  private Lambda callInline(Inline inline) {
    List<Lambda> operands = Expressions.translateAll(arguments, context);
    if (operands.size() < inline.arity()) {
      return apply(inline.asFunction(site()), operands);
    }
    return apply(
        inline.call(operands.subList(0, inline.arity())),
        operands.subList(inline.arity(), operands.size()));
  }

  /** Returns direct code if this is {@code printf} or one of its kin with a literal format. */
  private @Nullable Lambda printLiteral(String primitive) {
    int position =
        switch (primitive) {
          case "%printf", "%eprintf", "%sprintf" -> 0;
          case "%fprintf", "%bprintf" -> 1;
          default -> arguments.size();
        };
    if (position >= arguments.size() || !(arguments.get(position) instanceof Typed.Format format)) {
      return null;
    }
    List<Definition> names = new ArrayList<>();
    List<Lambda> given =
        Terms.nameAll(
            Expressions.translateAll(arguments.subList(position + 1, arguments.size()), context),
            names);
    Lambda target =
        position == 0
            ? Lambda.UNIT
            : Terms.name(Expressions.translate(arguments.get(0), context), ValueKind.ANY, names);
    Formats formats = formats(format, context);
    return Terms.let(
        names,
        switch (primitive) {
          case "%printf" -> formats.toChannel(context.links().value("Stdlib", "stdout"), given);
          case "%eprintf" -> formats.toChannel(context.links().value("Stdlib", "stderr"), given);
          case "%fprintf" -> formats.toChannel(target, given);
          case "%bprintf" -> formats.toBuffer(target, given);
          default -> formats.toText(given);
        });
  }

  private Lambda apply(Lambda function, List<Lambda> operands) {
    return operands.isEmpty()
        ? function
        : new Lambda.Apply(function, operands, Shape.kindOf(whole.type()), site());
  }

  private Site site() {
    return context.site(whole.span());
  }

  /** Evaluates what is given, in OCaml's order, and makes a function of the rest. */
  private static Lambda withOmissions(Typed.Apply call, Context context) {
    Site site = context.site(call.span());
    List<Typed> arguments = call.arguments();
    int leading = 0;
    while (!(arguments.get(leading) instanceof Typed.Omitted)) {
      leading++;
    }
    Lambda function = Expressions.translate(call.function(), context);
    if (leading > 0) {
      function =
          new Lambda.Apply(
              function,
              Expressions.translateAll(arguments.subList(0, leading), context),
              NOT_FLOAT,
              site);
    }
    List<Definition> names = new ArrayList<>();
    function = Terms.name(function, NOT_FLOAT, names);
    List<Variable> parameters = new ArrayList<>();
    List<Lambda> operands = new ArrayList<>();
    for (Typed argument : arguments.subList(leading, arguments.size())) {
      ValueKind kind = Shape.kindOf(argument.type());
      if (argument instanceof Typed.Omitted) {
        Variable parameter = new Variable("argument", kind);
        parameters.add(parameter);
        operands.add(new Lambda.Var(parameter));
      } else {
        operands.add(Terms.name(Expressions.translate(argument, context), kind, names));
      }
    }
    Lambda body = new Lambda.Apply(function, operands, ValueKind.ANY, site);
    return Terms.let(
        names, new Lambda.Function(context.function(), parameters, ValueKind.ANY, body, site));
  }
}
