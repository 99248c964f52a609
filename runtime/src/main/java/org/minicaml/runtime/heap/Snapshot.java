package org.minicaml.runtime.heap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minicaml.runtime.program.Layout;

/**
 * The live data of a heap in a Java array: its cells, objects and frames. It is immutable, so any
 * number of heaps can start from it at once.
 */
public final class Snapshot {
  private final byte[] image;
  private final int origin;
  private final int objectBytes;
  private final int largestFrame;
  private final long[] roots;
  private final List<Object> handles;
  private final Linked linked;
  private final boolean[] mutable;

  /** Collects a heap, whose running frame must hold nothing, and copies what is left. */
  public Snapshot(Heap heap) {
    int[] ends = new int[heap.rootCount + 1];
    heap.compact(ends);
    origin = heap.oldStart;
    objectBytes = heap.oldTop - origin;
    largestFrame = heap.largestFrame();
    int stackBytes = heap.bottom() - heap.fp;
    image = new byte[Sizing.NURSERY_START + objectBytes + stackBytes];
    heap.memory.get(0, image, 0, Sizing.NURSERY_START);
    heap.memory.get(origin, image, Sizing.NURSERY_START, objectBytes);
    heap.memory.get(heap.fp, image, image.length - stackBytes, stackBytes);
    roots = Arrays.copyOf(heap.roots, heap.rootCount);
    handles = List.copyOf(heap.handles);
    linked = heap.linked.copy();
    mutable = Mutability.of(heap, ends);
  }

  /** Makes a heap with this content, and the same roots at the same indexes. */
  public Heap restore(long limitBytes, boolean stress) {
    int stackBytes = image.length - Sizing.NURSERY_START - objectBytes;
    Heap heap = new Heap(limitBytes, stress, objectBytes, stackBytes, largestFrame);
    heap.memory.put(0, image, 0, Sizing.NURSERY_START);
    heap.memory.put(heap.oldStart, image, Sizing.NURSERY_START, objectBytes);
    heap.memory.put(heap.fp, image, image.length - stackBytes, stackBytes);
    heap.roots = Arrays.copyOf(roots, roots.length + 8);
    heap.rootCount = roots.length;
    heap.handles = handles.isEmpty() ? handles : new ArrayList<>(handles);
    heap.linked = linked.copy();
    new Relocation(heap, heap.oldStart - origin).all();
    return heap;
  }

  public long bytes() {
    return image.length + (long) roots.length * Layout.WORD;
  }

  public int rootCount() {
    return roots.length;
  }

  /** Returns whether a script could change any of the data. */
  public boolean mutable() {
    for (boolean stretch : mutable) {
      if (stretch) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a script could change data through this root. It errs towards yes. */
  public boolean mutable(int root) {
    return mutable[root + 1];
  }
}
