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
      let of_one x = [ exp x; log x; log10 x; sin x; cos x; atan x; x ** 2.; x ** 0.5 ]
      let of_two x y = [ x ** y; x ** floor y; atan2 x y ]
      let () =
        let before = ref 1. in
        try
          while true do
            let x = read_float () in
            print_endline (String.concat " " (List.map show (of_one x @ of_two x !before)));
            before := x
          done
        with End_of_file -> ()
      """;

  /** Where the algorithms change course. */
  private static final double[] THRESHOLDS = {
    0,
    Double.MIN_NORMAL,
    0x1p-29,
    0x1p-28,
    0x1p-27,
    0x1.33333p-2,
    0x1.62e43p-2,
    0.4375,
    0.5,
    0.6875,
    0x1.90001p-1,
    0x1.921fcp-1,
    1,
    1.1875,
    0x1.3988fp0,
    0x1.6147ap0,
    0x1.6a09cp0,
    0x1.6b852p0,
    Math.PI / 2,
    0x1.bb67ap0,
    2,
    2.4375,
    Math.PI,
    700,
    1000,
    0x1p19,
    0x1p31,
    0x1p58,
    0x1p1022,
    Double.POSITIVE_INFINITY
  };

  @Test
  void agreeWithStrictMath() {
    Random random = new Random(3);
    List<Double> samples = DoubleStream.generate(() -> sample(random)).limit(6000).boxed().toList();
    String input = samples.stream().map(x -> x + "\n").collect(Collectors.joining());
    Run run = new Subject("elementary.ml", SCRIPT).runInEveryTier(Subject.ROOMY, input);
    List<String> lines = run.output().lines().toList();
    assertThat(lines).hasSameSizeAs(samples);
    for (int i = 0; i < lines.size(); i++) {
      double x = samples.get(i);
      double before = i == 0 ? 1 : samples.get(i - 1);
      assertThat(lines.get(i)).as("at %a and %a", x, before).isEqualTo(line(x, before));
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

  /** As in C, a power of 1 is always 1, and so is an infinite one of -1. */
  private static double pow(double x, double y) {
    return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : StrictMath.pow(x, y);
  }

  private static String line(double x, double y) {
    return DoubleStream.of(
            StrictMath.exp(x),
            StrictMath.log(x),
            StrictMath.log10(x),
            StrictMath.sin(x),
            StrictMath.cos(x),
            StrictMath.atan(x),
            StrictMath.pow(x, 2),
            StrictMath.pow(x, 0.5),
            pow(x, y),
            pow(x, Math.floor(y)),
            StrictMath.atan2(x, y))
        .mapToObj(z -> Double.isNaN(z) ? "NaN" : Long.toString(Double.doubleToLongBits(z)))
        .collect(Collectors.joining(" "));
  }
}
