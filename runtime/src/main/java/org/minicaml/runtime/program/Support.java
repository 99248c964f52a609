package org.minicaml.runtime.program;

/**
 * The functions that every program shares: currying, calls to the host, and control. They are
 * ordinary code, so both tiers run and meter them like any other. {@link SupportCode} writes them.
 */
public final class Support {
  /** The label under the frames of a call from Java. It belongs to no program. */
  public static final int HALT = 2;

  /** The first label. */
  public static final int BASE = 4;

  /** {@code reset token thunk}. */
  public static final int RESET = 0;

  /** {@code shift body}. */
  public static final int SHIFT = 1;

  /** {@code escape body}. */
  public static final int ESCAPE = 2;

  static final int ENTER_THUNK = 3;
  static final int RESUME = 4;
  static final int ENTER_FRAMES = 5;
  static final int JUMP_OUT = 6;
  private static final int FIRST_APPLY = 7;
  private static final int FIRST_HOST = FIRST_APPLY + Layout.MAX_ARITY;
  private static final int FIRST_PARTIAL = FIRST_HOST + Layout.MAX_ARITY;

  private Support() {}

  /** Returns the function that applies a closure to a number of arguments other than its arity. */
  public static int apply(int arguments) {
    return FIRST_APPLY + arguments - 1;
  }

  /** Returns the code of a host function's closure, whose one captured value is a handle. */
  public static int host(int arity) {
    return FIRST_HOST + arity - 1;
  }

  /** Returns the code of a closure that holds a function and {@code held} of its arguments. */
  static int partial(int arity, int held) {
    return FIRST_PARTIAL + (arity - 1) * (arity - 2) / 2 + held - 1;
  }

  /** Returns the program, which is written when a script first needs it. */
  public static Program program() {
    return SupportCode.PROGRAM;
  }
}
