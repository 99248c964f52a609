package org.minicaml.compiler.types.host;

import java.util.List;
import java.util.Map;

/** A type as a host declares it, for an input, the result or a function of a host module. */
public sealed interface HostType {
  /** Leaves the type to the script's use of the value. */
  HostType ANY = new Any();

  /** See {@link #ANY}. */
  record Any() implements HostType {}

  /**
   * A type by its name: a predefined one ({@code int}, {@code list}, {@code option}, {@code array})
   * or the library's ({@code Decimal.t}).
   */
  record Named(String name, List<HostType> arguments) implements HostType {
    public Named {
      arguments = List.copyOf(arguments);
    }
  }

  /** A function of one parameter. */
  record Arrow(HostType parameter, HostType result) implements HostType {}

  /** Two or more elements. */
  record Tuple(List<HostType> elements) implements HostType {
    public Tuple {
      elements = List.copyOf(elements);
    }
  }

  /** A list or an array, as the script likes; a list if it does not say. */
  record Sequence(HostType element) implements HostType {}

  /** A string, or a variant type of constant constructors; a string if the script does not say. */
  record Enumeration(String name) implements HostType {}

  /** An object with fields: a record type of the script, or just the fields that it reads. */
  non-sealed interface Fields extends HostType {
    /** Returns what messages call it. */
    String name();

    /** Returns the type of each field. It is asked for on demand, so a class may contain itself. */
    Map<String, HostType> fields();
  }

  /** Returns a type with no arguments, such as {@code int}. */
  static HostType named(String name) {
    return new Named(name, List.of());
  }
}
