package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.program.Layout;

/**
 * The live data of a heap in a Java array: its cells, objects and frames. It is immutable, so any
 * number of heaps can start from it at once.
 */
public final class Snapshot {
  private final ByteBuffer image;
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
    image = ByteBuffer.wrap(newBytes(Sizing.NURSERY_START + objectBytes + stackBytes, heap.poll));
    Bulk.copy(heap.memory, 0, image, 0, Sizing.NURSERY_START, heap.poll);
    Bulk.copy(heap.memory, origin, image, Sizing.NURSERY_START, objectBytes, heap.poll);
    Bulk.copy(heap.memory, heap.fp, image, stackStart(), stackBytes, heap.poll);
    roots = Arrays.copyOf(heap.roots, heap.rootCount);
    handles = List.copyOf(heap.handles);
    linked = heap.linked.copy();
    mutable = Mutability.of(heap, ends);
  }

  private static byte[] newBytes(int length, Runnable poll) {
    return JavaHeap.isLarge(length)
        ? JavaHeap.aside(poll, () -> new byte[length])
        : new byte[length];
  }

  private int stackStart() {
    return Sizing.NURSERY_START + objectBytes;
  }

  /** Makes a heap with this content, and the same roots at the same indexes. */
  public Heap restore(long limitBytes, boolean stress, Runnable poll) {
    int stackBytes = image.capacity() - stackStart();
    Heap heap = new Heap(limitBytes, stress, objectBytes, stackBytes, largestFrame, poll);
    try {
      fill(heap, stackBytes);
    } catch (Abort cutShort) {
      heap.discard();
      throw cutShort;
    }
    return heap;
  }

  private void fill(Heap heap, int stackBytes) {
    Bulk.copy(image, 0, heap.memory, 0, Sizing.NURSERY_START, heap.poll);
    Bulk.copy(image, Sizing.NURSERY_START, heap.memory, heap.oldStart, objectBytes, heap.poll);
    Bulk.copy(image, stackStart(), heap.memory, heap.fp, stackBytes, heap.poll);
    heap.roots = Arrays.copyOf(roots, roots.length + 8);
    heap.rootCount = roots.length;
    heap.handles = handles.isEmpty() ? handles : new ArrayList<>(handles);
    heap.linked = linked.copy();
    new Relocation(heap, heap.oldStart - origin, heap.poll).all();
  }

  public long bytes() {
    return image.capacity() + (long) roots.length * Layout.WORD;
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
