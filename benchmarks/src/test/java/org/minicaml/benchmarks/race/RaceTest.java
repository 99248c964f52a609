package org.minicaml.benchmarks.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minicaml.benchmarks.race.Workload.Suite;

class RaceTest {
  @TempDir Path folder;

  @Test
  void aWrongChecksumFailsTheRun() throws Exception {
    Workload wrong = new Workload("fib", Suite.CORE, 10, 56);

    try (Lane lane = new Lane(wrong, Contestant.MACHINE.prepare(wrong, folder), folder)) {
      assertThatThrownBy(() -> lane.run(Stopwatch.WALL))
          .isInstanceOf(IOException.class)
          .hasMessage("expected the checksum 56, got 55");
    }
  }

  @Test
  void theMeanIsGeometricAndOnlyForThoseWhoFinishedEverything() {
    Results results = new Results(Suite.CORE);
    results.add(
        new Workload("one", Suite.CORE, 0, 0),
        Map.of(Contestant.OCAMLOPT, 100L, Contestant.AUTO, 50L, Contestant.LUAJ, 900L));
    results.add(
        new Workload("two", Suite.CORE, 0, 0),
        Map.of(Contestant.OCAMLOPT, 200L, Contestant.AUTO, 1600L));

    assertThat(results.table().toString())
        .isEqualTo(
            """
            | Core workloads | ocamlopt | MiniCaml |  LuaJ |
            | -------------- | -------: | -------: | ----: |
            | one            |   100 ns |   0.500x | 9.00x |
            | two            |   200 ns |    8.00x |     - |
            | geometric mean |    1.00x |    2.00x |     - |
            """);
    assertThat(Chart.of(results.means())).contains(">MiniCaml<", ">2.00x<").doesNotContain("LuaJ");
  }
}
