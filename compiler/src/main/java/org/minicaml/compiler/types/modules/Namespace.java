package org.minicaml.compiler.types.modules;

/** The kinds of name, which do not hide each other. */
public enum Namespace {
  VALUE("value"),
  TYPE("type"),
  /** Constructors of variant types, and exceptions. */
  CONSTRUCTOR("constructor"),
  FIELD("record field"),
  MODULE("module"),
  MODULE_TYPE("module type");

  private final String noun;

  Namespace(String noun) {
    this.noun = noun;
  }

  /** Returns what messages call such a name. */
  public String noun() {
    return noun;
  }
}
