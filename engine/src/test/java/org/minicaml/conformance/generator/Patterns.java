package org.minicaml.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.minicaml.conformance.generator.Scope.Name;

/** Makes one pattern, and remembers what it binds. */
final class Patterns {
  private final Choices choices;
  private final List<Name> bound = new ArrayList<>();

  Patterns(Choices choices) {
    this.choices = choices;
  }

  List<Name> bound() {
    return bound;
  }

  /** Returns text rather than a tree: the shrinker would take its parts for expressions. */
  String of(Type type) {
    return shape(type, 2, true).toString();
  }

  private Code any(Type type, int depth, boolean binding) {
    if (depth <= 0 || choices.oneIn(3)) {
      return Code.text(binding && !choices.oneIn(4) ? bind(type) : "_");
    }
    return switch (choices.between(0, 7)) {
      case 0 -> Code.text("($ | $)", shape(type, depth, false), shape(type, depth, false));
      case 1 ->
          binding
              ? Code.text("($ as $)", shape(type, depth, true), bind(type))
              : shape(type, depth, false);
      default -> shape(type, depth, binding);
    };
  }

  private String bind(Type type) {
    Name name = choices.variable(type);
    bound.add(name);
    return name.text();
  }

  private Code shape(Type type, int depth, boolean binding) {
    Function<Type, Code> part = inner -> any(inner, depth - 1, binding);
    return switch (type.kind()) {
      case BASE -> constant(type);
      case LIST ->
          choices.oneIn(2)
              ? Code.text("($ :: $)", part.apply(type.element()), part.apply(type))
              : Code.text("[$]", elements(type, part));
      case OPTION ->
          choices.oneIn(3) ? Code.text("None") : Code.text("(Some $)", part.apply(type.element()));
      case ARRAY -> Code.text("[| $ |]", elements(type, part));
      case REF -> Code.text("{ contents = $ }", part.apply(type.element()));
      // When a lazy pattern forces is not specified, so it could not be compared with OCaml.
      case LAZY, FUNCTION -> any(type, 0, binding);
      case TUPLE -> Literals.tuple(type, part);
      case RECORD -> Literals.record(type, part);
      case VARIANT, POLYMORPHIC_VARIANT ->
          Literals.constructed(type, choices.between(0, type.parts().size() - 1), part);
    };
  }

  private Code elements(Type container, Function<Type, Code> part) {
    return Code.join("; ", choices.several(0, 3, () -> part.apply(container.element())));
  }

  private Code constant(Type type) {
    if (type.equals(Type.FLOAT)) {
      return Code.text(choices.oneOf("0.", "1.", "2.5"));
    }
    return type.equals(Type.CHAR) && choices.oneIn(2)
        ? Code.text("('a' .. 'm')")
        : Literals.constant(type, choices);
  }
}
