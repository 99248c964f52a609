package org.minicaml.conformance.oracle;

/** A script's exception, on its way out of a primitive or out of the interpreter. */
public final class Raised extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Value exception;

  Raised(Value exception) {
    super(null, null, false, false);
    this.exception = exception;
  }

  public Value exception() {
    return exception;
  }
}
