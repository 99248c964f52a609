package org.minicaml.engine.run;

import java.lang.ref.WeakReference;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Source;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/**
 * Where a store's slots are while an evaluation runs.
 *
 * <pre>
 * roots   | slot 0 | ... | slot n-1 | table | the evaluation's own roots ...
 * </pre>
 *
 * <p>Roots are a stack, so slots that are added meanwhile wait in the table, a block in the heap.
 */
final class Pins {
  private static final int FIRST_CAPACITY = 8;

  private final Values values;
  private final int table;
  private int capacity;
  private @Nullable WeakReference<Object> canary;

  Pins(Values values) {
    this.values = values;
    this.table = values.push(Layout.UNIT);
  }

  /** Returns the number of slots that the machine started with. */
  int loaded() {
    return table;
  }

  long read(int index) {
    return index < table ? values.root(index) : values.field(values.root(table), index - table);
  }

  private void write(int index, long value) {
    if (index < table) {
      values.setRoot(index, value);
    } else {
      values.setField(values.root(table), index - table, value);
    }
  }

  Slot add(Store store, long value, Source source) {
    int root = values.push(value);
    if (canary == null || canary.refersTo(null)) {
      // Java has collected, and may have dropped functions whose data the script could reuse.
      sweep(store);
      canary = new WeakReference<>(new Object());
    }
    if (!store.hasFreeSlot() && store.size() == table + capacity && 2 * sweep(store) <= capacity) {
      grow();
    }
    Slot slot = store.newSlot(source);
    write(slot.index, values.root(root));
    values.popTo(root);
    return slot;
  }

  private void grow() {
    int larger = Math.max(FIRST_CAPACITY, 2 * capacity);
    long block = values.newBlock(0, larger, true);
    for (int i = 0; i < capacity; i++) {
      values.setField(block, i, read(table + i));
    }
    values.setRoot(table, block);
    capacity = larger;
  }

  private int sweep(Store store) {
    BitSet free = store.sweep();
    for (int index = free.nextSetBit(0); index >= 0; index = free.nextSetBit(index + 1)) {
      write(index, Layout.UNIT);
    }
    return free.cardinality();
  }

  /** Leaves the store's slots as the only roots. */
  void flatten(Store store) {
    sweep(store);
    long block = values.root(table);
    values.popTo(table);
    for (int index = table; index < store.size(); index++) {
      values.push(values.field(block, index - table));
    }
  }

  /** Leaves the roots that the machine started with. */
  void drop() {
    values.popTo(table);
  }
}
