package org.minicaml.compiler.types.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedModule;
import org.minicaml.compiler.types.tree.TypedStep;

/** Tells the expressions whose types may be generalised: those that create no mutable state. */
final class Expansiveness {
  private Expansiveness() {}

  static boolean isValue(@Nullable Typed expression) {
    if (expression == null) {
      return true;
    }
    return switch (expression.kind()) {
      case VARIABLE, LITERAL, FORMAT, FUN, FUNCTION, CONTROL, OMITTED, UNREACHABLE -> true;
      case TRY, SET_FIELD, WHILE, FOR -> false;
      case LET ->
          areValueSteps(((Typed.Let) expression).steps())
              && isValue(((Typed.Let) expression).body());
      case APPLY -> isValueCall((Typed.Apply) expression);
      case MATCH -> isValueMatch((Typed.Match) expression);
      case TUPLE -> areValues(((Typed.Tuple) expression).elements());
      case CONSTRUCT -> areValues(((Typed.Construct) expression).arguments());
      case VARIANT -> isValue(((Typed.Variant) expression).argument());
      case LIST_OF ->
          areValues(((Typed.ListOf) expression).elements())
              && isValue(((Typed.ListOf) expression).tail());
      case ARRAY_OF -> ((Typed.ArrayOf) expression).elements().isEmpty();
      case RECORD_OF -> isValueRecord((Typed.RecordOf) expression);
      case GET_FIELD -> isValue(((Typed.GetField) expression).record());
      case GET_INPUT_FIELD -> isValue(((Typed.GetInputField) expression).record());
      case IF -> isValueIf((Typed.If) expression);
      case ASSERT -> isValue(((Typed.Assert) expression).test());
      case LAZY -> isValue(((Typed.Lazy) expression).body());
    };
  }

  private static boolean areValues(List<Typed> expressions) {
    for (Typed expression : expressions) {
      if (!isValue(expression)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isValueCall(Typed.Apply call) {
    boolean raises =
        call.function() instanceof Typed.Variable variable
            && "%raise".equals(variable.primitive())
            && call.arguments().size() == 1;
    boolean waits = call.arguments().get(0) instanceof Typed.Omitted;
    return (raises || waits) && isValue(call.function()) && areValues(call.arguments());
  }

  private static boolean isValueMatch(Typed.Match match) {
    for (Typed.Case branch : match.cases()) {
      if (!isValue(branch.guard()) || !isValue(branch.body())) {
        return false;
      }
    }
    return match.handlers().isEmpty() && isValue(match.scrutinee());
  }

  private static boolean isValueRecord(Typed.RecordOf record) {
    for (Typed.FieldValue field : record.fields()) {
      if (field.field().mutable() || !isValue(field.value())) {
        return false;
      }
    }
    return isValue(record.base());
  }

  private static boolean isValueIf(Typed.If conditional) {
    for (Typed.Branch branch : conditional.branches()) {
      if (!isValue(branch.then())) {
        return false;
      }
    }
    return isValue(conditional.otherwise());
  }

  private static boolean areValueSteps(List<TypedStep> steps) {
    for (TypedStep step : steps) {
      if (!isValue(step)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isValue(TypedStep step) {
    return switch (step.kind()) {
      case STATEMENT, EXTERNAL -> true;
      case NEW_EXCEPTION -> false;
      case VALUES -> bindsValues((TypedStep.Values) step);
      case RECURSIVE -> bindsValues((TypedStep.Recursive) step);
      case MODULE -> isValue(((TypedStep.BindModule) step).module());
    };
  }

  private static boolean bindsValues(TypedStep.Values step) {
    for (TypedStep.Binding binding : step.bindings()) {
      if (!isValue(binding.value())) {
        return false;
      }
    }
    return true;
  }

  private static boolean bindsValues(TypedStep.Recursive step) {
    for (TypedStep.RecursiveBinding binding : step.bindings()) {
      if (!isValue(binding.value())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isValue(TypedModule module) {
    return switch (module.kind()) {
      case PATH, FUNCTOR -> true;
      case APPLY -> false;
      case STRUCTURE -> areValueSteps(((TypedModule.Structure) module).steps());
    };
  }
}
