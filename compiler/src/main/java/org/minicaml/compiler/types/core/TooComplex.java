package org.minicaml.compiler.types.core;

/** A script has passed one of the checker's limits. The checker adds the place. */
public final class TooComplex extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** How deep a type may be, so that walks over it fit a small stack under a deep expression. */
  public static final int MAX_TYPE_DEPTH = 500;

  public TooComplex(String message) {
    super(message, null, false, false);
  }

  /** Returns {@code depth + 1}, if a type may be that deep. */
  public static int deeper(int depth) {
    if (depth >= MAX_TYPE_DEPTH) {
      throw new TooComplex(
          "A type here is nested more deeply than the limit of " + MAX_TYPE_DEPTH + " levels");
    }
    return depth + 1;
  }
}
