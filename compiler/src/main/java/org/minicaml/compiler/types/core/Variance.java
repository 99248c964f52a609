package org.minicaml.compiler.types.core;

/** How a type depends on one of its parameters. */
public enum Variance {
  UNUSED,
  COVARIANT,
  CONTRAVARIANT,
  INVARIANT;

  /** Returns how a type depends on one of its {@linkplain Type#parts parts}. */
  public static Variance ofPart(Type type, int index) {
    if (type instanceof Type.Named named) {
      return named.constructor().variances().get(index);
    }
    return type instanceof Type.Arrow && index == 0 ? CONTRAVARIANT : COVARIANT;
  }

  /** Returns the variance of a parameter that is used both in this way and in another. */
  public Variance join(Variance other) {
    if (this == UNUSED || this == other) {
      return other;
    }
    return other == UNUSED ? this : INVARIANT;
  }

  /** Returns the variance of a position that is {@code inner} within a position like this. */
  public Variance compose(Variance inner) {
    if (this == UNUSED || inner == UNUSED) {
      return UNUSED;
    }
    if (this == INVARIANT || inner == INVARIANT) {
      return INVARIANT;
    }
    return this == inner ? COVARIANT : CONTRAVARIANT;
  }

  /** Returns whether a parameter of this variance may be declared to have {@code declared}. */
  public boolean satisfies(Variance declared) {
    return join(declared) == declared;
  }
}
