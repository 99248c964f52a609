package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.minicaml.runtime.machine.Limits;

/**
 * The operations whose cost depends on their arguments. Each script is a table of cases, and reads
 * the name of the one to run. Deadlines are checked as fuel is spent, so what fuel bounds, they do.
 */
class CostlyOperationsTest {
  private static final Pattern CASE = Pattern.compile("^  \\| \"(.+?)\" ->", Pattern.MULTILINE);
  private static final int SIZE = 1 << 16;

  /** A processor copies or compares about this many bytes in the time of a unit of fuel. */
  private static final int MOST_BYTES_PER_UNIT = 64;

  @TestFactory
  Stream<DynamicTest> workIsChargedByItsSize() {
    return cases(
        "charged.ml",
        (subject, name) -> {
          long small = fuelOfOneMore(subject, name, 16);
          long large = fuelOfOneMore(subject, name, SIZE);
          assertThat(large - small).as(name).isGreaterThan(SIZE / MOST_BYTES_PER_UNIT / 2);
        });
  }

  private static long fuelOfOneMore(Subject subject, String name, int size) {
    Run none = subject.run(Way.MACHINE, Subject.ROOMY, name + "\n" + size + "\n0\n");
    Run once = subject.runInEveryTier(Subject.ROOMY, name + "\n" + size + "\n1\n");
    assertThat(once.end()).as("%s: %s", name, once).isEqualTo(Run.End.FINISHED);
    return once.fuel() - none.fuel();
  }

  @TestFactory
  Stream<DynamicTest> hugeSizesEndInALimitOrAnException() {
    Limits limits = new Limits(256 << 10, Subject.ROOMY.timeoutNanos(), 2_000_000, 64 << 10);
    List<Long> sizes = List.of(1L << 29, 1L << 31, (1L << 32) + 1, 1L << 53, 1L << 60, -1L >>> 2);
    return cases(
        "huge.ml",
        (subject, name) -> {
          for (long size : sizes) {
            Run run = subject.runInEveryTier(limits, name + "\n" + size + "\n");
            if (run.end() == Run.End.FAILED) {
              assertThat(run.message())
                  .as("%s of %d", name, size)
                  .matches("(Invalid_argument|Failure).*");
            } else {
              assertStoppedInTime(run, name + " of " + size);
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> endlessWalksEndInALimit() {
    Limits limits = new Limits(256 << 10, Subject.ROOMY.timeoutNanos(), 300_000, 64 << 10);
    return cases(
        "endless.ml",
        (subject, name) -> assertStoppedInTime(subject.runInEveryTier(limits, name + "\n"), name));
  }

  private static void assertStoppedInTime(Run run, String name) {
    assertThat(run.end())
        .as("%s: %s", name, run)
        .isIn(Run.End.OUT_OF_FUEL, Run.End.OUT_OF_MEMORY, Run.End.OUT_OF_OUTPUT);
  }

  private static Stream<DynamicTest> cases(String script, BiConsumer<Subject, String> check) {
    CorpusFile file = CorpusFile.read(Path.of("src/test/resources/costly", script));
    Subject subject = file.compile();
    List<String> names = CASE.matcher(file.text()).results().map(each -> each.group(1)).toList();
    assertThat(names).isNotEmpty();
    return names.stream().map(name -> dynamicTest(name, () -> check.accept(subject, name)));
  }
}
