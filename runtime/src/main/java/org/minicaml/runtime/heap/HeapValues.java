package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Statics;

/** The view that Java code has of a script's heap. It stays valid while the script is parked. */
public final class HeapValues implements Values {
  private static final int WORD = Layout.WORD;

  /** A handle is padded to about what its entry and a small object cost on the Java heap. */
  private static final int HANDLE_WORDS = 7;

  /** The work between two polls: a millisecond, if the system has yet to find the pages. */
  private static final int POLL_BYTES = 256 << 10;

  /** A fill copies the object's start again and again, so that should stay in the cache. */
  private static final int FILL_BYTES = 16 << 10;

  private @Nullable Heap heap;
  private long unpolledBytes;

  public void attach(@Nullable Heap heap) {
    this.heap = heap;
  }

  private Heap heap() {
    return unsettled().settle();
  }

  /** Cleaning up after a limit must not wait for a collection that the limit cut short. */
  private Heap unsettled() {
    return Objects.requireNonNull(heap, "the machine is closed or parked");
  }

  private static int offset(long reference, int field) {
    return (int) reference + Layout.FIELDS_OFFSET + field * WORD;
  }

  private long header(long reference) {
    return heap().memory.getLong((int) reference + Layout.HEADER_OFFSET);
  }

  @Override
  public int tag(long reference) {
    return Layout.tag(header(reference));
  }

  @Override
  public int length(long reference) {
    return Layout.length(header(reference));
  }

  @Override
  public long field(long reference, int index) {
    return heap().memory.getLong(offset(reference, index));
  }

  @Override
  public void setField(long reference, int index, long value) {
    heap().store(offset(reference, index), value);
  }

  @Override
  public double floatField(long reference, int index) {
    return heap().memory.getDouble(offset(reference, index));
  }

  @Override
  public void setFloatField(long reference, int index, double number) {
    heap().memory.putDouble(offset(reference, index), number);
  }

  @Override
  public byte[] bytes(long reference, int start, int count) {
    ByteBuffer memory = heap().memory;
    int from = offset(reference, 0) + start;
    Objects.checkFromIndexSize(from, count, memory.capacity());
    if (count > POLL_BYTES) {
      return bytesInPieces(memory, from, count);
    }
    byte[] bytes = new byte[count];
    memory.get(from, bytes);
    return bytes;
  }

  private byte[] bytesInPieces(ByteBuffer memory, int from, int count) {
    byte[] bytes = (byte[]) JavaHeap.newArray(this, byte.class, 1, count);
    for (int done = 0; done < count; done += POLL_BYTES) {
      poll();
      memory.get(from + done, bytes, done, Math.min(POLL_BYTES, count - done));
    }
    return bytes;
  }

  @Override
  public Object handle(long reference) {
    return heap().handles.get((int) field(reference, 0));
  }

  /** Makes an object whose fields are not yet set. */
  private long newObject(int tag, long length, boolean mutable) {
    Heap heap = heap();
    heap.requireRoom(length);
    long header = Layout.header(tag, length, mutable);
    int object = heap.allocate(Layout.size(header));
    heap.memory.putLong(object, header);
    return (long) object - Layout.HEADER_OFFSET;
  }

  @Override
  public long newBlock(int tag, long length, boolean mutable) {
    long block = newObject(tag, length, mutable);
    fill(block, 0);
    return block;
  }

  /** Sets every word of a new object. Nothing may refer to it yet, since a limit can stop this. */
  public void fill(long object, long word) {
    ByteBuffer memory = heap().memory;
    int start = offset(object, 0);
    int bytes = (int) Layout.size(header(object)) - WORD;
    int done = Math.min(bytes, Layout.SMALL_BYTES);
    for (int i = 0; i < done; i += WORD) {
      memory.putLong(start + i, word);
    }
    if (done < bytes) {
      repeat(memory, start, done, bytes);
    }
  }

