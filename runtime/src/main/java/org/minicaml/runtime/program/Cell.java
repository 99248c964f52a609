package org.minicaml.runtime.program;

/** The numbers of the words at the start of every arena. They hold values, and are roots. */
public final class Cell {
  /** The cells below this are the library's. */
  public static final int LIBRARY = 8;

  /** The last number given to an exception or a call from Java. */
  public static final int LAST_ID = 8;

  /** The token of the nearest reset, or 0. */
  public static final int RESET_TOKEN = 9;

  /** The depth of the stack just under the nearest reset. */
  public static final int RESET_DEPTH = 10;

  /** The number of the innermost call from Java. */
  public static final int CALL_ID = 11;

  /** The depth of the stack just under that call. */
  public static final int CALL_DEPTH = 12;

  /** Where the last exception came from: its site's label above the frame pointer. */
  public static final int RAISE = 13;

  /** A power of two, so that a mask confines a cell's number. */
  public static final int COUNT = 16;

  private Cell() {}
}
