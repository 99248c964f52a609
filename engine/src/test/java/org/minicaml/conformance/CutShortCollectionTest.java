package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.program.Layout;

/** A limit may come between any two steps of a major collection, and the data outlives it. */
class CutShortCollectionTest {
  private static final int CELLS = 300_000;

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

  @Test
  void theHeapIsWholeAfterwards() {
    try (Machine machine =
        Machine.start(
            Subject.ROOMY,
            new RecordingWorld(""),
            new Machine.Options(null, false, false, null),
            null)) {
      Values values = machine.values();
      int array = values.push(values.newBlock(0, CELLS, true));
      for (int i = 0; i < CELLS; i++) {
        long box = values.newBoxedInteger(Layout.INT64, i);
        values.setField(values.root(array), i, box);
      }
      for (int polls = 0; polls < 5; polls++) {
        Heap heap = machine.heap();
        heap.poll = new Deadline(polls);
        assertThatThrownBy(() -> heap.makeRoom(heap.maxSize() / 2, 0)).hasMessage("time limit");

        long sum = 0;
        for (int i = 0; i < CELLS; i++) {
          sum += values.field(values.field(values.root(array), i), 0);
        }
        assertThat(sum).isEqualTo((long) CELLS * (CELLS - 1) / 2);
      }
    }
  }
}
