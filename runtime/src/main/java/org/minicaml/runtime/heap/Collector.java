package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.CallSite;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;

/**
 * One collection: Cheney's copy, in Appel's two generations.
 *
 * <p>A minor collection copies what is live in the nursery to the end of the old objects. A major
 * one follows a minor one, copies the old objects into the reserve above them, and slides the copy
 * down. References get their final values at once, so the slide is a plain move of bytes. It goes
 * in steps, so that a deadline can come between two.
 */
final class Collector {
  private static final int WORD = Layout.WORD;

  /** Objects up to this size are copied by words; a bulk copy has a cost to start. */
  private static final int BULK_BYTES = 128;

  /** The bytes that one step of a major collection works on: a few milliseconds' worth. */
  static final int STEP_BYTES = 2 << 20;

  private final Heap heap;
  private final ByteBuffer memory;
  private final Linked linked;

  /** Objects below this offset are being moved. */
  private long boundary;

  /** From where a copy is made to the reference that it will have. */
  private int shift;

  private int scanned;
  private int free;

  /** The end of a long object that is partly scanned. */
  private int objectEnd;

  /** How far a major collection has come in the stack, and in the slide. */
  private int nextFrame;

  private int slid;

  /** In a major collection, the programs that are still in use. */
  private boolean @Nullable [] reached;

  private List<Object> handles = List.of();

  Collector(Heap heap) {
    this.heap = heap;
    this.memory = heap.memory;
    this.linked = heap.linked;
    this.scanned = heap.oldTop;
    this.free = heap.oldTop;
  }

  void minor() {
    boundary = heap.oldStart;
    shift = 1;
    visitRange(0, Sizing.NURSERY_START);
    for (int i = 0; i < heap.rootCount; i++) {
      heap.roots[i] = forward(heap.roots[i]);
    }
    for (int i = 0; i < linked.count(); i++) {
      linked.setTable(i, forward(linked.tableAt(i)));
    }
    for (int entry = heap.limit; entry < heap.oldStart; entry += WORD) {
      visit(memory.getInt(entry));
    }
    for (int i = 0; i < heap.overflow.size(); i++) {
      visit(heap.overflow.get(i));
    }
    visitRunningFrame();
    visitFrames(heap.fp, heap.oldFrames());
    drain();
    heap.oldTop = free;
  }

  /** Also notes, if asked, how many bytes are copied after the cells, and then after each root. */
  void beginMajor(int @Nullable [] rootEnds) {
    int start = heap.oldTop;
    reached = new boolean[linked.count()];
    handles = heap.handles.isEmpty() ? heap.handles : new ArrayList<>();
    boundary = start;
    shift = heap.oldStart - start + 1;

    visitRange(0, Sizing.NURSERY_START);
    for (int i = 0; i <= heap.rootCount; i++) {
      if (rootEnds != null) {
        drain();
        rootEnds[i] = free - start;
      }
      if (i < heap.rootCount) {
        heap.roots[i] = forward(heap.roots[i]);
      }
    }
    Program running = heap.running;
    if (running != null) {
      reach(running.base());
    }
    visitRunningFrame();
    nextFrame = heap.fp;
  }

  /** Does one step of a major collection, and returns whether that was the last. */
  boolean advance() {
    int start = heap.oldTop;
    if (nextFrame < heap.bottom()) {
      nextFrame = visitFrames(nextFrame, Math.min(nextFrame + STEP_BYTES, heap.bottom()));
    }
    scan(scanned + STEP_BYTES);
    if (nextFrame < heap.bottom() || scanned < free) {
      return false;
    }
    int bytes = Math.min(free - start - slid, STEP_BYTES);
    memory.put(heap.oldStart + slid, memory, start + slid, bytes);
    slid += bytes;
    if (start + slid < free) {
      return false;
    }
    heap.oldDirty = Math.max(heap.oldDirty, free);
    heap.oldTop = heap.oldStart + slid;
    heap.handles = handles;
    linked.retain(Objects.requireNonNull(reached));
    return true;
  }

