package org.minicaml.runtime.builtin;

import java.nio.charset.StandardCharsets;
import java.util.OptionalDouble;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/** Floats to and from text and single precision. Integers need no builtin. */
enum NumberBuiltin implements Builtins.Member {
  /** {@code letter -> precision -> float -> string}: see {@link FloatPrinter#print}. */
  FORMAT_FLOAT,
  /** {@code string -> float option}. */
  PARSE_FLOAT,
  /** {@code float -> int}: the bits of the nearest single-precision float. */
  SINGLE_BITS,
  /** {@code int -> float}: the single-precision float with those bits. */
  OF_SINGLE_BITS;

  private static final int CALL_FUEL = 30;
  private static final int FORMAT_FUEL = 200;

  /** A float is printed by exact arithmetic on numbers about as long as its binary exponent. */
  private static final int FUEL_PER_EXPONENT = 20;

  @Override
  public long run(BuiltinCall call) {
    call.charge(CALL_FUEL);
    Values values = call.values();
    return switch (this) {
      case FORMAT_FLOAT -> format(call);
      case PARSE_FLOAT -> option(values, FloatParser.parse(new ByteReader(call, 0)));
      case SINGLE_BITS ->
          Layout.ofInt(Float.floatToRawIntBits((float) values.floatField(call.argument(0), 0)));
      case OF_SINGLE_BITS ->
          values.newFloat(Float.intBitsToFloat((int) Layout.toInt(call.argument(0))));
    };
  }

  private static long format(BuiltinCall call) {
    char letter = (char) Layout.toInt(call.argument(0));
    int precision = (int) Math.min(Layout.toInt(call.argument(1)), FloatPrinter.MAX_PRECISION);
    double number = call.values().floatField(call.argument(2), 0);
    int exponent = number == 0 ? 0 : Math.abs(Math.getExponent(number));
    call.charge(FORMAT_FUEL + FUEL_PER_EXPONENT * (long) (exponent + Math.max(precision, 0)));
    String text = FloatPrinter.print(letter, precision, number);
    return call.values().newBytes(Layout.STRING, text.getBytes(StandardCharsets.ISO_8859_1), false);
  }

  private static long option(Values values, OptionalDouble number) {
    if (number.isEmpty()) {
      return Layout.UNIT;
    }
    int root = values.push(values.newFloat(number.getAsDouble()));
    long some = values.newBlock(0, 1, false);
    values.setField(some, 0, values.root(root));
    values.popTo(root);
    return some;
  }
}
