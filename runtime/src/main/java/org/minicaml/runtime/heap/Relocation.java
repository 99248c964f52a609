package org.minicaml.runtime.heap;

import java.util.BitSet;
import org.minicaml.runtime.program.Layout;

/** Corrects the references of a heap whose objects have all been moved by one distance. */
final class Relocation extends ReferenceWalk {
  private final Heap heap;
  private final int distance;

  Relocation(Heap heap, int distance, Runnable poll) {
    super(heap, poll);
    this.heap = heap;
    this.distance = distance;
  }

  void all() {
    if (distance == 0) {
      return;
    }
    words(0, Sizing.NURSERY_START);
    objects(heap.oldStart, heap.oldTop);
    frames(heap.fp, heap.bottom());
    BitSet slots = heap.references;
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      word(heap.fp - slot * Layout.WORD);
    }
    for (int i = 0; i < heap.rootCount; i++) {
      heap.roots[i] = moved(heap.roots[i]);
    }
    for (int i = 0; i < heap.linked.count(); i++) {
      heap.linked.setTable(i, moved(heap.linked.tableAt(i)));
    }
  }

  private long moved(long value) {
    return Layout.isReference(value) ? value + distance : value;
  }

  @Override
  void object(int at, long header) {}

  @Override
  void reference(int at, long value) {
    memory.putLong(at, value + distance);
  }
}
