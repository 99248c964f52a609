package org.minicaml.runtime.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.builtin.BuiltinCall;
import org.minicaml.runtime.builtin.Builtins;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/** Decimal arithmetic. A result is {@code None} if it is past the limits of {@link Decimals}. */
public enum DecimalBuiltin implements Builtins.Member {
  /** {@code string -> t option}, of a number whose syntax the library has checked. */
  PARSE,
  /** {@code int -> t}. */
  OF_INT,
  /** {@code float -> t}: the shortest decimal that reads back as this finite float. */
  OF_FLOAT,
  /** {@code t -> string}, with no exponent. */
  PRINT,
  /** {@code t -> float}: the nearest. */
  TO_FLOAT,
  /** {@code t -> int}. */
  SCALE,
  /** {@code t -> t -> t option}. */
  ADD,
  /** {@code t -> t -> t option}. */
  SUBTRACT,
  /** {@code t -> t -> t option}. */
  MULTIPLY,
  /** {@code t -> t -> int -> rounding -> t option}, to that scale; {@code None} for zero too. */
  DIVIDE,
  /** {@code t -> t -> int}: -1, 0 or 1. */
  COMPARE,
  /** {@code t -> int}: 30 bits, on which equal numbers agree whatever their scales. */
  HASH;

  /** In the order of the constructors of {@code Decimal.rounding}. */
  private static final RoundingMode[] ROUNDINGS = {
    RoundingMode.UP,
    RoundingMode.DOWN,
    RoundingMode.CEILING,
    RoundingMode.FLOOR,
    RoundingMode.HALF_UP,
    RoundingMode.HALF_DOWN,
    RoundingMode.HALF_EVEN
  };

  private static final BigInteger HASH_PRIME = BigInteger.valueOf((1 << 30) - 35);
  private static final int MAX_TEXT_LENGTH = Decimals.MAX_DIGITS + Decimals.MAX_SCALE;
  private static final int DIGITS_IN_WORD = 9;
  private static final int CALL_FUEL = 60;
  private static final int HASH_FUEL = 1000;
  private static final int SHORTEST_FLOAT_FUEL = 20_000;

  @Override
  public long run(BuiltinCall call) {
    Values values = call.values();
    call.charge(CALL_FUEL);
    return switch (this) {
      case PARSE -> parse(call);
      case OF_INT -> Decimals.write(values, BigDecimal.valueOf(Layout.toInt(call.argument(0))));
      case OF_FLOAT -> ofFloat(call);
      case PRINT -> Results.string(values, operand(call, 0).toPlainString());
      case TO_FLOAT -> values.newFloat(Double.parseDouble(operand(call, 0).toString()));
      case SCALE -> Layout.ofInt(operand(call, 0).scale());
      case ADD -> bounded(values, operand(call, 0).add(operand(call, 1)));
      case SUBTRACT -> bounded(values, operand(call, 0).subtract(operand(call, 1)));
      case MULTIPLY -> bounded(values, operand(call, 0).multiply(operand(call, 1)));
      case DIVIDE -> divide(call);
      case COMPARE -> Layout.ofInt(operand(call, 0).compareTo(operand(call, 1)));
      case HASH -> hash(call);
    };
  }

  /** Reads an argument, and charges for an operation on it, which may first undo its scale. */
  private static BigDecimal operand(BuiltinCall call, int index) {
    BigDecimal number = Decimals.read(call.values(), call.argument(index));
    if (!Decimals.fits(number)) {
      throw new Abort(Abort.Reason.ERROR, "Internal error: a decimal is damaged");
    }
    chargeDigits(call, number.unscaledValue().bitLength() / 3 + Math.abs(number.scale()));
    return number;
  }

  private static void chargeDigits(BuiltinCall call, long digits) {
    long words = 1 + digits / DIGITS_IN_WORD;
    call.charge(words * (words + 20));
  }

  private static long bounded(Values values, BigDecimal number) {
    return Decimals.fits(number)
        ? Results.some(values, Decimals.write(values, number))
        : Results.NONE;
  }

  private static long parse(BuiltinCall call) {
    Values values = call.values();
    int length = values.length(call.argument(0));
    if (length > MAX_TEXT_LENGTH + "-0.".length()) {
      return Results.NONE;
    }
    chargeDigits(call, length);
    String text = new String(values.bytes(call.argument(0), 0, length), StandardCharsets.US_ASCII);
    try {
      return bounded(values, new BigDecimal(text));
    } catch (NumberFormatException exponentOverflows) {
      return Results.NONE;
    }
  }

  /** {@link BigDecimal#valueOf(double)} would do, but its digits differ between JDKs. */
  private static long ofFloat(BuiltinCall call) {
    call.charge(SHORTEST_FLOAT_FUEL);
    double number = call.values().floatField(call.argument(0), 0);
    BigDecimal exact = new BigDecimal(number);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == number) {
        return Decimals.write(call.values(), rounded.setScale(Math.max(0, rounded.scale())));
      }
    }
  }

  private static long divide(BuiltinCall call) {
    BigDecimal dividend = operand(call, 0);
    BigDecimal divisor = operand(call, 1);
    long scale = Layout.toInt(call.argument(2));
    if (divisor.signum() == 0 || !Decimals.isScale(scale)) {
      return Results.NONE;
    }
    chargeDigits(call, Math.abs(scale));
    RoundingMode rounding = ROUNDINGS[(int) Layout.toInt(call.argument(3))];
    return bounded(call.values(), dividend.divide(divisor, (int) scale, rounding));
  }

  /** The number modulo a prime, where dividing by ten is exact. */
  private static long hash(BuiltinCall call) {
    call.charge(HASH_FUEL);
    BigDecimal number = operand(call, 0);
    BigInteger unit = BigInteger.TEN.modPow(BigInteger.valueOf(-number.scale()), HASH_PRIME);
    return Layout.ofInt(number.unscaledValue().multiply(unit).mod(HASH_PRIME).longValue());
  }
}
