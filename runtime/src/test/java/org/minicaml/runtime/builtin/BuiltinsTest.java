package org.minicaml.runtime.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minicaml.runtime.Abort;

class BuiltinsTest {
  private static final String LONG_TEXT = "0123456789".repeat(100_000);

  private final FakeCall call = new FakeCall();

  static Stream<String> names() {
    return Stream.of(
            family("io", IoBuiltin.values()),
            family("math", MathBuiltin.values()),
            family("number", NumberBuiltin.values()),
            family("sys", SysBuiltin.values()))
        .flatMap(names -> names);
  }

  private static Stream<String> family(String family, Enum<?>[] members) {
    return Arrays.stream(members).map(member -> family + "_" + member.name());
  }

  @ParameterizedTest
  @MethodSource("names")
  void withNoFuelNothingIsDone(String name) {
    call.fuelLeft = 0;
    assertThatThrownBy(() -> call.run(name, 1.0, 1.0, 1.0)).hasMessage("fuel limit");
    assertThat(call.effects).isZero();
  }

  @Test
  void anUnknownNameIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Builtins.named("file_open"));
    assertThatIllegalArgumentException().isThrownBy(() -> Builtins.named("io_open"));
  }

  @Test
  void onlyCallsWithoutEffectsMayBeDropped() {
    assertThat(Builtins.named("math_sin").pure()).isTrue();
    assertThat(Builtins.named("io_read_byte").pure()).isFalse();
    assertThat(Builtins.named("sys_exit").pure()).isFalse();
  }

  @Test
  void aLongWriteArrivesWhole() {
    call.run("io_write", 1, LONG_TEXT, 3, 50_000);
    assertThat(call.output.toString(StandardCharsets.ISO_8859_1))
        .isEqualTo(LONG_TEXT.substring(3, 50_003));
  }

  @Test
  void aLongWriteStopsShortOfTheOutputLimit() {
    call.outputLeft = 20_000;
    assertThatThrownBy(() -> call.run("io_write", 1, LONG_TEXT, 0, LONG_TEXT.length()))
        .hasMessage("output limit");
    assertThat(call.bytesCopied).isBetween(1, 20_000);
  }

  @Test
  void aLongNumeralIsChargedAsItIsRead() {
    call.fuelLeft = 100_000;
    assertThatThrownBy(() -> call.run("number_parse_float", LONG_TEXT)).hasMessage("fuel limit");
    assertThat(call.bytesCopied).isBetween(1, 100_000);
  }

  @Test
  void anEndlessLineComesInPieces() {
    call.input = () -> 'x';
    assertThat((String) call.run("io_read_piece", 0)).hasSizeBetween(1, 10_000);
  }

  @Test
  void aHugePrecisionIsCapped() {
    assertThat((String) call.run("number_format_float", (int) 'f', 1L << 40, 0.5))
        .hasSize(2 + FloatPrinter.MAX_PRECISION);
  }

  @Test
  void theSignOfANanIsFixed() {
    assertThat(Double.doubleToRawLongBits((Double) call.run("math_log", -1.0))).isNegative();
    assertThat(Double.doubleToRawLongBits((Double) call.run("math_asin", 2.0))).isPositive();
  }

  @Test
  void theClockIsTheHosts() {
    assertThat(call.run("sys_microseconds", 0)).isEqualTo(3_000_004L);
  }

  @Test
  void exitEndsTheEvaluationWithItsStatus() {
    assertThatThrownBy(() -> call.run("sys_exit", 7))
        .isInstanceOfSatisfying(Abort.class, abort -> assertThat(abort.exitStatus()).isEqualTo(7));
  }
}
