package org.minicaml.runtime.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/**
 * A {@code Decimal.t} in the heap: four bytes of scale, then the unscaled value in two's
 * complement.
 *
 * <p>{@link BigDecimal} cannot be interrupted, so decimals are bounded: at the limits, the slowest
 * operation takes a few milliseconds.
 */
public final class Decimals {
  static final int MAX_DIGITS = 10_000;
  static final int MAX_SCALE = 10_000;

  /** The limits, for a message. */
  public static final String LIMITS =
      "a decimal has at most " + MAX_DIGITS + " digits, and a scale of at most " + MAX_SCALE;

  private Decimals() {}

  /** Returns whether a number is within the limits. It is quick however large the number. */
  public static boolean fits(BigDecimal number) {
    int bits = number.unscaledValue().bitLength();
    // A digit holds between three and four bits, and counting digits exactly is costly.
    return isScale(number.scale())
        && (bits <= 3 * MAX_DIGITS || (bits <= 4 * MAX_DIGITS && number.precision() <= MAX_DIGITS));
  }

  static boolean isScale(long scale) {
    return -MAX_SCALE <= scale && scale <= MAX_SCALE;
  }

  public static BigDecimal read(Values values, long decimal) {
    byte[] bytes = values.bytes(decimal, 0, values.length(decimal));
    BigInteger unscaled = new BigInteger(bytes, Integer.BYTES, bytes.length - Integer.BYTES);
    return new BigDecimal(unscaled, ByteBuffer.wrap(bytes).getInt());
  }

  /** Makes the value of a number that {@link #fits}. */
  public static long write(Values values, BigDecimal number) {
    byte[] unscaled = number.unscaledValue().toByteArray();
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + unscaled.length);
    return values.newBytes(
        Layout.DECIMAL, bytes.putInt(number.scale()).put(unscaled).array(), false);
  }
}
