package org.minicaml.runtime.machine;

/**
 * The machine's encoding of a program. An instruction is a word:
 *
 * <pre>
 * 63        44 43     26 25      8 7      0
 * | c, signed |    b    |    a    | opcode |
 * </pre>
 *
 * <p>The fields name slots; {@code a} is the result's. Where the name ends in {@code _I}, {@code c}
 * is a number instead. {@code next} is the following word. Opcodes named after an operation of the
 * program mean the same.
 */
final class Opcode {
  /** {@code a = b}. */
  static final int MOVE = 0;

  /** {@code a = c}. */
  static final int MOVE_I = 1;

  /** {@code a = next}. */
  static final int CONSTANT = 2;

  // a = b op c
  static final int ADD = 3;
  static final int ADD_I = 4;
  static final int SUB = 5;
  static final int MUL = 6;
  static final int MUL_I = 7;
  static final int AND = 8;
  static final int AND_I = 9;
  static final int OR = 10;
  static final int XOR = 11;
  static final int SHL_I = 12;
  static final int SHR_I = 13;
  static final int SAR_I = 14;
  static final int FLOAT_ADD = 15;
  static final int FLOAT_SUB = 16;
  static final int FLOAT_MUL = 17;
  static final int FLOAT_DIV = 18;

  /** {@code a = b / next}, which is not 0. */
  static final int DIV_BY = 19;

  static final int REM_BY = 20;

  /** {@code a = b op c}, for the arithmetic operation whose ordinal is {@code next}. */
  static final int ARITHMETIC = 21;

  /** {@code a} = constant number {@code c}. */
  static final int STATIC = 22;

  // a = op b, at index c
  static final int TAG = 23;
  static final int LENGTH = 24;
  static final int LOAD_I = 25;
  static final int LOAD_ELEMENT = 26;
  static final int LOAD_BYTE = 27;
  static final int LOAD_BYTES = 28;
  static final int LOAD_CELL = 29;

  // Stores a in b, at index c. Those with a barrier stop at instruction `next` if they need room.
  static final int STORE_I = 30;
  static final int STORE_ELEMENT = 31;
  static final int STORE_BYTE = 32;
  static final int STORE_BYTES = 33;
  static final int STORE_CELL = 34;
  static final int STORE_VALUE_I = 35;
  static final int STORE_VALUE = 36;

  // Check for c bytes or c fuel, and stop at instruction `next` if they fail.
  static final int RESERVE = 37;
  static final int ENTER = 38;
  static final int TICK = 39;

  /** {@code a} = an object of {@code b} fields. The header follows, then a slot for each field. */
  static final int ALLOCATE = 40;

  /** Stops at instruction {@code next}. */
  static final int STOP = 41;

  /** Notes label {@code next} as the origin of an exception. */
  static final int NOTE_RAISE = 42;

  // Go to `next`, if the test on b and c holds.
  static final int JUMP = 43;
  static final int IF_EQ = 44;
  static final int IF_NE = 45;
  static final int IF_LT = 46;
  static final int IF_LE = 47;
  static final int IF_EQ_I = 48;
  static final int IF_NE_I = 49;
  static final int IF_LT_I = 50;
  static final int IF_GE_I = 51;
  static final int IF_DISJOINT_I = 52;
  static final int IF_OVERLAPS_I = 53;
  static final int IF_NOT_BELOW = 54;
  static final int IF_NOT_FLOAT_LT = 55;
  static final int IF_NOT_FLOAT_LE = 56;

  /** Goes to {@code next} unless {@code b} is an index of the object {@code c}. */
  static final int IF_OUTSIDE = 57;

  /** Chooses on {@code b} among {@code a} targets. The first key, fallback and targets follow. */
  static final int SWITCH = 58;

  /**
   * Moves the frame pointer down by {@code b} words, and if that is not 0 writes the high half of
   * {@code next} there as a label. Then goes to the low half.
   */
  static final int CALL = 59;

  /** The same, for the low half as a label of another program. */
  static final int CALL_LABEL = 60;

  /** The same, for the closure in slot 1 and {@code a} arguments. */
  static final int CALL_CLOSURE = 61;

  /** Gives {@code b} to the label at the frame pointer. */
  static final int RETURN = 62;

  static final int THROW = 63;

  /** Stands at a label: moves the frame pointer up by {@code b} words, and takes {@code a}. */
  static final int LAND = 64;

  /** Stands at a label with no handler: moves the frame pointer likewise, and throws on. */
  static final int UNWIND = 65;

  /** {@code a = b op c}. Stops at instruction {@code next} if that is long enough to be charged. */
  static final int BYTES_EQUAL = 66;

  static final int FIELD_MASK = (1 << 18) - 1;
  static final int B_SHIFT = 26;
  static final int C_SHIFT = 44;

  private Opcode() {}

  static long encode(int opcode, int a, int b, long c) {
    return opcode | (long) a << 8 | (long) b << B_SHIFT | c << C_SHIFT;
  }

  static boolean fits(long c) {
    return c << C_SHIFT >> C_SHIFT == c;
  }
}
