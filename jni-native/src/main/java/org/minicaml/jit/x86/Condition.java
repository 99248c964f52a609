package org.minicaml.jit.x86;

/** The conditions of jumps, in the order of their codes. */
@SuppressWarnings("EnumOrdinal")
public enum Condition {
  OVERFLOW,
  NO_OVERFLOW,
  BELOW,
  ABOVE_OR_EQUAL,
  EQUAL,
  NOT_EQUAL,
  BELOW_OR_EQUAL,
  ABOVE,
  SIGN,
  NO_SIGN,
  PARITY,
  NO_PARITY,
  LESS,
  GREATER_OR_EQUAL,
  LESS_OR_EQUAL,
  GREATER;

  private static final Condition[] ALL = values();

  int code() {
    return ordinal();
  }

  public Condition negated() {
    return ALL[ordinal() ^ 1];
  }
}
