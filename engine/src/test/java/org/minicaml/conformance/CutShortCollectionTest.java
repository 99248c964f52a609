package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.program.Layout;

/** A limit may come between any two steps of a collection, and the data outlives it. */
class CutShortCollectionTest {
  private static final int CELLS = 300_000;

  /** Each heap here takes more steps than this to collect. */
  private static final int POLLS = 15;

  /** Runs out of time at one of the polls. */
  private static final class Deadline implements Runnable {
    private int polls;

    Deadline(int polls) {
      this.polls = polls;
    }

    @Override
    public void run() {
      if (polls-- == 0) {
        throw new Abort(Abort.Reason.TIME, "time limit");
      }
    }
  }

  private static Machine start() {
    Machine.Options options = new Machine.Options(null, false, false, null);
    return Machine.start(Subject.ROOMY, new RecordingWorld(""), options, null);
  }

  private static void cutShort(Heap heap, int polls) {
    heap.poll = new Deadline(polls);
    assertThatThrownBy(heap::liveBytes).hasMessage("time limit");
  }

  @Test
  void manySmallObjectsAreWholeAfterwards() {
    try (Machine machine = start()) {
      Values values = machine.values();
      int array = values.push(values.newBlock(0, CELLS, true));
      for (int i = 0; i < CELLS; i++) {
        long box = values.newBoxedInteger(Layout.INT64, i);
        values.setField(values.root(array), i, box);
      }
      for (int polls = 0; polls < POLLS; polls++) {
        cutShort(machine.heap(), polls);
        long sum = 0;
        for (int i = 0; i < CELLS; i++) {
          sum += values.field(values.field(values.root(array), i), 0);
        }
        assertThat(sum).isEqualTo((long) CELLS * (CELLS - 1) / 2);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 500})
  void largeObjectsMoveInStepsToo(int count) {
    byte[] content = new byte[(10 << 20) / count];
    new Random(count).nextBytes(content);
    try (Machine machine = start()) {
      Values values = machine.values();
      int array = values.push(values.newBlock(0, count, true));
      for (int i = 0; i < count; i++) {
        long string = values.newBytes(Layout.STRING, content, false);
        values.setField(values.root(array), i, string);
      }
      for (int polls = 0; polls < POLLS; polls++) {
        cutShort(machine.heap(), polls);
        for (int i = 0; i < count; i++) {
          byte[] moved = values.bytes(values.field(values.root(array), i), 0, content.length);
          assertThat(Arrays.mismatch(moved, content)).isEqualTo(-1);
        }
      }
    }
  }
}