  /** Repeats the first {@code filled} bytes of a range throughout it. */
  private void repeat(ByteBuffer memory, int start, int filled, int bytes) {
    for (int done = filled; done < bytes; ) {
      int step = Math.min(Math.min(done, FILL_BYTES), bytes - done);
      pace(step);
      memory.put(start + done, memory, start, step);
      done += step;
    }
  }

  @Override
  public long newFloat(double number) {
    return newBoxedInteger(Layout.FLOAT, Double.doubleToRawLongBits(number));
  }

  @Override
  public long newBoxedInteger(int tag, long number) {
    long box = newObject(tag, 1, false);
    heap().memory.putLong(offset(box, 0), number);
    return box;
  }

  @Override
  public long newBytes(int tag, byte[] content, boolean mutable) {
    long object = newPadded(tag, content.length, mutable);
    ByteBuffer memory = heap().memory;
    int done = 0;
    for (; content.length - done > POLL_BYTES; done += POLL_BYTES) {
      memory.put(offset(object, 0) + done, content, done, POLL_BYTES);
      poll();
    }
    memory.put(offset(object, 0) + done, content, done, content.length - done);
    return object;
  }

  @Override
  public long newString(int length, Supplier<byte[]> pieces) {
    long string = newPadded(Layout.STRING, length, false);
    for (int done = 0; done < length; ) {
      byte[] piece = pieces.get();
      if (piece.length == 0 || piece.length > length - done) {
        throw new ConcurrentModificationException("the text changed while it was read");
      }
      pace(piece.length);
      heap().memory.put(offset(string, 0) + done, piece);
      done += piece.length;
    }
    return string;
  }

  /** Makes an object of bytes, of which only the padding is set. */
  private long newPadded(int tag, int length, boolean mutable) {
    long object = newObject(tag, length, mutable);
    if (length % WORD != 0) {
      heap().memory.putLong(offset(object, length / WORD), 0);
    }
    return object;
  }

  @Override
  public long newShortString(long packed, int length) {
    long string = newObject(Layout.STRING, length, false);
    if (length > 0) {
      heap().memory.putLong(offset(string, 0), packed);
    }
    return string;
  }

  @Override
  public long newHandle(Object object) {
    long handle = newBlock(Layout.HANDLE, HANDLE_WORDS, false);
    Heap heap = heap();
    if (heap.handles.isEmpty()) {
      heap.handles = new ArrayList<>();
    }
    heap.memory.putLong(offset(handle, 0), heap.handles.size());
    heap.handles.add(object);
    return handle;
  }

  /** Copies a program's constants into the heap, and returns the closure of its main function. */
  public long link(Program program) {
    Heap heap = heap();
    heap.running = program;
    heap.admitFrames(program.largestFrame());
    if (heap.linked.indexOf(program.base()) < 0) {
      heap.linked.add(program, copyStatics(program));
    }
    long main = newObject(Layout.CLOSURE, 1, false);
    heap.memory.putLong(offset(main, 0), Layout.code(program.base(), 1));
    return main;
  }

  private long copyStatics(Program program) {
    Statics statics = program.statics();
    if (statics.bytes() == 0) {
      return Layout.UNIT;
    }
    int start = heap().allocate(statics.bytes());
    statics.copyTo(heap().memory, start, program.base());
    return statics.table() + start;
  }

  @Override
  public void requireRoom(long bytes) {
    heap().requireRoom(bytes);
  }

  @Override
  public void poll() {
    unpolledBytes = 0;
    unsettled().poll.run();
  }

  @Override
  public void pace(long bytes) {
    unpolledBytes += bytes;
    if (unpolledBytes >= POLL_BYTES) {
      poll();
    }
  }

  @Override
  public int push(long value) {
    return heap().push(value);
  }

  @Override
  public long root(int index) {
    return heap().roots[index];
  }

  @Override
  public void setRoot(int index, long value) {
    heap().roots[index] = value;
  }

  @Override
  public int rootCount() {
    return unsettled().rootCount;
  }

  @Override
  public void popTo(int count) {
    unsettled().rootCount = count;
  }
}
