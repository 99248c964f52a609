package org.minicaml.runtime.machine;

import java.nio.ByteBuffer;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.program.Layout;

/**
 * A copy of the newest frames in a Java array, which is the machine's counterpart of registers: a
 * slot costs a fifth as much there as in a buffer. Whenever the machine stops, the arena is right.
 *
 * <p>The frame that the machine starts in is put at the top. It must stop before it returns from
 * that one, and before it calls past the bottom.
 */
final class Window {
  private static final long[] NONE = {};
  private static final int MAX_DEPTH_WORDS = 4096;

  long[] words = NONE;

  /** The offset in the arena that index 0 stands for. */
  private int origin;

  private int margin;
  private int depth = 8;

  /** The frame of the last raise. Those that it unwound go back too, for the call stack's sake. */
  private int raisedAt;

  /** Copies the running frame, and returns its frame pointer as an index. */
  int open(Heap heap, int largestFrame, int slots) {
    margin = largestFrame / Layout.WORD + Heap.SPARE_SLOTS;
    if (words.length < margin + depth) {
      words = new long[margin + depth];
    }
    int top = words.length - 1;
    raisedAt = top;
    origin = heap.fp - top * Layout.WORD;
    ByteBuffer memory = heap.memory();
    for (int index = top - slots; index <= top; index++) {
      words[index] = memory.getLong(offset(index));
    }
    return top;
  }

  /** Writes the frames back, down to some slots of the running one. */
  void close(Heap heap, int fp, int slots) {
    ByteBuffer memory = heap.memory();
    for (int index = Math.min(fp - slots, raisedAt); index < words.length - 1; index++) {
      memory.putLong(offset(index), words[index]);
    }
    heap.fp = offset(fp);
    if (fp < margin) {
      depth = Math.min(4 * depth, MAX_DEPTH_WORDS);
    }
  }

  /** Notes that a frame raises an exception, and returns its offset. */
  int raiseAt(int fp) {
    raisedAt = fp;
    return offset(fp);
  }

  int offset(int index) {
    return origin + index * Layout.WORD;
  }

  /** Returns the lowest index at which a function may start. */
  int limit(Heap heap) {
    return Math.max(margin, (heap.stackLimit - origin) / Layout.WORD);
  }

  /** Returns the highest index from which a function may return. */
  int floor(Heap heap) {
    return Math.min(words.length - 2, Math.floorDiv(heap.floor - origin, Layout.WORD));
  }
}
