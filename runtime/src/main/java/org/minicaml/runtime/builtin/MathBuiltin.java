package org.minicaml.runtime.builtin;

/**
 * Functions from floats to a float that are not single instructions. They rest on {@link
 * StrictMath}, so every platform gives the same bits.
 */
enum MathBuiltin implements Builtins.Member {
  EXP(1),
  EXP2(1),
  EXPM1(1),
  LOG(1),
  LOG2(1),
  LOG10(1),
  LOG1P(1),
  CBRT(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  ASINH(1),
  ACOSH(1),
  ATANH(1),
  ERF(1),
  ERFC(1),
  POW(2),
  ATAN2(2),
  HYPOT(2),
  REM(2),
  /** {@code x * 2^y}, where {@code y} is a whole number. */
  SCALE(2),
  FMA(3);

  private static final long QUIET_NAN = 0x7ff8_0000_0000_0000L;
  private static final long CALL_FUEL = 50;
  private static final int SERIES_FUEL = 1000;

  /** Where the processor has no such instruction, the JDK does an FMA in {@code BigDecimal}. */
  private static final int FMA_PACE_BYTES = 8 << 10;

  private final int arity;

  MathBuiltin(int arity) {
    this.arity = arity;
  }

  @Override
  public long run(BuiltinCall call) {
    double x = operand(call, 0);
    double y = operand(call, 1);
    double z = operand(call, 2);
    call.charge(fuel(x, y));
    if (this == FMA) {
      call.values().pace(FMA_PACE_BYTES);
    }
    double result = apply(x, y, z);
    return call.values().newFloat(Double.isNaN(result) ? notANumber(x, y, z) : result);
  }

  private double operand(BuiltinCall call, int index) {
    return index < arity ? call.values().floatField(call.argument(index), 0) : 0;
  }

  private long fuel(double x, double y) {
    if (this == REM) {
      // A remainder is a long division, with a step for each bit between the operands.
      return CALL_FUEL + Math.max(0, Math.getExponent(x) - Math.getExponent(y));
    }
    return this == ERF || this == ERFC ? SERIES_FUEL : CALL_FUEL;
  }

  private double apply(double x, double y, double z) {
    return switch (this) {
      case EXP -> StrictMath.exp(x);
      case EXP2 -> StrictMath.pow(2, x);
      case EXPM1 -> StrictMath.expm1(x);
      case LOG -> StrictMath.log(x);
      case LOG2 -> SpecialFunctions.log2(x);
      case LOG10 -> StrictMath.log10(x);
      case LOG1P -> StrictMath.log1p(x);
      case CBRT -> StrictMath.cbrt(x);
      case SIN -> StrictMath.sin(x);
      case COS -> StrictMath.cos(x);
      case TAN -> StrictMath.tan(x);
      case ASIN -> StrictMath.asin(x);
      case ACOS -> StrictMath.acos(x);
      case ATAN -> StrictMath.atan(x);
      case SINH -> StrictMath.sinh(x);
      case COSH -> StrictMath.cosh(x);
      case TANH -> StrictMath.tanh(x);
      case ASINH -> SpecialFunctions.asinh(x);
      case ACOSH -> SpecialFunctions.acosh(x);
      case ATANH -> SpecialFunctions.atanh(x);
      case ERF -> SpecialFunctions.erf(x);
      case ERFC -> SpecialFunctions.erfc(x);
      case POW -> SpecialFunctions.pow(x, y);
      case ATAN2 -> StrictMath.atan2(x, y);
      case HYPOT -> StrictMath.hypot(x, y);
      case REM -> x % y;
      case SCALE -> StrictMath.scalb(x, (int) y);
      case FMA -> StrictMath.fma(x, y, z);
    };
  }

  /**
   * Chooses a NaN, whose sign shows when it is printed and which Java leaves open. As under OCaml
   * on Linux, an operand's passes through and that of a domain error is mostly negative.
   */
  private double notANumber(double x, double y, double z) {
    double operand = Double.isNaN(x) ? x : Double.isNaN(y) ? y : z;
    if (Double.isNaN(operand)) {
      return Double.longBitsToDouble(Double.doubleToRawLongBits(operand) | QUIET_NAN);
    }
    boolean positive = this == ASIN || this == ACOS || this == LOG10;
    return Double.longBitsToDouble(positive ? QUIET_NAN : QUIET_NAN | Long.MIN_VALUE);
  }
}
