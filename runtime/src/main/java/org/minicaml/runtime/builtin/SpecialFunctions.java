package org.minicaml.runtime.builtin;

/** The functions of C's library that {@link StrictMath} lacks, each good to a few last places. */
final class SpecialFunctions {
  private static final double LN_2 = 0.6931471805599453;
  private static final double SQRT_2 = 1.4142135623730951;
  private static final double SQRT_PI = 1.772453850905516;
  private static final double TWO_OVER_SQRT_PI = 1.1283791670955126;

  /** From here up, adding one to a square does not change it. */
  private static final double LARGE = 0x1p28;

  /** From here up, {@code erfc} is less than the least float. */
  private static final double ERFC_UNDERFLOW = 28;

  private static final long QUIET_BIT = 1L << 51;

  private SpecialFunctions() {}

  /** Differs from Java's in that a power of 1 is 1, and that a signalling NaN always spreads. */
  static double pow(double x, double y) {
    if (isSignalling(x) || isSignalling(y)) {
      return Double.NaN;
    }
    return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : StrictMath.pow(x, y);
  }

  private static boolean isSignalling(double x) {
    return Double.isNaN(x) && (Double.doubleToRawLongBits(x) & QUIET_BIT) == 0;
  }

  /** Takes the exponent out first, so that powers of two are exact. */
  static double log2(double x) {
    if (x <= 0 || !Double.isFinite(x)) {
      return StrictMath.log(x);
    }
    if (x < Double.MIN_NORMAL) {
      return log2(x * 0x1p54) - 54;
    }
    int exponent = Math.getExponent(x);
    if (Math.scalb(x, -exponent) > SQRT_2) {
      exponent++;
    }
    return exponent + StrictMath.log(Math.scalb(x, -exponent)) / LN_2;
  }

  static double asinh(double x) {
    double size = Math.abs(x);
    if (size >= LARGE) {
      return Math.copySign(StrictMath.log(size) + LN_2, x);
    }
    double square = size * size;
    return Math.copySign(StrictMath.log1p(size + square / (1 + Math.sqrt(1 + square))), x);
  }

  static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    if (x >= LARGE) {
      return StrictMath.log(x) + LN_2;
    }
    double excess = x - 1;
    return StrictMath.log1p(excess + Math.sqrt(2 * excess + excess * excess));
  }

  static double atanh(double x) {
    double size = Math.abs(x);
    return Math.copySign(StrictMath.log1p(2 * size / (1 - size)) / 2, x);
  }

  static double erf(double x) {
    return Math.abs(x) < 1 ? erfSeries(x) : Math.copySign(1 - erfcFraction(Math.abs(x)), x);
  }

  static double erfc(double x) {
    if (Math.abs(x) < 1) {
      return 1 - erfSeries(x);
    }
    return x < 0 ? 2 - erfcFraction(-x) : erfcFraction(x);
  }

  /** Maclaurin's series, summed from its least term; twenty terms are enough below 1. */
  private static double erfSeries(double x) {
    double sum = 0;
    for (int n = 20; n > 0; n--) {
      sum = -x * x / n * (1.0 / (2 * n + 1) + sum);
    }
    return TWO_OVER_SQRT_PI * (x + x * sum);
  }

  /** Laplace's continued fraction, from the bottom up, for {@code x >= 1}. */
  private static double erfcFraction(double x) {
    if (x >= ERFC_UNDERFLOW) {
      return 0;
    }
    double fraction = x;
    for (int n = 12 + (int) (240 / (x * x)); n > 0; n--) {
      fraction = x + n / 2.0 / fraction;
    }
    // The square of the leading bits is exact; exp would magnify an error in it.
    double leading = (float) x;
    double correction = StrictMath.exp((leading - x) * (leading + x));
    return correction / (fraction * SQRT_PI) * StrictMath.exp(-leading * leading);
  }
}
