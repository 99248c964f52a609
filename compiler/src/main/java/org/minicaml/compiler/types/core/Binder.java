package org.minicaml.compiler.types.core;

import org.jspecify.annotations.Nullable;

/**
 * A construct that owns the types and modules declared inside it: a functor, a module type, a local
 * module or a locally abstract type. Applying a functor or using a module type copies what it owns.
 */
public final class Binder {
  /** Owns all that is declared once and for all. */
  public static final Binder TOP = new Binder(null, false);

  private final @Nullable Binder parent;
  private final int depth;
  private final boolean varies;

  private Binder(@Nullable Binder parent, boolean varies) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.varies = varies;
  }

  /** Returns a new binder inside this one, whose types may differ from run to run if it varies. */
  public Binder inner(boolean varying) {
    return new Binder(this, varies || varying);
  }

  public Binder parent() {
    return parent == null ? this : parent;
  }

  /** Returns whether a type declared here can stand for different types at different times. */
  public boolean varies() {
    return varies;
  }

  /** Returns whether this is {@code outer} or lies inside it. */
  public boolean isWithin(Binder outer) {
    Binder at = this;
    while (at.depth > outer.depth) {
      at = at.parent();
    }
    return at == outer;
  }

  public Binder deeper(Binder other) {
    return other.depth > depth ? other : this;
  }
}
