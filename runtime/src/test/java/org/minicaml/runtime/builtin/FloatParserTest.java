package org.minicaml.runtime.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FloatParserTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1",
    "' -1_0.5E-1', -1.05",
    ".5, 0.5",
    "+5., 5",
    "-0, -0.0",
    "0x1.8p1, 3",
    "0XfF, 255",
    "INF, Infinity",
    "-infinity, -Infinity",
    "nan, NaN",
    "1e99999999999999999999, Infinity",
    "1e-99999999999999999999, 0"
  })
  void accepts(String text, double expected) {
    assertThat(parse(text)).isEqualTo(OptionalDouble.of(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ".", "-", "1e", "1e+", "1 ", "1f", "1d", "0x", "1.2.3", "infin", "--1"})
  void refuses(String text) {
    assertThat(parse(text)).isEmpty();
  }

  @Test
  void aDistantDigitBreaksATie() {
    String tie = "9007199254740993." + "0".repeat(5000);
    assertThat(parse(tie)).hasValue(0x1p53);
    assertThat(parse(tie + "1")).hasValue(0x1p53 + 2);
  }

  @Test
  void anExponentMakesUpForManyZeros() {
    assertThat(parse("0." + "0".repeat(200_000) + "25e200001")).hasValue(2.5);
  }

  @Test
  void readsBackWhatIsPrinted() {
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      double number = Double.longBitsToDouble(random.nextLong());
      assertThat(parse(FloatPrinter.print('g', 17, number))).isEqualTo(OptionalDouble.of(number));
      assertThat(parse(FloatPrinter.print('h', -1, number))).isEqualTo(OptionalDouble.of(number));
    }
  }

  private static OptionalDouble parse(String text) {
    PrimitiveIterator.OfInt bytes = text.chars().iterator();
    return FloatParser.parse(() -> bytes.hasNext() ? bytes.nextInt() : -1);
  }
}
