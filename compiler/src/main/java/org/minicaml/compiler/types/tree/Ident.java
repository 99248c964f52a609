package org.minicaml.compiler.types.tree;

/** A variable of the typed tree: a value, an exception or a module. Equal only to itself. */
public final class Ident {
  private final String name;

  public Ident(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
