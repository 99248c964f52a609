package org.minicaml.runtime.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.minicaml.runtime.program.Layout;

class ArenasTest {
  @Test
  void anArenaGoesBackWithNothingInItsContext() {
    Heap heap = Heap.empty(1 << 20, false, Heap.NO_LIMITS);
    Arena arena = heap.arena();
    ByteBuffer context = arena.context();
    for (int at = 0; at < Arena.CONTEXT_BYTES; at += Layout.WORD) {
      context.putLong(at, -1);
    }
    heap.release();
    assertThat(context).isEqualTo(ByteBuffer.allocate(Arena.CONTEXT_BYTES));
  }

  @Test
  void heapsThatWereDroppedDoNotSpendTheBudget() {
    long budget = Arenas.budget();
    try {
      Arenas.setBudget(Arenas.spentBytes() + 8 * Arenas.SMALLEST);
      for (int i = 0; i < 20; i++) {
        assertThatCode(() -> Heap.empty(1 << 20, false, Heap.NO_LIMITS)).doesNotThrowAnyException();
      }
    } finally {
      Arenas.setBudget(budget);
    }
  }
}
