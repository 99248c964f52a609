package org.minicaml.runtime.machine;

/**
 * What a {@link Node} does. Its {@code a}, {@code b} and {@code c} name slots, and a result goes to
 * {@code a}. An opcode named after an operation of the program means the same, and one that ends in
 * {@code _N} takes the node's number in place of {@code c}.
 *
 * <p>They are ints because a switch on an enum reads two more fields and an array.
 */
final class Opcode {
  /** {@code a = number}. */
  static final int CONSTANT = 0;

  /** {@code a = b}. */
  static final int MOVE = 1;

  /** {@code a = b}, and then the slot that the number names takes {@code c}. */
  static final int MOVE_TWO = 2;

  // a = b op c
  static final int ADD = 3;
  static final int ADD_N = 4;
  static final int SUB = 5;
  static final int MUL = 6;
  static final int MUL_N = 7;
  static final int DIV_N = 8;
  static final int REM_N = 9;
  static final int AND = 10;
  static final int AND_N = 11;
  static final int OR = 12;
  static final int XOR = 13;
  static final int SHL_N = 14;
  static final int SHR_N = 15;
  static final int SAR_N = 16;
  static final int FLOAT_ADD = 17;
  static final int FLOAT_ADD_N = 18;
  static final int FLOAT_SUB = 19;
  static final int FLOAT_MUL = 20;
  static final int FLOAT_MUL_N = 21;
  static final int FLOAT_DIV = 22;
  static final int FLOAT_SQRT = 23;
  static final int FLOAT_OF_WORD = 24;

  /** The same, for a {@link Node.Operation}. */
  static final int ARITHMETIC = 25;

  /** {@code a} = the program's constant that is as many bytes into their table as the number. */
  static final int STATIC = 26;

  /** {@code a} = the word that is as many bytes from the reference {@code b} as the number. */
  static final int LOAD = 27;

  // a = op b, at index c.
  static final int TAG = 28;
  static final int LENGTH = 29;
  static final int LOAD_ELEMENT = 30;
  static final int LOAD_BYTE = 31;
  static final int LOAD_BYTES = 32;
  static final int LOAD_CELL = 33;

  // Store a where the like load reads.
  static final int STORE = 34;
  static final int STORE_ELEMENT = 35;
  static final int STORE_BYTE = 36;
  static final int STORE_BYTES = 37;
  static final int STORE_CELL = 38;

  // These stop if they lack room or fuel, or if the strings are long. The number is the amount.
  static final int STORE_VALUE = 39;
  static final int RESERVE = 40;
  static final int ENTER = 41;
  static final int TICK = 42;
  static final int BYTES_EQUAL = 43;

  /** Always stops. */
  static final int STOP = 44;

  /** {@code a} = the new object of a {@link Node.Allocation}, whose header is the number. */
  static final int ALLOCATE = 45;

  /** The same, for the two fields {@code b} and {@code c}. */
  static final int ALLOCATE_PAIR = 46;

  /** Notes the label in the number as the origin of an exception. */
  static final int NOTE_RAISE = 47;

  // Go to the target, if the test on b and c holds.
  static final int IF_EQ = 48;
  static final int IF_EQ_N = 49;
  static final int IF_LT = 50;
  static final int IF_LT_N = 51;
  static final int IF_BELOW = 52;
  static final int IF_BELOW_N = 53;
  static final int IF_DISJOINT_N = 54;
  static final int IF_FLOAT_LT = 55;
  static final int IF_FLOAT_LE = 56;

  /** Goes to the target if {@code c} is an index of the object {@code b}. */
  static final int IF_INDEX = 57;

  /** A {@link Node.Choice} on {@code b}. The number is the first key, and next is the fallback. */
  static final int SWITCH = 58;

  /**
   * Moves the frame pointer down by {@code a} words, and if that is not 0 writes the number there
   * as a label. Then goes to the target, which is a function's {@link #ENTER}.
   */
  static final int CALL = 59;

  /** The same, for the closure in the new frame's first slot, which gets {@code c} arguments. */
  static final int CALL_CLOSURE = 60;

  /** The same, for the function of another program that has the label {@code c}. */
  static final int CALL_LABEL = 61;

  /** Gives {@code b} to the label at the frame pointer, plus {@code a}: 1 throws it. */
  static final int RETURN = 62;

  /** Stands at a label: moves the frame pointer up by {@code b} words, and takes {@code a}. */
  static final int LAND = 63;

  /** Stands at a label with no handler: moves the frame pointer likewise, and throws on. */
  static final int UNWIND = 64;

  /** Stands before a block, as the target of tests and choices. It is never run. */
  static final int START = 65;

  private Opcode() {}
}
