package org.minicaml.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.minicaml.MiniCaml;
import org.minicaml.MiniCamlException;
import org.minicaml.Script;

/** Holds a script against its counterpart in Java, on random inputs that are always the same. */
final class Property {
  private static final MiniCaml MINICAML = MiniCaml.builder().build();
  private static final int TRIALS = Integer.getInteger("property.trials", 300);

  /** The inputs of a script and its result, which is null for {@code None}. */
  record Trial(Map<String, ?> inputs, Object expected) {}

  private Property() {}

  static void check(String source, Function<Random, Trial> trials) throws MiniCamlException {
    Script<Object> script = MINICAML.compile("property.ml", source);
    Random random = new Random(source.hashCode());
    int withResult = 0;
    for (int count = 0; count < TRIALS; count++) {
      Trial trial = trials.apply(random);
      assertEquals(trial.expected(), script.evaluate(trial.inputs()), trial.inputs()::toString);
      withResult += trial.expected() == null ? 0 : 1;
    }
    assertTrue(withResult > TRIALS / 20, "Too few trials had a result: " + withResult);
  }

  static <T> T oneOf(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Joins up to {@code most} random pieces. */
  static String joined(Random random, List<String> pieces, int most) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(most + 1); count > 0; count--) {
      text.append(oneOf(random, pieces));
    }
    return text.toString();
  }
}
