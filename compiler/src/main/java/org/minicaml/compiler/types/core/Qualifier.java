package org.minicaml.compiler.types.core;

import org.jspecify.annotations.Nullable;

/** The module by which messages name a type. A module learns its name only once it is bound. */
public final class Qualifier {
  private String name = "";
  private boolean library;
  private @Nullable Qualifier outer;

  /** Names the module, unless it has a name already. */
  public void name(String moduleName) {
    if (name.isEmpty()) {
      name = moduleName;
    }
  }

  public String name() {
    return name;
  }

  public void markAsLibrary() {
    library = true;
  }

  boolean isInLibrary() {
    return library || (outer != null && outer.isInLibrary());
  }

  /** Places the module in another, unless it has a place already. */
  public void placeIn(Qualifier module) {
    if (outer == null) {
      outer = module;
    }
  }

  /** Returns {@code member} with the names of the modules around it. */
  public String qualify(String member) {
    StringBuilder path = new StringBuilder(member);
    for (Qualifier at = this; at != null && !at.name.isEmpty(); at = at.outer) {
      path.insert(0, '.').insert(0, at.name);
    }
    return path.toString();
  }
}
