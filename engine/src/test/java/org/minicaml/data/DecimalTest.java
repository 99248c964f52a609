package org.minicaml.data;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minicaml.InputException;
import org.minicaml.MiniCaml;
import org.minicaml.Script;
import org.minicaml.data.Property.Trial;

class DecimalTest {
  private static BigDecimal number(Random random) {
    BigInteger size = new BigInteger(Property.oneOf(random, List.of(3, 12, 64, 200)), random);
    return new BigDecimal(random.nextBoolean() ? size : size.negate(), random.nextInt(-3, 9));
  }

  private static BigDecimal divisor(Random random) {
    BigDecimal number = number(random);
    return number.signum() == 0 ? BigDecimal.TEN : number;
  }

  @Test
  void arithmeticIsBigDecimals() throws Exception {
    Property.check(
        "Decimal.[add a b; sub a b; mul a b; neg a; abs a; pow a n; min a b; move_point a (-n)]",
        random -> {
          BigDecimal a = number(random);
          BigDecimal b = number(random);
          int n = random.nextInt(7);
          return new Trial(
              Map.of("a", a, "b", b, "n", n),
              List.of(
                  a.add(b),
                  a.subtract(b),
                  a.multiply(b),
                  a.negate(),
                  a.abs(),
                  a.pow(n),
                  a.min(b),
                  a.scaleByPowerOfTen(-n)));
        });
  }

  @ParameterizedTest
  @EnumSource(value = RoundingMode.class, names = "UNNECESSARY", mode = EnumSource.Mode.EXCLUDE)
  void roundingIsBigDecimals(RoundingMode mode) throws Exception {
    String name = mode.name().charAt(0) + mode.name().substring(1).toLowerCase(Locale.ROOT);
    Property.check(
        "Decimal.[round ~scale:n %1$s a; div ~scale:n %1$s a b]".formatted(name),
        random -> {
          BigDecimal a = number(random);
          BigDecimal b = divisor(random);
          int n = a.scale() + random.nextInt(-2, 2);
          return new Trial(
              Map.of("a", a, "b", b, "n", n), List.of(a.setScale(n, mode), a.divide(b, n, mode)));
        });
  }

  @Test
  void comparingAndHashingAreNumeric() throws Exception {
    Property.check(
        """
        let compare_any x y = compare [ x ] [ y ] in
        (Decimal.compare a b, compare_any a b, a = b, Hashtbl.hash a = Hashtbl.hash b,
         Decimal.(to_string (normalize a) = to_string (normalize b)))
        """,
        random -> {
          BigDecimal a = number(random);
          BigDecimal b =
              random.nextBoolean() ? a.setScale(a.scale() + random.nextInt(30)) : number(random);
          long order = a.compareTo(b);
          return new Trial(
              Map.of("a", a, "b", b), List.of(order, order, order == 0, order == 0, order == 0));
        });
  }

  @Test
  void readsWhatBigDecimalReads() throws Exception {
    List<String> pieces = List.of("0", "1", "25", "7", ".", ".", "-", "+", "e", "E-", " ", "_");
    Property.check(
        "Option.map (fun x -> Decimal.(x, to_string x, to_float x)) (Decimal.of_string_opt text)",
        random -> {
          String text = Property.joined(random, pieces, 4);
          return new Trial(Map.of("text", text), read(text));
        });
  }

  private static List<Object> read(String text) {
    try {
      BigDecimal number = new BigDecimal(text);
      return List.of(number, number.toPlainString(), number.doubleValue());
    } catch (NumberFormatException malformed) {
      return null;
    }
  }

  @Test
  void aFloatSurvivesTheRoundTrip() throws Exception {
    Property.check(
        "Decimal.(to_float (of_float x))",
        random -> {
          double x = Math.scalb(1 + random.nextDouble(), random.nextInt(-1074, 1023));
          return new Trial(Map.of("x", x), x);
        });
  }

  @Test
  void aHugeInputIsRefused() throws Exception {
    Script<Object> script = MiniCaml.builder().build().compile("rule.ml", "Decimal.abs price");
    Map<String, ?> inputs = Map.of("price", new BigDecimal("1e999999999"));
    String message = assertThrows(InputException.class, () -> script.evaluate(inputs)).getMessage();
    assertTrue(message.contains("price") && message.contains("scale"), message);
  }
}
