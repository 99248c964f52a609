package org.minicaml.compiler.lambda;

/**
 * A variable of a lambda term. It is immutable and equal only to itself, so the library's terms are
 * shared by every compilation and need no name supply.
 */
public final class Variable {
  private final String name;
  private final ValueKind kind;

  public Variable(String name, ValueKind kind) {
    this.name = name;
    this.kind = kind;
  }

  public String name() {
    return name;
  }

  public ValueKind kind() {
    return kind;
  }

  @Override
  public String toString() {
    return name;
  }
}
