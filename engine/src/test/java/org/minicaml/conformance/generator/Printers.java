package org.minicaml.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The source of functions that print a value, and of the declarations that they belong to. */
final class Printers {
  private Printers() {}

  /** A function is printed by what it gives for one argument. */
  static String of(Type type) {
    return switch (type.kind()) {
      case BASE, RECORD, VARIANT, POLYMORPHIC_VARIANT -> "show_" + type.name();
      case LIST -> "(List.iter " + of(type.element()) + ")";
      case OPTION -> "(Option.iter " + of(type.element()) + ")";
      case ARRAY -> "(Array.iter " + of(type.element()) + ")";
      case REF -> "(fun r -> " + of(type.element()) + " !r)";
      case LAZY -> "(fun (lazy v) -> " + of(type.element()) + " v)";
      case TUPLE -> "(fun " + variables(type.parts()) + " -> " + each(type.parts()) + ")";
      case FUNCTION ->
          "(fun f -> " + of(type.result()) + " (f " + Literals.simplest(type.parameter()) + "))";
    };
  }

  static String declareRecord(Type type) {
    StringJoiner fields = new StringJoiner("; ");
    StringJoiner shown = new StringJoiner("; ");
    for (int i = 0; i < type.parts().size(); i++) {
      Type field = type.parts().get(i);
      fields.add((Type.isMutableField(i) ? "mutable " : "") + type.field(i) + " : " + field);
      shown.add(of(field) + " r." + type.field(i));
    }
    return "type %s = { %s }\nlet %s r = %s".formatted(type, fields, of(type), shown);
  }

  static String declareVariant(Type type) {
    boolean polymorphic = type.kind() == Type.Kind.POLYMORPHIC_VARIANT;
    StringJoiner constructors =
        polymorphic ? new StringJoiner(" | ", "[ ", " ]") : new StringJoiner(" | ");
    StringJoiner cases = new StringJoiner(" | ");
    for (int i = 0; i < type.parts().size(); i++) {
      List<Type> arguments = type.arguments(i);
      String name = type.constructor(i);
      if (arguments.isEmpty()) {
        constructors.add(name);
        cases.add(name + " -> show_int " + i);
      } else {
        constructors.add(name + " of " + Code.join(" * ", arguments));
        cases.add(name + " " + variables(arguments) + " -> show_int " + i + "; " + each(arguments));
      }
    }
    return "type %s = %s\nlet rec %s : %s -> unit = function %s"
        .formatted(type, constructors, of(type), type, cases);
  }

  private static String variables(List<Type> types) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      names.add("v" + i);
    }
    return "(" + String.join(", ", names) + ")";
  }

  private static String each(List<Type> types) {
    StringJoiner calls = new StringJoiner("; ");
    for (int i = 0; i < types.size(); i++) {
      calls.add(of(types.get(i)) + " v" + i);
    }
    return calls.toString();
  }
}
