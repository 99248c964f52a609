package org.minicaml.compiler.translate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.translate.Demands.Demand;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedPattern;
import org.minicaml.compiler.types.tree.TypedStep;

/**
 * Refuses a {@code let rec} that could read one of its values before that is complete. A value
 * whose form is known beforehand may store the others, or use them later; no other value may
 * mention them at all.
 */
final class RecursionCheck {
  /** The inner variables whose values have a known form. */
  private final Set<Ident> known = new HashSet<>();

  private RecursionCheck() {}

  static void check(List<TypedStep.RecursiveBinding> group, Effort effort) {
    Set<Ident> names = new HashSet<>();
    for (TypedStep.RecursiveBinding binding : group) {
      names.add(binding.ident());
    }
    for (TypedStep.RecursiveBinding binding : group) {
      if (Functions.isFunction(binding.value())) {
        continue;
      }
      Demand allowed =
          new RecursionCheck().hasKnownForm(binding.value()) ? Demand.STORE : Demand.NONE;
      for (Map.Entry<Ident, Demand> use : Demands.of(binding.value(), effort).entrySet()) {
        if (names.contains(use.getKey()) && use.getValue().exceeds(allowed)) {
          throw new CompileException(
              binding.value().span(),
              "This kind of expression is not allowed as right-hand side of `let rec`: it may need "
                  + use.getKey().name()
                  + " before that is defined",
              "Make it a function by adding a parameter, or remove `rec` if an earlier "
                  + use.getKey().name()
                  + " is meant.");
        }
      }
    }
  }

  private boolean hasKnownForm(Typed value) {
    return switch (value.kind()) {
      case LITERAL,
          FORMAT,
          FUN,
          FUNCTION,
          TUPLE,
          VARIANT,
          LIST_OF,
          RECORD_OF,
          SET_FIELD,
          WHILE,
          FOR,
          LAZY ->
          true;
      case CONSTRUCT -> {
        Typed.Construct construct = (Typed.Construct) value;
        yield construct.constructor().inlineRecord() == null
            || construct.arguments().get(0) instanceof Typed.RecordOf;
      }
      case ARRAY_OF -> {
        List<Typed> elements = ((Typed.ArrayOf) value).elements();
        yield elements.isEmpty() || Shape.kindOf(elements.get(0).type()) != ValueKind.ANY;
      }
      case APPLY ->
          Demands.isRef((Typed.Apply) value) || Calls.skipsParameters((Typed.Apply) value);
      case VARIABLE ->
          ((Typed.Variable) value).address() instanceof Address.Local local
              && known.contains(local.ident());
      case LET -> bodyHasKnownForm((Typed.Let) value);
      case MATCH, TRY, GET_FIELD, GET_INPUT_FIELD, IF, ASSERT, CONTROL, OMITTED, UNREACHABLE ->
          false;
    };
  }

  private boolean bodyHasKnownForm(Typed.Let let) {
    for (TypedStep step : let.steps()) {
      if (step instanceof TypedStep.Values values) {
        for (TypedStep.Binding binding : values.bindings()) {
          if (binding.pattern() instanceof TypedPattern.Variable variable
              && hasKnownForm(binding.value())) {
            known.add(variable.ident());
          }
        }
      } else if (step instanceof TypedStep.Recursive group) {
        for (TypedStep.RecursiveBinding binding : group.bindings()) {
          if (hasKnownForm(binding.value())) {
            known.add(binding.ident());
          }
        }
      }
    }
    return hasKnownForm(let.body());
  }
}
