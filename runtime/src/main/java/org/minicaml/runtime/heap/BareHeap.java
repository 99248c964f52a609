package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Statics;

/**
 * A new {@link Heap} up to its first collection: the same nursery in the smallest arena, with no
 * roots, no collector and no way to grow. Whatever fits here fits there without collecting.
 */
public final class BareHeap {
  /** Stands for an object that there was no room for. No reference is negative. */
  public static final long NO_ROOM = -1;

  /** So many boxes, and a block of them, always have room. */
  public static final int MAX_BOXES = 100;

  private static final int WORD = Layout.WORD;
  private static final int NURSERY = Sizing.nursery(Arenas.SMALLEST, Integer.MAX_VALUE);

  /** A heap would collect before it made a larger object. */
  private static final int MAX_OBJECT = NURSERY / Sizing.LARGE_OBJECTS_PER_NURSERY;

  /** The end of the nursery. */
  public static final int LIMIT = Sizing.NURSERY_START + NURSERY;

  public static final int BOTTOM = Arenas.SMALLEST - WORD;

  /** All of the stack that is offered has to be cleared afterwards. */
  private static final int STACK_BYTES = 2048;

  /**
   * A heap in which a program has just been linked. Immutable.
   *
   * @param main the closure of the main function
   * @param statics the table of constants
   */
  public record Image(byte[] bytes, long main, long statics, int stackLimit, int stackEnd) {
    /** Returns null if the program's constants or frames are too large. */
    public static @Nullable Image of(Program program, int fp, long[] cells) {
      Statics statics = program.statics();
      if (statics.bytes() > MAX_OBJECT || program.largestFrame() > STACK_BYTES) {
        return null;
      }
      int main = Sizing.NURSERY_START + statics.bytes();
      ByteBuffer bytes = ByteBuffer.allocate(main + 2 * WORD).order(ByteOrder.LITTLE_ENDIAN);
      bytes.asLongBuffer().put(cells, 0, Cell.COUNT);
      statics.copyTo(bytes, Sizing.NURSERY_START, program.base());
      bytes.putLong(main, Layout.header(Layout.CLOSURE, 1, false));
      bytes.putLong(main + WORD, Layout.code(program.base(), 1));

      boolean pushesFrames = program.labelCount() > program.functions().size();
      int stackLimit = pushesFrames ? fp - STACK_BYTES : fp;
      return new Image(
          bytes.array(),
          (long) main - Layout.HEADER_OFFSET,
          statics.table() + Sizing.NURSERY_START,
          stackLimit,
          stackLimit - 2 * Heap.margin(program.largestFrame()));
    }
  }

  /** The next free byte of the nursery. */
  public int top;

  private final Image image;
  private final Arena arena;
  private final ByteBuffer memory;

  private BareHeap(Image image, Arena arena) {
    this.image = image;
    this.arena = arena;
    this.memory = arena.memory();
    memory.put(0, image.bytes());
    top = image.bytes().length;
  }

  /** Returns null if the limit is too low for a whole nursery, or if no idle arena is at hand. */
  public static @Nullable BareHeap take(Image image, long limitBytes) {
    Arena arena = Sizing.allowsNursery(NURSERY, limitBytes) ? Arenas.takeNearby() : null;
    return arena == null ? null : new BareHeap(image, arena);
  }

  public Image image() {
    return image;
  }

  public Arena arena() {
    return arena;
  }

  /** Returns the bytes of all the objects. */
  public int usedBytes() {
    return top - Sizing.NURSERY_START;
  }

  private long newObject(int tag, int length, int bytes) {
    int object = top;
    memory.putLong(object, Layout.header(tag, length, false));
    top = object + WORD + bytes;
    return (long) object - Layout.HEADER_OFFSET;
  }

  public long newBlock(int length) {
    return newObject(0, length, length * WORD);
  }

  public long newFloat(double number) {
    long box = newObject(Layout.FLOAT, 1, WORD);
    setField(box, 0, Double.doubleToRawLongBits(number));
    return box;
  }

  /** Makes a string of up to eight bytes, the first of them lowest in a word. */
  public long newShortString(long packed, int length) {
    long string = newObject(Layout.STRING, length, length == 0 ? 0 : WORD);
    setField(string, 0, packed);
    return string;
  }

  /** Returns {@link #NO_ROOM} rather than take the room that is kept for the boxes. */
  public long newString(byte[] content) {
    int bytes = (content.length + WORD - 1) & -WORD;
    if (WORD + bytes > MAX_OBJECT || top + bytes > LIMIT - MAX_OBJECT) {
      return NO_ROOM;
    }
    long string = newObject(Layout.STRING, content.length, bytes);
    memory.put((int) string + Layout.FIELDS_OFFSET, content);
    return string;
  }

  public long field(long reference, int index) {
    return memory.getLong((int) reference + Layout.FIELDS_OFFSET + index * WORD);
  }

  public void setField(long reference, int index, long value) {
    memory.putLong((int) reference + Layout.FIELDS_OFFSET + index * WORD, value);
  }

  public byte[] bytes(long string) {
    int length = Layout.length(memory.getLong((int) string + Layout.HEADER_OFFSET));
    byte[] content = new byte[Math.min(length, NURSERY)];
    memory.get((int) string + Layout.FIELDS_OFFSET, content);
    return content;
  }

  /** Clears the arena and gives it back. */
  public void release() {
    arena.clear(0, top);
    arena.clear(image.stackEnd(), Arenas.SMALLEST);
    arena.clearContext();
    Arenas.give(arena);
  }
}
