package org.minicaml.compiler.anf;

/** A variable that is bound once. It is equal only to itself. */
public final class Var implements Atom {
  final int id;
  private final String name;
  private final Sort sort;

  Var(int id, String name, Sort sort) {
    this.id = id;
    this.name = name;
    this.sort = sort;
  }

  public String name() {
    return name;
  }

  @Override
  public Sort sort() {
    return sort;
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** The number makes the order of a hash table, and so the compiler's output, repeatable. */
  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return name + "/" + id;
  }
}
