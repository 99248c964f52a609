package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.machine.Limits;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Support;

/**
 * Overwrites words of running scripts. They may do anything but leave their arena or their limits.
 */
class CorruptionTest {
  private static final int RUNS = Integer.getInteger("corruption.runs", 10_000);
  private static final Limits LIMITS = new Limits(256 << 10, 20_000_000_000L, 100_000, 1 << 16);

  /** Damages the heap whenever the script prints. */
  private static final class Vandal implements EmptyWorld {
    private final SplittableRandom random;
    private final Program program;
    private Machine machine;
    private int overwritten;

    Vandal(long seed, Program program) {
      this.random = new SplittableRandom(seed);
      this.program = program;
    }

    @Override
    public void write(int channel, byte[] bytes) {
      Heap heap = machine.heap();
      assertThat(heap.arena().guardsIntact()).isTrue();
      for (int count = random.nextInt(4); count > 0; count--) {
        int at = place(heap);
        heap.memory().putLong(at, nonsense(heap, heap.memory().getLong(at)));
        overwritten++;
      }
    }

    private int place(Heap heap) {
      int at =
          switch (random.nextInt(8)) {
            case 0, 1, 2 -> random.nextInt(heap.fp - 64, heap.bottom());
            case 3, 4 -> random.nextInt(heap.top);
            case 5 -> heap.top - 1 - random.nextInt(Math.min(heap.top, 256));
            case 6 -> heap.oldStart() + random.nextInt(2048);
            default -> random.nextInt(heap.limit - Layout.WORD, heap.oldStart());
          };
      return at & -Layout.WORD;
    }

    private long nonsense(Heap heap, long old) {
      ByteBuffer memory = heap.memory();
      return switch (random.nextInt(8)) {
        case 0 -> random.nextLong();
        case 1 -> old ^ (1L << random.nextInt(Long.SIZE));
        case 2 -> old + random.nextInt(-16, 16);
        case 3 -> memory.getLong(place(heap));
        case 4 -> memory.capacity() - random.nextInt(-32, 32);
        case 5 -> random.nextInt(-4, 4);
        case 6 -> label();
        default -> Layout.code(label(), random.nextInt(1, 4));
      };
    }

    private int label() {
      Program owner = random.nextInt(4) == 0 ? Support.program() : program;
      return owner.base() + random.nextInt(-2, owner.labelCount() + 2);
    }

    @Override
    public boolean cancelled() {
      return false;
    }
  }

  @Test
  void corruptScriptsStayInside() {
    List<Subject> subjects =
        CorpusFile.under(Path.of("src/test/resources/corruption")).stream()
            .map(CorpusFile::compile)
            .toList();
    List<Way> ways = Way.available(Way.MACHINE, Way.NATIVE);
    List<Run> clean =
        subjects.stream().map(subject -> subject.run(Way.MACHINE, LIMITS, "")).toList();
    Set<String> ends = new HashSet<>();
    for (int seed = 0; seed < RUNS; seed++) {
      Program program = subjects.get(seed % subjects.size()).program();
      ends.add(corrupt(program, ways.get(seed / subjects.size() % ways.size()), seed));
    }

    assertThat(ends).contains("RETURNED", "RAISED", "ERROR", "FUEL").doesNotContain("TIME");
    for (int i = 0; i < subjects.size(); i++) {
      assertThat(clean.get(i).end()).isEqualTo(Run.End.FINISHED);
      assertThat(subjects.get(i).runInEveryTier(LIMITS, "")).isEqualTo(clean.get(i));
    }
  }

  private static String corrupt(Program program, Way way, int seed) {
    Vandal vandal = new Vandal(seed, program);
    try (Machine machine = Machine.start(LIMITS, vandal, way.optionsFor(program), null)) {
      vandal.machine = machine;
      String end;
      try {
        machine.values().push(machine.link(program));
        machine.values().push(Layout.UNIT);
        end = machine.call(1).name();
      } catch (Abort abort) {
        end = abort.reason().name();
      }
      assertThat(machine.heap().arena().guardsIntact())
          .as("the guards, with seed %d", seed)
          .isTrue();
      assertThat(machine.heap().arena().capacity()).isLessThanOrEqualTo((int) LIMITS.heapBytes());
      assertThat(machine.usage().nativeFuel() > 0).isEqualTo(way.isWhollyNative());
      if (!end.equals("FUEL")) {
        assertThat(machine.usage().fuel()).isLessThanOrEqualTo(LIMITS.fuel());
      }
      return vandal.overwritten == 0 ? "UNTOUCHED" : end;
    } catch (RuntimeException e) {
      throw new AssertionError("seed " + seed + " in " + way, e);
    }
  }
}
