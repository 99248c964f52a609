package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Lets a limit strike at every point, as SQLite's tests do with its allocator. Each run gives the
 * right result or a part of it and the limit's error, at the same place in every tier.
 */
class SweepTest {
  private static final long HEAP_STEP = Long.getLong("sweep.step", 8 * 1024 + 8);

  @TestFactory
  Stream<DynamicTest> everyAmountOfFuel() {
    return scripts("fuel", SweepTest::sweepFuel);
  }

  @TestFactory
  Stream<DynamicTest> manySizesOfHeap() {
    return scripts("heap", SweepTest::sweepHeap);
  }

  private static Stream<DynamicTest> scripts(String folder, Consumer<CorpusFile> sweep) {
    return CorpusFile.under(Path.of("src/test/resources/corpus/sweep_" + folder)).stream()
        .map(file -> dynamicTest(file.name(), () -> sweep.accept(file)));
  }

  private static void sweepFuel(CorpusFile file) {
    Subject subject = file.compile();
    Run whole = subject.runInEveryTier(Subject.ROOMY, "");
    String printed = "";
    for (long fuel = 0; fuel < whole.fuel(); fuel++) {
      Run run = subject.runInEveryTier(Subject.withFuel(Subject.ROOMY, fuel), "");
      assertThat(run.end()).as("fuel %d of %d", fuel, whole.fuel()).isEqualTo(Run.End.OUT_OF_FUEL);
      assertThat(run.output()).startsWith(printed);
      assertThat(whole.output()).startsWith(run.output());
      printed = run.output();
    }
    assertThat(subject.runInEveryTier(Subject.withFuel(Subject.ROOMY, whole.fuel()), ""))
        .as("a run with just the fuel that was reported")
        .isEqualTo(whole);
  }

  /** Goes on until several sizes in a row have been enough. */
  private static void sweepHeap(CorpusFile file) {
    Subject subject = file.compile();
    int struckMidway = 0;
    int enough = 0;
    for (long heap = 0; enough < 8; heap += HEAP_STEP) {
      assertThat(heap).as("the heap that the script needs").isLessThan(4 << 20);
      Run run = subject.runInEveryTier(Subject.withHeap(Subject.ROOMY, heap), "");
      if (run.end() == Run.End.FINISHED) {
        assertThat(run.output()).as("heap %d", heap).isEqualTo(file.expectedOutput());
        enough++;
      } else {
        assertThat(run.end()).as("heap %d: %s", heap, run).isEqualTo(Run.End.OUT_OF_MEMORY);
        assertThat(file.expectedOutput()).startsWith(run.output());
        struckMidway += run.fuel() > 0 ? 1 : 0;
        enough = 0;
      }
    }
    assertThat(struckMidway).as("runs that started and then ran out of memory").isGreaterThan(3);
  }
}
