package org.minicaml.runtime.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecialFunctionsTest {
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "log2", SpecialFunctions::log2,
          "asinh", SpecialFunctions::asinh,
          "acosh", SpecialFunctions::acosh,
          "atanh", SpecialFunctions::atanh,
          "erf", SpecialFunctions::erf,
          "erfc", SpecialFunctions::erfc);

  @ParameterizedTest
  @CsvSource({
    "log2, 9.99988867183e-321, -1063.0170064253057",
    "log2, 0.99, -0.014499569695115089",
    "log2, 10, 3.3219280948873622",
    "asinh, -1e-09, -1.0000000000000001e-09",
    "asinh, 2, 1.4436354751788103",
    "asinh, 1e+300, 691.46867507877357",
    "acosh, 1.0001, 0.014142017775251547",
    "acosh, 1e+300, 691.46867507877357",
    "atanh, -1e-09, -1.0000000000000001e-09",
    "atanh, 0.999, 3.8002011672501994",
    "erf, 1e-09, 1.1283791670955127e-09",
    "erf, 0.9, 0.79690821242283216",
    "erf, -1.1, -0.88020506957408173",
    "erfc, -2, 1.9953222650189528",
    "erfc, 0.5, 0.47950012218695348",
    "erfc, 1, 0.15729920705028513",
    "erfc, 25, 8.3001725711965218e-274",
  })
  void isWithinAFewPlacesOfOcaml(String name, double x, double expected) {
    double found = Objects.requireNonNull(FUNCTIONS.get(name)).applyAsDouble(x);
    assertThat(found).isCloseTo(expected, within(4 * Math.ulp(expected)));
  }

  @Test
  void theLogarithmOfAPowerOfTwoIsExact() {
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      assertThat(SpecialFunctions.log2(Math.scalb(1.0, exponent))).isEqualTo(exponent);
    }
  }

  @Test
  void everyPowerOfOneIsOne() {
    assertThat(SpecialFunctions.pow(1, Double.NaN)).isEqualTo(1);
    assertThat(SpecialFunctions.pow(-1, Double.POSITIVE_INFINITY)).isEqualTo(1);
  }
}
