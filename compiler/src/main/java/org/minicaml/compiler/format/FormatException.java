package org.minicaml.compiler.format;

/** A string is not a valid format. */
public final class FormatException extends Exception {
  private static final long serialVersionUID = 1;

  private final int offset;

  FormatException(String message, int offset) {
    super(message, null, false, false);
    this.offset = offset;
  }

  /** Returns the index in the string of the {@code %} that starts the faulty conversion. */
  public int offset() {
    return offset;
  }
}
