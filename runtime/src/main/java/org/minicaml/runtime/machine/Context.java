package org.minicaml.runtime.machine;

import org.minicaml.runtime.program.Function;

/**
 * The layout of an arena's context, through which the driver and native code talk, and their
 * convention. It names no register of any processor.
 *
 * <p>A function takes its floats in the float registers, in order, and its other arguments in the
 * word registers. A result or an exception is in the first register of its kind. Native code stops
 * with a reason in the low half of a word and a label in the high half.
 */
public final class Context {
  public static final int WORD_REGISTERS = Function.MAX_PARAMETERS;

  /** Float registers are numbered after the word registers. */
  public static final int FLOAT_REGISTERS = 14;

  /** The frame pointer, as an address. So are the stack limit and the floor. */
  public static final int FP = 0;

  public static final int STACK_LIMIT = 8;
  public static final int FLOOR = 16;
  public static final int BOTTOM = 24;
  public static final int TOP = 32;
  public static final int LIMIT = 40;
  public static final int OLD_START = 48;
  public static final int FUEL = 56;

  /** The arena's capacity, less one. */
  public static final int MASK = 64;

  /** The masked reference to the running program's constants. */
  public static final int STATICS = 72;

  public static final int REGISTERS = 80;

  /** The programs that native code can pass between by itself. One without labels ends the list. */
  public static final int DIRECTORY = REGISTERS + 8 * (WORD_REGISTERS + FLOAT_REGISTERS);

  public static final int DIRECTORY_ENTRIES = 20;
  public static final int ENTRY_BYTES = 32;

  /** In an entry: the first label, the numbers of functions and of labels, all of 32 bits. */
  public static final int ENTRY_BASE = 0;

  public static final int ENTRY_FUNCTIONS = 4;
  public static final int ENTRY_LABELS = 8;
  public static final int ENTRY_TABLE = 16;
  public static final int ENTRY_STATICS = 24;

  /**
   * Stopped to call the label. A reason from 0 up numbers a {@link Stop} of the label's program.
   */
  public static final int CALL = -1;

  /** Stopped to return to the label at the frame pointer. */
  public static final int RETURN = -2;

  public static final int THROW = -3;

  /** Stopped because a label led outside the stack. */
  public static final int CORRUPT = -4;

  private Context() {}

  /** Returns where a register is saved. */
  public static int register(int number) {
    return REGISTERS + number * Long.BYTES;
  }
}
