package org.minicaml.runtime.program;

/** The meaning of the arithmetic operations, for constant folding and for the machine. */
public final class Arithmetic {
  private Arithmetic() {}

  /**
   * Applies an {@linkplain Op#isArithmetic arithmetic} operation; a unary one ignores {@code b}.
   */
  public static long apply(Op op, long a, long b) {
    return switch (op) {
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> quotient(a, b);
      case REM -> remainder(a, b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHL -> a << b;
      case SHR -> a >>> b;
      case SAR -> a >> b;
      case EQ -> Layout.ofBoolean(a == b);
      case NE -> Layout.ofBoolean(a != b);
      case LT -> Layout.ofBoolean(a < b);
      case LE -> Layout.ofBoolean(a <= b);
      case BELOW -> Layout.ofBoolean(Long.compareUnsigned(a, b) < 0);
      case DISJOINT -> Layout.ofBoolean((a & b) == 0);
      case FLOAT_ADD -> sum(a, b);
      case FLOAT_SUB -> difference(a, b);
      case FLOAT_MUL -> product(a, b);
      case FLOAT_DIV -> ratio(a, b);
      case FLOAT_SQRT -> root(a);
      case FLOAT_NEG -> a ^ Long.MIN_VALUE;
      case FLOAT_ABS -> a & Long.MAX_VALUE;
      case FLOAT_OF_WORD -> bits((double) a);
      case COPY -> a;
      default -> applyToFloats(op, real(a), real(b));
    };
  }

  public static long quotient(long a, long b) {
    return b == 0 ? 0 : a / b;
  }

  public static long remainder(long a, long b) {
    return b == 0 ? 0 : a % b;
  }

  // These five take and give the bits of floats.

  public static long sum(long a, long b) {
    return result(real(a) + real(b), real(a));
  }

  public static long difference(long a, long b) {
    return result(real(a) - real(b), real(a));
  }

  public static long product(long a, long b) {
    return result(real(a) * real(b), real(a));
  }

  public static long ratio(long a, long b) {
    return result(real(a) / real(b), real(a));
  }

  public static long root(long a) {
    return result(Math.sqrt(real(a)), real(a));
  }

  private static long applyToFloats(Op op, double a, double b) {
    return switch (op) {
      case FLOAT_EQ -> Layout.ofBoolean(a == b);
      case FLOAT_LT -> Layout.ofBoolean(a < b);
      case FLOAT_LE -> Layout.ofBoolean(a <= b);
      case FLOAT_FLOOR -> result(Math.floor(a), a);
      case FLOAT_CEIL -> result(Math.ceil(a), a);
      case FLOAT_TRUNC -> result(a < 0 ? Math.ceil(a) : Math.floor(a), a);
      case WORD_OF_FLOAT -> Math.abs(a) < 0x1p63 ? (long) a : Long.MIN_VALUE;
      default -> throw new IllegalArgumentException(op + " is not arithmetic");
    };
  }

  /**
   * Returns the bits of a result. A NaN in the left operand wins and is made quiet, as in native
   * code; Java would be free to swap the operands, and scripts can see the sign of a NaN.
   */
  private static long result(double number, double left) {
    return Double.isNaN(left) ? bits(left) | 1L << 51 : bits(number);
  }

  private static double real(long bits) {
    return Double.longBitsToDouble(bits);
  }

  private static long bits(double number) {
    return Double.doubleToRawLongBits(number);
  }
}
