package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.CallSite;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;

/**
 * One collection: Cheney's copy, in Appel's two generations.
 *
 * <p>A minor collection copies what is live in the nursery to the end of the old objects. A major
 * one follows a minor one, copies the old objects into the reserve above them, and slides the copy
 * down. References get their final values at once, so the slide is a plain move of bytes.
 */
final class Collector {
  private static final int WORD = Layout.WORD;

  /** Objects up to this size are copied by words; a bulk copy has a cost to start. */
  private static final int BULK_BYTES = 128;

  private final Heap heap;
  private final ByteBuffer memory;
  private final Linked linked;

  /** Objects below this offset are being moved. */
  private long boundary;

  /** From where a copy is made to the reference that it will have. */
  private int shift;

  private int scanned;
  private int free;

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
    visitStack(heap.oldFrames());
    drain();
    heap.oldTop = free;
  }

  /** Also notes, if asked, how many bytes are copied after the cells, and then after each root. */
  void major(int @Nullable [] rootEnds) {
    int start = heap.oldTop;
    boolean[] programs = new boolean[linked.count()];
    reached = programs;
    handles = heap.handles.isEmpty() ? heap.handles : new ArrayList<>();
    boundary = start;
    shift = heap.oldStart - start + 1;

    visitRange(0, Sizing.NURSERY_START);
    for (int i = 0; i <= heap.rootCount; i++) {
      drain();
      if (rootEnds != null) {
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
    visitStack(heap.bottom());
    drain();

    memory.put(heap.oldStart, memory, start, free - start);
    heap.oldTop = heap.oldStart + free - start;
    heap.handles = handles;
    linked.retain(programs);
  }

  private void visitStack(int end) {
    BitSet slots = heap.references;
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      visit(heap.fp - slot * WORD);
    }
    visitFrames(heap.fp, end);
  }

  private void visitFrames(int start, int end) {
    int lastLabel = 0;
    CallSite site = CallSite.HALT;
    for (int fp = start; fp < end; ) {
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
  }

  private void drain() {
    int at = scanned;
    while (at < free) {
      long header = memory.getLong(at);
      int end = at + WORD + Layout.length(header) * WORD;
      if (Layout.tag(header) < Layout.CLOSURE && end > at) {
        visitRange(at + WORD, end);
        at = end;
      } else {
        at = scanSpecial(at, header);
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
