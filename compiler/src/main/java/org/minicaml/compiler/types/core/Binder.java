package org.minicaml.compiler.types.core;

import org.jspecify.annotations.Nullable;

/**
 * A construct that owns the types and modules declared inside it, such as a functor or a module
 * type. Applying a functor or using a module type copies what it owns.
 */
public class Binder {
  /** Owns all that is declared once and for all. */
  public static final Binder TOP = new Binder(null, false, false);

  private final @Nullable Binder parent;
  private final int depth;
  private final boolean local;
  private final boolean varies;

  private Binder(@Nullable Binder parent, boolean local, boolean varies) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.local = local;
    this.varies = varies;
  }

  /** Makes a binder whose types live as long as those of {@code parent}. */
  public Binder(Binder parent) {
    this(parent, parent.local, parent.varies);
  }

  /** Returns a new binder inside this one, for a module in an expression. */
  public final Binder local() {
    return new Binder(this, true, varies);
  }

  /** Returns a new binder inside this one, for a functor or a locally abstract type. */
  public final Binder varying() {
    return new Binder(this, true, true);
  }

  /** Returns a new binder of the same sort as this one, inside another parent. */
  public final Binder copyInto(Binder outer) {
    boolean opensLocal = local && !parent().local;
    boolean opensVarying = varies && !parent().varies;
    return new Binder(outer, outer.local || opensLocal, outer.varies || opensVarying);
  }

  public final Binder parent() {
    return parent == null ? this : parent;
  }

  /** Returns whether a type declared here means nothing at the script's top level. */
  public final boolean isLocal() {
    return local;
  }

  /** Returns whether a type declared here can stand for different types at different times. */
  public final boolean varies() {
    return varies;
  }

  /** Returns whether this is {@code outer} or lies inside it. */
  public final boolean isWithin(Binder outer) {
    Binder at = this;
    while (at.depth > outer.depth) {
      at = at.parent();
    }
    return at == outer;
  }

  /** Returns the innermost of this binder and those around it that holds one of two others. */
  public final Binder innermostHolding(Binder first, Binder second) {
    Binder left = commonAncestor(first);
    Binder right = commonAncestor(second);
    return left.depth > right.depth ? left : right;
  }

  private Binder commonAncestor(Binder other) {
    Binder left = this;
    Binder right = other;
    while (left != right) {
      if (left.depth > right.depth) {
        left = left.parent();
      } else {
        right = right.parent();
      }
    }
    return left;
  }
}
