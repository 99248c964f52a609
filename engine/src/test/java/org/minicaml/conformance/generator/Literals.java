package org.minicaml.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Constants, chosen to lie near the edges of instructions' ranges, and constructed values. */
final class Literals {
  private static final List<String> ODD_FLOATS =
      List.of("0.", "(-0.)", "nan", "infinity", "neg_infinity", "max_float", "5e-324", "4.7e18");

  private Literals() {}

  static Code constant(Type type, Choices choices) {
    return Code.atom(type, constantText(type.name(), choices));
  }

  private static String constantText(String type, Choices choices) {
    return switch (type) {
      case "unit" -> "()";
      case "bool" -> choices.oneOf("true", "false");
      case "char" -> choices.oneOf("'a'", "'b'", "'m'", "'z'", "'0'", "'\\000'", "'\\255'");
      case "int" -> signed(integer(choices) << 1 >> 1, "");
      case "int32" -> signed(integer(choices) << 32 >> 32, "l");
      case "int64" -> signed(integer(choices), "L");
      case "float" ->
          choices.oneIn(10)
              ? choices.oneOf(ODD_FLOATS)
              : signed(choices.between(-9, 30), choices.oneOf(".", ".5", ".1"));
      case "string" ->
          '"' + choices.oneOf("", "a", "b", "ab", "eight by", "eight bytes", "\\255\\000") + '"';
      default -> throw new IllegalArgumentException(type + " has no constants");
    };
  }

  private static long integer(Choices choices) {
    if (!choices.oneIn(5)) {
      return choices.between(-2, 12);
    }
    long power = 1L << choices.oneOf(List.of(6, 7, 8, 15, 16, 30, 31, 32, 61, 62, 63));
    long edge = (choices.oneIn(2) ? power : -power) + choices.between(-1, 1);
    return choices.oneIn(4) ? choices.anyLong() >> choices.between(0, 60) : edge;
  }

  private static String signed(long number, String suffix) {
    return number < 0 ? "(" + number + suffix + ")" : number + suffix;
  }

  /** Returns the plainest value of a type. A variant's first constructor is never recursive. */
  static Code simplest(Type type) {
    return switch (type.kind()) {
      case BASE -> Code.atom(type, simplestConstant(type.name()));
      case LIST -> Code.atom(type, "[]");
      case OPTION -> Code.atom(type, "None");
      case ARRAY -> Code.atom(type, "[||]");
      case REF -> Code.of(type, "ref $", simplest(type.element()));
      case LAZY -> Code.of(type, "lazy $", simplest(type.element()));
      case TUPLE -> tuple(type, Literals::simplest);
      case FUNCTION -> Code.of(type, "fun _ -> $", simplest(type.result()));
      case RECORD -> record(type, Literals::simplest);
      case VARIANT, POLYMORPHIC_VARIANT -> constructed(type, 0, Literals::simplest);
    };
  }

  private static String simplestConstant(String type) {
    return switch (type) {
      case "unit" -> "()";
      case "bool" -> "true";
      case "char" -> "'a'";
      case "int" -> "1";
      case "int32" -> "1l";
      case "int64" -> "1L";
      case "float" -> "1.";
      case "string" -> "\"a\"";
      default -> throw new IllegalArgumentException(type + " has no constants");
    };
  }

  static Code tuple(Type type, Function<Type, Code> part) {
    return Code.of(type, "$", Code.join(", ", type.parts().stream().map(part).toList()));
  }

  static Code record(Type type, Function<Type, Code> part) {
    List<Code> fields = new ArrayList<>();
    for (int i = 0; i < type.parts().size(); i++) {
      fields.add(Code.text("$ = $", type.field(i), part.apply(type.parts().get(i))));
    }
    return Code.of(type, "{ $ }", Code.join("; ", fields));
  }

  static Code constructed(Type type, int constructor, Function<Type, Code> part) {
    List<Code> arguments = type.arguments(constructor).stream().map(part).toList();
    return arguments.isEmpty()
        ? Code.atom(type, type.constructor(constructor))
        : Code.of(type, "$ ($)", type.constructor(constructor), Code.join(", ", arguments));
  }
}
