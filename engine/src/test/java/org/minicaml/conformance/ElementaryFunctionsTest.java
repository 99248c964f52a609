package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The functions that the library computes itself give the bits of {@link StrictMath}. */
class ElementaryFunctionsTest {
  private static final String SCRIPT =
      """
      let show y = if Float.is_nan y then "NaN" else Int64.to_string (Int64.bits_of_float y)
      let line x = String.concat " " (List.map show [ exp x; log x; sin x; cos x; x ** 2.; x ** 0.5 ])
      let () = try while true do print_endline (line (read_float ())) done with End_of_file -> ()
      """;

  /** Where the algorithms change course. */
  private static final double[] THRESHOLDS = {
    0,
    Double.MIN_NORMAL,
    0x1p-28,
    0x1p-27,
    0x1.33333p-2,
    0x1.62e43p-2,
    0x1.90001p-1,
    0x1.921fcp-1,
    1,
    0x1.6147ap0,
    0x1.6a09cp0,
    0x1.6b852p0,
    Math.PI / 2,
    2,
    Math.PI,
    700,
    0x1p19,
    0x1p1022,
    Double.POSITIVE_INFINITY
  };

  @Test
  void agreeWithStrictMath() {
    Random random = new Random(3);
    List<Double> samples = DoubleStream.generate(() -> sample(random)).limit(4000).boxed().toList();
    String input = samples.stream().map(x -> x + "\n").collect(Collectors.joining());
    Run run = new Subject("elementary.ml", SCRIPT).runInEveryTier(Subject.ROOMY, input);
    List<String> lines = run.output().lines().toList();
    assertThat(lines).hasSameSizeAs(samples);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(lines.get(i)).as("at %a", samples.get(i)).isEqualTo(line(samples.get(i)));
    }
  }

  private static double sample(Random random) {
    double sign = random.nextInt(4) == 0 ? -1 : 1;
    if (random.nextBoolean()) {
      return sign * Math.scalb(random.nextDouble(), random.nextInt(40) - 18);
    }
    double nudge = Math.scalb(random.nextDouble() - 0.5, -random.nextInt(60));
    return sign * THRESHOLDS[random.nextInt(THRESHOLDS.length)] * (1 + nudge);
  }

  private static String line(double x) {
    return DoubleStream.of(
            StrictMath.exp(x),
            StrictMath.log(x),
            StrictMath.sin(x),
            StrictMath.cos(x),
            StrictMath.pow(x, 2),
            StrictMath.pow(x, 0.5))
        .mapToObj(y -> Double.isNaN(y) ? "NaN" : Long.toString(Double.doubleToLongBits(y)))
        .collect(Collectors.joining(" "));
  }
}
