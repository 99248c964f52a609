package org.minicaml.runtime.machine;

/**
 * The machine's encoding of a program. An instruction is a word:
 *
 * <pre>
 * 63        44 43     26 25      8    7     6      0
 * | c, signed |    b    |    a    | number | opcode |
 * </pre>
 *
 * <p>{@code a} and {@code b} name slots, and so does {@code c} unless the bit says that it is a
 * number. The result goes to {@code a}. {@code next} is the following word. An opcode named after
 * an operation of the program means the same.
 */
final class Opcode {
  /** {@code a = next}. */
  static final int CONSTANT = 0;

  /** {@code a = c}. */
  static final int MOVE = 1;

  // a = b op c
  static final int ADD = 2;
  static final int SUB = 3;
  static final int MUL = 4;
  static final int DIV = 5;
  static final int REM = 6;
  static final int AND = 7;
  static final int OR = 8;
  static final int XOR = 9;
  static final int SHL = 10;
  static final int SHR = 11;
  static final int SAR = 12;
  static final int FLOAT_ADD = 13;
  static final int FLOAT_SUB = 14;
  static final int FLOAT_MUL = 15;
  static final int FLOAT_DIV = 16;
  static final int FLOAT_OF_WORD = 17;

  /** {@code a = b op c}, for the arithmetic operation whose ordinal is {@code next}. */
  static final int ARITHMETIC = 18;

  /** {@code a} = the constant at index {@code c}. */
  static final int STATIC = 19;

  // a = op b, at index c.
  static final int TAG = 20;
  static final int LENGTH = 21;
  static final int LOAD = 22;
  static final int LOAD_BYTE = 23;
  static final int LOAD_BYTES = 24;
  static final int LOAD_CELL = 25;

  // Stores a in b, at index c.
  static final int STORE = 26;
  static final int STORE_BYTE = 27;
  static final int STORE_BYTES = 28;
  static final int STORE_CELL = 29;

  // These stop at instruction `next` if they lack room or fuel, or if the strings are long.
  static final int STORE_VALUE = 30;
  static final int RESERVE = 31;
  static final int ENTER = 32;
  static final int TICK = 33;
  static final int BYTES_EQUAL = 34;

  /** Always stops at instruction {@code next}. */
  static final int STOP = 35;

  /** {@code a} = a new object. The header follows, then a slot for each field. */
  static final int ALLOCATE = 36;

  /** Notes label {@code next} as the origin of an exception. */
  static final int NOTE_RAISE = 37;

  // Go to `next`, if the test on b and c holds.
  static final int JUMP = 38;
  static final int IF_EQ = 39;
  static final int IF_NE = 40;
  static final int IF_LT = 41;
  static final int IF_GE = 42;
  static final int IF_LE = 43;
  static final int IF_GT = 44;
  static final int IF_DISJOINT = 45;
  static final int IF_OVERLAPS = 46;
  static final int IF_NOT_BELOW = 47;
  static final int IF_NOT_FLOAT_LT = 48;
  static final int IF_NOT_FLOAT_LE = 49;

  /** Goes to {@code next} unless {@code c} is an index of the object {@code b}. */
  static final int IF_OUTSIDE = 50;

  /** Chooses on {@code b} among {@code c} targets. The first key, fallback and targets follow. */
  static final int SWITCH = 51;

  /**
   * Moves the frame pointer down by {@code a} words, and if that is not 0 writes the high half of
   * {@code next} there as a label. Then calls the label in the low half.
   */
  static final int CALL = 52;

  /** The same, for the closure {@code b} and as many arguments as the low half says. */
  static final int CALL_CLOSURE = 53;

  /** Gives {@code b} to the label at the frame pointer, plus {@code a}: 1 throws it. */
  static final int RETURN = 54;

  /** Stands at a label: moves the frame pointer up by {@code b} words, and takes {@code a}. */
  static final int LAND = 55;

  /** Stands at a label with no handler: moves the frame pointer likewise, and throws on. */
  static final int UNWIND = 56;

  static final int OPCODE_MASK = 0x7F;
  static final int NUMBER = 0x80;
  static final int FIELD_MASK = (1 << 18) - 1;
  static final int A_SHIFT = 8;
  static final int B_SHIFT = 26;
  static final int C_SHIFT = 44;

  private Opcode() {}

  static long encode(int opcode, int a, int b, long c) {
    return opcode | (long) a << A_SHIFT | (long) b << B_SHIFT | c << C_SHIFT;
  }

  static boolean fits(long c) {
    return c << C_SHIFT >> C_SHIFT == c;
  }
}
