package org.minicaml.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.minicaml.MiniCaml;
import org.minicaml.MiniCamlException;

class ScalingTest {
  @Test
  void everyProblemGivesItsResult() throws MiniCamlException {
    MiniCaml miniCaml = MiniCaml.builder().build();
    for (Scaling.Problem problem : Scaling.PROBLEMS) {
      Object result =
          miniCaml.compile(problem.name(), problem.source().apply(50)).evaluate(Map.of("zero", 0));

      assertThat(result).as(problem.name()).isEqualTo(problem.result().applyAsLong(50));
    }
  }
}