  private void visitRunningFrame() {
    BitSet slots = heap.references;
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      visit(heap.fp - slot * WORD);
    }
  }

  /** Returns the frame pointer at which it stopped. */
  private int visitFrames(int start, int end) {
    int lastLabel = 0;
    CallSite site = CallSite.HALT;
    int fp = start;
    while (fp < end) {
      int label = memory.getInt(fp);
      if (label != lastLabel) {
        lastLabel = label;
        site = linked.callSite(label);
        reach(label);
      }
      fp += site.bytes();
      for (int slot : site.references()) {
        visit(fp - slot * WORD);
      }
    }
    return fp;
  }

  private void drain() {
    while (scanned < free) {
      scan(scanned + STEP_BYTES);
    }
  }

  /** Scans the copies up to about an offset. */
  private void scan(int until) {
    int at = scanned;
    if (at < objectEnd) {
      scanned = Math.min(objectEnd, until);
      visitRange(at, scanned);
      return;
    }
    while (at < free && at < until) {
      long header = memory.getLong(at);
      int length = Layout.length(header);
      if (Layout.tag(header) >= Layout.CLOSURE) {
        at = scanSpecial(at, header);
      } else if (length < STEP_BYTES / WORD) {
        visitRange(at + WORD, at + WORD + length * WORD);
        at += WORD + length * WORD;
      } else {
        objectEnd = Math.toIntExact(at + Layout.size(header));
        at += WORD;
        break;
      }
    }
    scanned = at;
  }

  private int scanSpecial(int at, long header) {
    int fields = at + WORD;
    int end = Math.toIntExact(at + Layout.size(header));
    int tag = Layout.tag(header);
    if (tag == Layout.FRAMES) {
      visitFrames(fields, end);
    } else if (tag < Layout.FIRST_RAW) {
      if (tag == Layout.CLOSURE) {
        reach(Layout.codeLabel(memory.getLong(fields)));
      }
      visitRange(fields, end);
    } else if (tag == Layout.HANDLE && reached != null) {
      handles.add(heap.handles.get(memory.getInt(fields)));
      memory.putLong(fields, handles.size() - 1);
    }
    return end;
  }

  /** A program's constants live as long as something can run its code. */
  private void reach(int label) {
    boolean[] programs = reached;
    if (programs != null) {
      int index = linked.indexOf(label);
      if (index >= 0 && !programs[index]) {
        programs[index] = true;
        linked.setTable(index, forward(linked.tableAt(index)));
      }
    }
  }

  private void visitRange(int start, int end) {
    for (int at = start; at < end; at += WORD) {
      visit(at);
    }
  }

  private void visit(int at) {
    long value = memory.getLong(at);
    if (Layout.isReference(value) && value < boundary) {
      memory.putLong(at, move((int) value + Layout.HEADER_OFFSET));
    }
  }

  private long forward(long value) {
    boolean moves = Layout.isReference(value) && value < boundary;
    return moves ? move((int) value + Layout.HEADER_OFFSET) : value;
  }

  private long move(int object) {
    ByteBuffer memory = this.memory;
    long header = memory.getLong(object);
    if (Layout.isReference(header)) {
      return header;
    }
    int copy = free;
    long size = Layout.size(header);
    if (size == 3 * WORD) {
      memory.putLong(copy, header);
      memory.putLong(copy + WORD, memory.getLong(object + WORD));
      memory.putLong(copy + 2 * WORD, memory.getLong(object + 2 * WORD));
    } else if (size <= BULK_BYTES) {
      for (int i = 0; i < size; i += WORD) {
        memory.putLong(copy + i, memory.getLong(object + i));
      }
    } else {
      memory.put(copy, memory, object, Math.toIntExact(size));
    }
    free = copy + (int) size;
    memory.putLong(object, copy + shift);
    return (long) copy + shift;
  }
}
