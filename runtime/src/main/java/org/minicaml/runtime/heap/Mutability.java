package org.minicaml.runtime.heap;

import java.util.Arrays;
import org.minicaml.runtime.program.Layout;

/**
 * Finds the roots that may reach a mutable object, in a heap that was compacted root by root.
 *
 * <p>The objects that a root added lie in one stretch, and point only into it and earlier ones. A
 * stretch is mutable if it holds a mutable object or points into a mutable stretch. The first is
 * that of the cells, which any function may read. A function that may set one is mutable too.
 */
final class Mutability extends ReferenceWalk {
  private final Heap heap;
  private final int[] ends;
  private final boolean[] mutable;
  private int stretch;

  private Mutability(Heap heap, int[] ends) {
    super(heap, heap.poll);
    this.heap = heap;
    this.ends = ends;
    this.mutable = new boolean[ends.length];
  }

  /** Returns an entry for the cells, and then one for each root. */
  static boolean[] of(Heap heap, int[] ends) {
    Mutability walk = new Mutability(heap, ends);
    for (int start = 0; walk.stretch < ends.length; start = ends[walk.stretch++]) {
      walk.objects(heap.oldStart + start, heap.oldStart + ends[walk.stretch]);
      if (walk.stretch > 0 && Layout.isReference(heap.roots[walk.stretch - 1])) {
        walk.reference(0, heap.roots[walk.stretch - 1]);
      }
    }
    return walk.mutable;
  }

  @Override
  void object(int at, long header) {
    boolean changes = (header & Layout.MUTABLE) != 0 && Layout.length(header) > 0;
    mutable[stretch] |= changes || (Layout.tag(header) == Layout.CLOSURE && hasState(at));
  }

  private boolean hasState(int closure) {
    int label = Layout.codeLabel(memory.getLong(closure + Layout.WORD));
    int index = heap.linked.indexOf(label);
    return mutable[0] || (index >= 0 && heap.linked.get(index).changesLibraryState());
  }

  @Override
  void reference(int at, long value) {
    // A reference is odd and an end is even, so the search never finds it.
    int target = -1 - Arrays.binarySearch(ends, (int) value - heap.oldStart);
    mutable[stretch] |= mutable[target];
  }
}
