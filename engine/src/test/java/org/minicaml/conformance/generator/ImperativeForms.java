package org.minicaml.conformance.generator;

import static org.minicaml.conformance.generator.Type.BOOL;
import static org.minicaml.conformance.generator.Type.INT;
import static org.minicaml.conformance.generator.Type.UNIT;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.conformance.generator.Scope.Name;

/** Sequences, assignments, loops and exceptions. */
record ImperativeForms(Expressions grow, Choices choices) {

  void register() {
    grow.always(2, this::traced);
    grow.sometimes(3, this::sequence);
    grow.sometimes(3, this::localReference);
    grow.sometimes(1, this::oldReference);
    grow.sometimes(2, this::handler);
    grow.sometimes(1, this::localException);
    grow.sometimes(1, this::raise);
    grow.always(12, (type, scope, size) -> type.equals(UNIT) ? statement(scope, size) : null);
  }

  /** Makes the order of evaluation show in the checksum. */
  private Code traced(Type type, Scope scope, int size) {
    return Code.of(type, "note $; $", choices.between(1, 99), grow.of(type, scope, size));
  }

  private Code sequence(Type type, Scope scope, int size) {
    return Code.of(type, "$;\n  $", statement(scope, size / 2), grow.of(type, scope, size / 2));
  }

  private Code localReference(Type type, Scope scope, int size) {
    Type content = choices.oneIn(2) ? type : choices.type();
    Name cell = choices.variable(content.in(Type.Kind.REF));
    Scope inner = scope.with(cell);
    Code initial = grow.of(content, scope, size / 6);
    Code work = statement(inner, size * 2 / 3);
    Code result = grow.of(type, inner, size / 6);
    return Code.of(type, "let $ = ref $ in\n  $;\n  $", cell, initial, work, result);
  }

  /** Collections age a cell, and then move what has been stored in it. */
  private Code oldReference(Type type, Scope scope, int size) {
    String cell = choices.fresh("old");
    String template =
        choices.oneOf(
            "let $ = Sys.opaque_identity (ref $) in churn (); $ := $; churn (); !$",
            "let $ = Sys.opaque_identity [| $ |] in churn (); $.(0) <- $; churn (); $.(0)");
    Code first = grow.of(type, scope, 1);
    return Code.of(type, template, cell, first, cell, grow.of(type, scope, size - 1), cell);
  }

  private Code statement(Scope scope, int size) {
    return switch (choices.between(0, size < 4 ? 2 : 8)) {
      case 0, 1 -> assignment(scope, size);
      case 2 -> observation(scope, size);
      case 3, 4 -> forLoop(scope, size);
      case 5 -> whileLoop(scope, size);
      case 6 ->
          Code.of(UNIT, "if $ then $", grow.of(BOOL, scope, size / 3), statement(scope, size / 2));
      case 7 -> Code.of(UNIT, "try $ with _ -> $", statement(scope, size - 2), statement(scope, 1));
      default -> Code.of(UNIT, "$; $", statement(scope, size / 2), grow.of(UNIT, scope, size / 2));
    };
  }

  private Code observation(Scope scope, int size) {
    Type type = choices.dataType();
    return Code.of(UNIT, "$ $", Printers.of(type), grow.of(type, scope, size - 1));
  }

  private Code assignment(Scope scope, int size) {
    List<Name> places = new ArrayList<>();
    for (Name name : scope.names()) {
      Type type = name.type();
      if (type.kind() == Type.Kind.REF) {
        places.add(new Name(name + " :=", type.element()));
      } else if (type.kind() == Type.Kind.ARRAY) {
        places.add(new Name(name + ".(" + choices.between(0, 1) + ") <-", type.element()));
      } else if (type.kind() == Type.Kind.RECORD) {
        int index = choices.between(0, type.parts().size() - 1);
        if (Type.isMutableField(index)) {
          places.add(new Name(name + "." + type.field(index) + " <-", type.parts().get(index)));
        }
      }
    }
    if (places.isEmpty()) {
      return observation(scope, size);
    }
    Name place = choices.recentOf(places);
    return Code.of(UNIT, "$ $", place, grow.of(place.type(), scope, size - 1));
  }

  private Code forLoop(Scope scope, int size) {
    Name counter = choices.variable(INT);
    List<Name> arrays = scope.where(type -> type.kind() == Type.Kind.ARRAY);
    if (!arrays.isEmpty() && choices.oneIn(2)) {
      return arrayLoop(choices.recentOf(arrays), counter, scope, size);
    }
    String range =
        choices.oneOf(
            "1 to $ land 3",
            "$ land 3 downto 0",
            "$ land 1 to 3",
            "max_int - $ land 1 to max_int",
            "min_int + $ land 1 downto min_int");
    Code bound = grow.of(INT, scope, size / 5);
    Code body = statement(scope.with(counter), size - 2);
    return Code.of(UNIT, "for $ = " + range + " do\n  $ done", counter, bound, body);
  }

  /** Some of these loops stray by one, to catch a bounds check that was wrongly removed. */
  private Code arrayLoop(Name array, Name counter, Scope scope, int size) {
    String length = "Array.length " + array;
    String range =
        choices.oneOf(
            "0 to " + length + " - 1",
            "1 to " + length + " - 1",
            length + " - 1 downto 0",
            "0 to " + length);
    String index = counter + choices.oneOf("", "", "", " - 1", " + 1");
    Name element = choices.variable(array.type().element());
    Code body = statement(scope.with(counter, element), size - 2);
    String template = "for $ = $ do\n  let $ = $.($) in $ done";
    return Code.of(UNIT, template, counter, range, element, array, index, body);
  }

  private Code whileLoop(Scope scope, int size) {
    String turns = choices.fresh("turns");
    Code test = grow.of(BOOL, scope, size / 4);
    Code body = statement(scope, size - size / 4 - 1);
    String template = "let $ = ref 0 in while !$ < 3 && $ do\n  incr $; $ done";
    return Code.of(UNIT, template, turns, turns, test, turns, body);
  }

  private Code handler(Type type, Scope scope, int size) {
    Name payload = choices.variable(INT);
    String pattern = choices.oneOf("Stop " + payload, "Not_found | Division_by_zero", "_");
    Scope inner = pattern.startsWith("Stop") ? scope.with(payload) : scope;
    Code body = grow.of(type, scope, size * 2 / 3);
    return Code.of(type, "try $ with $ -> $", body, pattern, grow.of(type, inner, size / 3));
  }

  /** An early return, by a function that raises an exception of its own. */
  private Code localException(Type type, Scope scope, int size) {
    String exception = choices.fresh("Return");
    Name leave = choices.variable(type.to(choices.oneIn(2) ? UNIT : choices.type()));
    Code body = grow.of(type, scope.with(leave), size);
    String template =
        "let exception $ of $ in let $ value = raise ($ value) in\n  try $ with $ value -> value";
    return Code.of(type, template, exception, type, leave, exception, body, exception);
  }

  private Code raise(Type type, Scope scope, int size) {
    Code exception =
        choices.oneIn(3)
            ? Code.text("Not_found")
            : Code.text("(Stop $)", grow.of(INT, scope, size / 4));
    Code test = grow.of(INT, scope, size / 4);
    Code otherwise = grow.of(type, scope, size / 2);
    return Code.of(type, "if $ land 3 = 0 then raise $ else $", test, exception, otherwise);
  }
}
