package org.minicaml.compiler.types.core;

import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;

/** A script has passed one of the checker's limits. The checker says it again with the place. */
public final class TooComplex extends CompileException {
  private static final long serialVersionUID = 1L;

  /** How deep a type may be, so that walks over it fit a small stack under a deep expression. */
  public static final int MAX_TYPE_DEPTH = 500;

  /** How many nodes one use of a polymorphic type may copy. Sharing can double them at each let. */
  public static final int MAX_TYPE_SIZE = 50_000;

  /** How many abbreviations may be expanded to find what one type is. */
  public static final int MAX_EXPANSIONS = 20_000;

  public TooComplex(String message) {
    super(Span.NONE, message);
  }

  static void checkExpansions(int count) {
    if (count >= MAX_EXPANSIONS) {
      throw new TooComplex(
          "A type here needs more than the limit of " + MAX_EXPANSIONS + " abbreviations expanded");
    }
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
