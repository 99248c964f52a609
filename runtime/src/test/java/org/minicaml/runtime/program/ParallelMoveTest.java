package org.minicaml.runtime.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelMoveTest {
  @Test
  void randomMovesActAsIfAtOnce() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      int places = 1 + random.nextInt(10);
      assertActAtOnce(random.ints(places, 0, places).toArray());
    }
  }

  /** A loop may have this many variables, and its moves are ordered with no look at the clock. */
  @Test
  void aLongCycleTakesLinearTime() {
    int places = 100_000;
    assertActAtOnce(IntStream.range(0, places).map(place -> (place + 1) % places).toArray());
  }

  private static void assertActAtOnce(int[] sources) {
    ParallelMove moves = new ParallelMove();
    for (int target = 0; target < sources.length; target++) {
      moves.add(target, sources[target]);
    }
    int[] contents = IntStream.rangeClosed(0, sources.length).toArray();
    for (ParallelMove.Move move : moves.sequence(sources.length)) {
      contents[move.target()] = contents[move.source()];
    }
    assertThat(Arrays.copyOf(contents, sources.length)).isEqualTo(sources);
  }
}
