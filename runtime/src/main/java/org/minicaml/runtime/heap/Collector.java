package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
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
 * down. References get their final values at once, so the slide is a plain move of bytes.
 *
 * <p>Both go in short steps, whatever the sizes of the objects and of the stack, so that a deadline
 * can come between two. Until the last step the heap is of no use to anyone else.
 */
final class Collector {
  private static final int WORD = Layout.WORD;

  /** Objects up to this size are copied by words; a bulk copy has a cost to start. */
  private static final int BULK_BYTES = 128;

  /** The bytes of fields or frames that one step looks at: a few milliseconds' worth. */
  private static final int STEP_BYTES = 256 << 10;

  /** What is left to copy of an object whose header and new place are settled. */
  private record Owed(int from, int to, int bytes) {}

  private final Heap heap;
  private final ByteBuffer memory;
  private final Linked linked;

  /** Objects below this offset are being moved. */
  private final long boundary;

  /** From where a copy is made to the reference that it will have. */
  private final int shift;

  private int scanned;
  private int free;

  /** This step scans up to here, which is short of any copy that is owed. */
  private int scanLimit;

  /** This step makes long copies up to here, and owes the rest. */
  private int copyLimit;

  private @Nullable ArrayDeque<Owed> owed;

  /** The end of a long object that is partly scanned, and whether it holds frames. */
  private int objectEnd;

  private boolean inFrames;

  // How far the collection has come in the roots, in the stack, and in the slide.
  private int nextRoot;
  private int nextFrame;
  private int slid;

  private final int lastFrame;

  /** In a major collection, the programs that are still in use. */
  private final boolean @Nullable [] reached;

  /** Takes how many bytes are copied after the cells, and then after each root. */
  private int @Nullable [] rootEnds;

  private List<Object> handles = List.of();

  private Collector(Heap heap, boolean major) {
    this.heap = heap;
    this.memory = heap.memory;
    this.linked = heap.linked;
    this.scanned = heap.oldTop;
    this.free = heap.oldTop;
    this.copyLimit = free + Bulk.PIECE_BYTES;
    this.boundary = major ? heap.oldTop : heap.oldStart;
    this.shift = major ? heap.oldStart - heap.oldTop + 1 : 1;
    this.reached = major ? new boolean[linked.count()] : null;
    this.nextFrame = heap.fp;
    this.lastFrame = major ? heap.bottom() : heap.oldFrames();
    visitRange(0, Sizing.NURSERY_START);
    visitRunningFrame();
  }

  static Collector minor(Heap heap) {
    Collector collector = new Collector(heap, false);
    collector.visitRemembered();
    return collector;
  }

  /** Also notes, if asked, where the objects end that each root adds. */
  static Collector major(Heap heap, int @Nullable [] rootEnds) {
    Collector collector = new Collector(heap, true);
    collector.rootEnds = rootEnds;
    collector.handles = heap.handles.isEmpty() ? heap.handles : new ArrayList<>();
    Program running = heap.running;
    if (running != null) {
      collector.reach(running.base());
    }
    return collector;
  }

  private void visitRemembered() {
    for (int i = 0; i < linked.count(); i++) {
      linked.setTable(i, forward(linked.tableAt(i)));
    }
    for (int entry = heap.limit; entry < heap.oldStart; entry += WORD) {
      visit(memory.getInt(entry));
    }
    for (int i = 0; i < heap.overflow.size(); i++) {
      visit(heap.overflow.get(i));
    }
  }

  /** Does one step, and returns whether that was the last. */
  boolean advance() {
    if (!payOwed()) {
      return false;
    }
    scanLimit = scanned + STEP_BYTES;
    copyLimit = free + Bulk.PIECE_BYTES;
    scan();
    if (scanned < free || !visitRoots()) {
      return false;
    }
    // A limit may have unwound the stack since the last step.
    nextFrame = Math.max(nextFrame, heap.fp);
    nextFrame = visitFrames(nextFrame, Math.min(nextFrame + STEP_BYTES, lastFrame));
    scan();
    if (scanned < free || nextFrame < lastFrame) {
      return false;
    }
    if (reached == null) {
      heap.promoted(free);
      return true;
    }
    return slide(reached);
  }

  /** Returns whether all the roots have been visited, and all that they reach. */
  private boolean visitRoots() {
    for (int left = STEP_BYTES / WORD; left > 0 && scanned >= free; left--) {
      if (rootEnds != null) {
        rootEnds[nextRoot] = free - heap.oldTop;
      }
      if (nextRoot >= heap.rootCount) {
        rootEnds = null;
        return true;
      }
      heap.roots[nextRoot] = forward(heap.roots[nextRoot]);
      nextRoot++;
      scan();
    }
    return false;
  }

  private boolean slide(boolean[] programs) {
    int start = heap.oldTop;
    int bytes = Math.min(free - start - slid, Bulk.PIECE_BYTES);
    memory.put(heap.oldStart + slid, memory, start + slid, bytes);
    slid += bytes;
    if (start + slid < free) {
      return false;
    }
    linked.retain(programs);
    heap.compacted(slid, free, handles);
    return true;
  }

  /** Makes a step's worth of the copies that are owed. Returns whether none was. */
  private boolean payOwed() {
    ArrayDeque<Owed> debts = owed;
    if (debts == null) {
      return true;
    }
    for (int left = Bulk.PIECE_BYTES; left > 0 && !debts.isEmpty(); ) {
      Owed debt = debts.pop();
      int bytes = Math.min(debt.bytes(), left);
      memory.put(debt.to(), memory, debt.from(), bytes);
      left -= bytes;
      if (bytes < debt.bytes()) {
        debts.push(new Owed(debt.from() + bytes, debt.to() + bytes, debt.bytes() - bytes));
      }
    }
    owed = debts.isEmpty() ? null : debts;
    return false;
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

  private void scan() {
    while (scanned < free && scanned < scanLimit) {
      if (scanned < objectEnd) {
        scanPart();
      } else {
        scanObjects();
      }
    }
  }

  private void scanPart() {
    int start = scanned;
    int end = Math.min(objectEnd, scanLimit);
    if (inFrames) {
      scanned = visitFrames(start, end);
    } else {
      visitRange(start, end);
      scanned = end;
    }
  }

  private void scanObjects() {
    int at = scanned;
    while (at < free && at < scanLimit) {
      long header = memory.getLong(at);
      int length = Layout.length(header);
      int tag = Layout.tag(header);
      if (length >= STEP_BYTES / WORD && (tag < Layout.CLOSURE || tag == Layout.FRAMES)) {
        objectEnd = Math.toIntExact(at + Layout.size(header));
        inFrames = tag == Layout.FRAMES;
        at += WORD;
        break;
      }
      if (tag >= Layout.CLOSURE) {
        at = scanSpecial(at, header);
      } else {
        visitRange(at + WORD, at + WORD + length * WORD);
        at += WORD + length * WORD;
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
      copyLong(object, copy, Math.toIntExact(size));
    }
    free = copy + (int) size;
    memory.putLong(object, copy + shift);
    return (long) copy + shift;
  }

  private void copyLong(int object, int copy, int size) {
    if (size <= copyLimit - copy) {
      memory.put(copy, memory, object, size);
      return;
    }
    Objects.checkFromIndexSize(copy, size, memory.capacity());
    memory.putLong(copy, memory.getLong(object));
    owed = owed == null ? new ArrayDeque<>() : owed;
    owed.push(new Owed(object + WORD, copy + WORD, size - WORD));
    scanLimit = Math.min(scanLimit, copy);
  }
}
