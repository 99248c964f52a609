package org.minicaml.runtime.builtin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Prints floats as C's {@code printf} does: the exact binary value, rounded half to even. Java's
 * formatter will not do, since it rounds the shortest decimal instead.
 */
public final class FloatPrinter {
  /** No float has a digit other than zero this far from its point or from its first digit. */
  public static final int MAX_PRECISION = 1100;

  private static final int FRACTION_BITS = 52;
  private static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;
  private static final int HEX_DIGITS = FRACTION_BITS / 4;

  /** The most decimal digits that always fit in a long. */
  private static final int LONG_DIGITS = 18;

  private static final long[] POWERS_OF_TEN = powersOfTen();

  /** The leading digits of a number, and the power of ten of the first. */
  private record Significand(String digits, int exponent) {}

  private FloatPrinter() {}

  /**
   * Returns a number under one of the conversions {@code f e g h E G H}, with a sign only if it is
   * negative. A negative precision is the default: six, or under {@code h} all that is needed.
   */
  public static String print(char letter, int precision, double number) {
    char conversion = Character.toLowerCase(letter);
    String size = magnitude(conversion, precision, Math.abs(number));
    String text = Double.doubleToRawLongBits(number) < 0 ? "-".concat(size) : size;
    return letter == conversion ? text : text.toUpperCase(Locale.ROOT);
  }

  private static String magnitude(char conversion, int precision, double size) {
    if (Double.isNaN(size)) {
      return "nan";
    }
    if (Double.isInfinite(size)) {
      return conversion == 'h' ? "infinity" : "inf";
    }
    int places = precision < 0 ? 6 : precision;
    return switch (conversion) {
      case 'f' -> fixed(size, places);
      case 'e' -> scientific(significand(size, places + 1));
      case 'h' -> hexadecimal(size, precision);
      default -> general(size, Math.max(places, 1));
    };
  }

  private static String fixed(double size, int places) {
    long scaled = scaled(size, places);
    if (scaled < 0) {
      return new BigDecimal(size).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }
    return withPoint(Long.toString(scaled), places);
  }

  private static String scientific(Significand number) {
    int exponent = number.exponent();
    return withPoint(number.digits(), number.digits().length() - 1)
        .concat(exponent < 0 ? "e-" : "e+")
        .concat(Math.abs(exponent) < 10 ? "0" : "")
        .concat(Integer.toString(Math.abs(exponent)));
  }

  private static String general(double size, int count) {
    Significand number = significand(size, count);
    int exponent = number.exponent();
    boolean plain = exponent >= -4 && exponent < count;
    int required = plain ? Math.max(exponent + 1, 1) : 1;
    String digits = withoutTrailingZeros(number.digits(), required);
    return plain
        ? withPoint(digits, digits.length() - 1 - exponent)
        : scientific(new Significand(digits, exponent));
  }

  private static String hexadecimal(double size, int precision) {
    int places = precision < 0 ? HEX_DIGITS : Math.min(precision, HEX_DIGITS);
    int dropped = 4 * (HEX_DIGITS - places);
    long rounded = (long) Math.rint(Math.scalb((double) mantissa(size), -dropped));
    StringBuilder text = new StringBuilder(withPoint(Long.toHexString(rounded), places));
    if (precision < 0) {
      int length = withoutTrailingZeros(text.toString(), 2).length();
      text.setLength(length == 2 ? 1 : length);
    } else {
      text.append("0".repeat(precision - places));
    }
    int exponent = size == 0 ? 0 : exponent(size);
    return text.insert(0, "0x").append(exponent < 0 ? "p" : "p+").append(exponent).toString();
  }

  private static Significand significand(double size, int count) {
    if (size == 0) {
      return new Significand("0".repeat(count), 0);
    }
    int estimate = (int) Math.floor(Math.log10(size));
    long scaled = count > LONG_DIGITS ? -1 : scaled(size, count - 1 - estimate);
    // Beside a power of ten the estimate may be off by one, and then so is the count of digits.
    if (scaled >= 0 && scaled > POWERS_OF_TEN[count - 1] && scaled < POWERS_OF_TEN[count]) {
      return new Significand(Long.toString(scaled), estimate);
    }
    BigDecimal rounded = new BigDecimal(size).round(new MathContext(count, RoundingMode.HALF_EVEN));
    String digits = rounded.unscaledValue().toString();
    return new Significand(
        digits.concat("0".repeat(count - digits.length())), digits.length() - 1 - rounded.scale());
  }

  /**
   * Returns {@code size * 10^places}, rounded half to even, or -1 if 128 bits are too few for the
   * work. They are enough for the numbers that scripts usually print.
   */
  private static long scaled(double size, int places) {
    int shift = FRACTION_BITS - exponent(size);
    if (places < 0 || places > LONG_DIGITS || shift < 1 || shift > 63) {
      return -1;
    }
    long high = Math.multiplyHigh(mantissa(size), POWERS_OF_TEN[places]);
    long low = mantissa(size) * POWERS_OF_TEN[places];
    if (Long.numberOfLeadingZeros(high) < 66 - shift) {
      return -1;
    }
    long quotient = high << (64 - shift) | low >>> shift;
    long remainder = low & ((1L << shift) - 1);
    long half = 1L << (shift - 1);
    return remainder > half || (remainder == half && quotient % 2 == 1) ? quotient + 1 : quotient;
  }

  private static long mantissa(double size) {
    long fraction = Double.doubleToRawLongBits(size) & FRACTION_MASK;
    return size < Double.MIN_NORMAL ? fraction : fraction | 1L << FRACTION_BITS;
  }

  private static int exponent(double size) {
    return Math.max(Math.getExponent(size), Double.MIN_EXPONENT);
  }

  /** Puts a point before the last {@code places} digits, and at least one digit before it. */
  private static String withPoint(String digits, int places) {
    if (places == 0) {
      return digits;
    }
    StringBuilder text = new StringBuilder();
    text.append("0".repeat(Math.max(0, places + 1 - digits.length()))).append(digits);
    return text.insert(text.length() - places, '.').toString();
  }

  private static String withoutTrailingZeros(String digits, int required) {
    int length = digits.length();
    while (length > required && digits.charAt(length - 1) == '0') {
      length--;
    }
    return digits.substring(0, length);
  }

  private static long[] powersOfTen() {
    long[] powers = new long[LONG_DIGITS + 1];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = powers[i - 1] * 10;
    }
    return powers;
  }
}
