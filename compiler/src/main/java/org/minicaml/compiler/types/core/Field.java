package org.minicaml.compiler.types.core;

import java.util.List;

/**
 * A field of a record type.
 *
 * @param index its position among the owner's fields, which in an input record follow a handle
 * @param type written in the owner's parameters and the {@code quantified} variables of {@code 'a.}
 * @param ofException whether the owner is the inline record of an exception
 */
public record Field(
    String name,
    TypeConstructor owner,
    int index,
    boolean mutable,
    Type type,
    List<Type> quantified,
    boolean ofException) {
  public Field {
    quantified = List.copyOf(quantified);
  }

  @Override
  public String toString() {
    return name;
  }
}
