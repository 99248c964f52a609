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
 * number. Every instruction reads {@code b} and {@code c}, and most write {@code a}. {@code next}
 * is the following word. An opcode named after an operation of the program means the same.
 */
final class Opcode {
  /** {@code a = next}. */
  static final int CONSTANT = 0;

  // a = b op c. A move is an OR.
  static final int ADD = 1;
  static final int SUB = 2;
  static final int MUL = 3;
  static final int DIV = 4;
  static final int REM = 5;
  static final int AND = 6;
  static final int OR = 7;
  static final int XOR = 8;
  static final int SHL = 9;
  static final int SHR = 10;
  static final int SAR = 11;
  static final int FLOAT_ADD = 12;
  static final int FLOAT_SUB = 13;
  static final int FLOAT_MUL = 14;
  static final int FLOAT_DIV = 15;

  /** {@code a = b op c}, for the arithmetic operation whose ordinal is {@code next}. */
  static final int ARITHMETIC = 16;

  /** {@code a} = the constant at index {@code c}. */
  static final int STATIC = 17;

  // a = op b, at index c.
  static final int TAG = 18;
  static final int LENGTH = 19;
  static final int LOAD = 20;
  static final int LOAD_BYTE = 21;
  static final int LOAD_BYTES = 22;
  static final int LOAD_CELL = 23;

  // Stores a in b, at index c.
  static final int STORE = 24;
  static final int STORE_BYTE = 25;
  static final int STORE_BYTES = 26;
  static final int STORE_CELL = 27;

  // These stop at instruction `next` if they lack room or fuel, or if the strings are long.
  static final int STORE_VALUE = 28;
  static final int RESERVE = 29;
  static final int ENTER = 30;
  static final int TICK = 31;
  static final int BYTES_EQUAL = 32;

  /** Always stops at instruction {@code next}. */
  static final int STOP = 33;

  /** {@code a} = an object of {@code c} fields. The header follows, then a slot for each field. */
  static final int ALLOCATE = 34;

  /** Notes label {@code next} as the origin of an exception. */
  static final int NOTE_RAISE = 35;

  // Go to `next`, if the test on b and c holds.
  static final int JUMP = 36;
  static final int IF_EQ = 37;
  static final int IF_NE = 38;
  static final int IF_LT = 39;
  static final int IF_GE = 40;
  static final int IF_LE = 41;
  static final int IF_GT = 42;
  static final int IF_DISJOINT = 43;
  static final int IF_OVERLAPS = 44;
  static final int IF_NOT_BELOW = 45;
  static final int IF_NOT_FLOAT_LT = 46;
  static final int IF_NOT_FLOAT_LE = 47;

  /** Goes to {@code next} unless {@code c} is an index of the object {@code b}. */
  static final int IF_OUTSIDE = 48;

  /** Chooses on {@code b} among {@code c} targets. The first key, fallback and targets follow. */
  static final int SWITCH = 49;

  /**
   * Moves the frame pointer down by {@code c} bytes, and if that is not 0 writes the high half of
   * {@code next} there as a label. Then calls the label in the low half.
   */
  static final int CALL = 50;

  /** The same, for the closure {@code b} and as many arguments as the low half says. */
  static final int CALL_CLOSURE = 51;

  /** Gives {@code b} to the label at the frame pointer, plus {@code c}: 1 throws it. */
  static final int RETURN = 52;

  /** Stands at a label: moves the frame pointer up by {@code b} words, and takes {@code a}. */
  static final int LAND = 53;

  /** Stands at a label with no handler: moves the frame pointer likewise, and throws on. */
  static final int UNWIND = 54;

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
