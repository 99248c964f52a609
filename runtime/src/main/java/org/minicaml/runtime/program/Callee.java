package org.minicaml.runtime.program;

/**
 * Whom a call calls.
 *
 * @param function an index into the functions of this program or of {@link Support}
 */
public record Callee(Kind kind, int function) {
  /** The closure in the first operand, which may want fewer or more arguments than it gets. */
  public static final Callee CLOSURE = new Callee(Kind.CLOSURE, -1);

  /** Where the code is found. */
  public enum Kind {
    KNOWN,
    SUPPORT,
    CLOSURE
  }

  public static Callee known(int function) {
    return new Callee(Kind.KNOWN, function);
  }

  public static Callee support(int function) {
    return new Callee(Kind.SUPPORT, function);
  }
}
