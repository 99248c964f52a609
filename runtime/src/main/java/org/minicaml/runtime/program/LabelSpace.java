package org.minicaml.runtime.program;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.TreeMap;

/**
 * Gives each program a range of labels that no other living program has. So a label is a constant
 * in code, and any programs can meet in one heap.
 */
final class LabelSpace {
  /** The labels below this are those of {@link Support}. */
  private static final int FIRST = 1 << 10;

  private static final TreeMap<Integer, Range> RANGES = new TreeMap<>();
  private static final ReferenceQueue<Program> DEAD = new ReferenceQueue<>();
  private static int next = FIRST;

  private static final class Range extends WeakReference<Program> {
    final int start;
    final int end;

    Range(Program owner, int start, int end) {
      super(owner, DEAD);
      this.start = start;
      this.end = end;
    }
  }

  private LabelSpace() {}

  /** Returns the first of {@code count} labels, which are free again once the owner is gone. */
  static synchronized int reserve(Program owner, int count) {
    for (Reference<?> dead = DEAD.poll(); dead != null; dead = DEAD.poll()) {
      RANGES.remove(((Range) dead).start);
    }
    while (true) {
      if (next > Integer.MAX_VALUE - count) {
        next = FIRST;
      }
      Map.Entry<Integer, Range> before = RANGES.lowerEntry(next + count);
      if (before == null || before.getValue().end <= next) {
        int start = next;
        next += count;
        RANGES.put(start, new Range(owner, start, next));
        return start;
      }
      next = before.getValue().end;
    }
  }
}
