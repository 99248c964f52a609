package org.minicaml.runtime.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatPrinterTest {
  @ParameterizedTest
  @CsvSource({
    "f, -1, 1.5, 1.500000",
    "f, 0, 0.5, 0",
    "f, 0, 1.5, 2",
    "f, 0, 2.5, 2",
    "f, 2, 1.005, 1.00",
    "f, 1, -0.0, -0.0",
    "f, 0, 1e22, 10000000000000000000000",
    "f, 20, 0.1, 0.10000000000000000555",
    "e, -1, 0, 0.000000e+00",
    "E, 2, 9.999, 1.00E+01",
    "e, 0, 4.9e-324, 5e-324",
    "g, 12, 100000000000, 100000000000",
    "g, 12, 1e12, 1e+12",
    "g, -1, 0.0001, 0.0001",
    "g, -1, 0.00001, 1e-05",
    "g, 0, 25, 2e+01",
    "g, 3, 999.5, 1e+03",
    "g, 17, 0.1, 0.10000000000000001",
    "h, -1, 1, 0x1p+0",
    "h, -1, 4.9e-324, 0x0.0000000000001p-1022",
    "H, 1, 1.999, 0X2.0P+0",
    "h, 15, 1.5, 0x1.800000000000000p+0",
    "f, 2, Infinity, inf",
    "h, 2, -Infinity, -infinity",
    "G, 2, NaN, NAN"
  })
  void printsAsCDoes(char letter, int precision, double number, String expected) {
    assertThat(FloatPrinter.print(letter, precision, number)).isEqualTo(expected);
  }

  @Test
  void theShortCutsAgreeWithExactArithmetic() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      // Few bits make ties likely.
      double digits = i % 2 == 0 ? random.nextDouble() : random.nextInt(4096);
      double number = Math.scalb(digits, random.nextInt(120) - 60);
      int places = random.nextInt(20);
      BigDecimal exact = new BigDecimal(number);
      BigDecimal significant = exact.round(new MathContext(places + 1, RoundingMode.HALF_EVEN));
      assertThat(FloatPrinter.print('f', places, number))
          .isEqualTo(exact.setScale(places, RoundingMode.HALF_EVEN).toPlainString());
      assertThat(new BigDecimal(FloatPrinter.print('e', places, number)))
          .isEqualByComparingTo(significant);
      assertThat(new BigDecimal(FloatPrinter.print('g', places + 1, number)))
          .isEqualByComparingTo(significant);
    }
  }
}
