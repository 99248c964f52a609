package org.minicaml.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A type of a generated program.
 *
 * @param parts the element, the components, the fields, the parameter and result, or one tuple of
 *     arguments for each constructor
 * @param name the name of a declared type, from which its fields and constructors take theirs
 */
record Type(Kind kind, List<Type> parts, String name) {
  enum Kind {
    BASE,
    LIST,
    OPTION,
    ARRAY,
    REF,
    LAZY,
    TUPLE,
    FUNCTION,
    RECORD,
    VARIANT,
    POLYMORPHIC_VARIANT
  }

  static final Type UNIT = base("unit");
  static final Type BOOL = base("bool");
  static final Type CHAR = base("char");
  static final Type INT = base("int");
  static final Type INT32 = base("int32");
  static final Type INT64 = base("int64");
  static final Type FLOAT = base("float");
  static final Type STRING = base("string");

  /** Stands, among a constructor's arguments, for the variant that is being declared. */
  static final Type SELF = base("self");

  private static Type base(String name) {
    return new Type(Kind.BASE, List.of(), name);
  }

  static Type tuple(List<Type> components) {
    return new Type(Kind.TUPLE, components, "");
  }

  static Type function(List<Type> parameters, Type result) {
    Type type = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      type = parameters.get(i).to(type);
    }
    return type;
  }

  Type to(Type result) {
    return new Type(Kind.FUNCTION, List.of(this, result), "");
  }

  Type in(Kind container) {
    return new Type(container, List.of(this), "");
  }

  Type list() {
    return in(Kind.LIST);
  }

  Type array() {
    return in(Kind.ARRAY);
  }

  Type element() {
    return parts.get(0);
  }

  Type parameter() {
    return parts.get(0);
  }

  Type result() {
    return parts.get(1);
  }

  String field(int index) {
    return name + "_" + index;
  }

  /** Every other field is mutable. */
  static boolean isMutableField(int index) {
    return index % 2 == 0;
  }

  String constructor(int index) {
    return (kind == Kind.POLYMORPHIC_VARIANT ? "`C" : "C") + field(index);
  }

  List<Type> arguments(int constructor) {
    List<Type> arguments = new ArrayList<>(parts.get(constructor).parts());
    arguments.replaceAll(argument -> argument.equals(SELF) ? this : argument);
    return arguments;
  }

  /** Returns whether values hold no code: they can be compared, and using them runs nothing. */
  boolean isData() {
    return kind != Kind.FUNCTION && kind != Kind.LAZY && parts.stream().allMatch(Type::isData);
  }

  @Override
  public String toString() {
    return switch (kind) {
      case BASE, RECORD, VARIANT, POLYMORPHIC_VARIANT -> name;
      case LIST -> element() + " list";
      case OPTION -> element() + " option";
      case ARRAY -> element() + " array";
      case REF -> element() + " ref";
      case LAZY -> element() + " Lazy.t";
      case TUPLE -> parts.stream().map(Type::toString).collect(Collectors.joining(" * ", "(", ")"));
      case FUNCTION -> "(" + parameter() + " -> " + result() + ")";
    };
  }
}
