package org.minicaml.runtime.program;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constant objects of a program, laid out as in an arena that starts with them. The last object
 * is a table of those that {@link Op#STATIC} names.
 */
public final class Statics {
  public static final Statics NONE = new Builder().build(List.of());

  private final long[] words;
  private final long table;

  /** The last copy that was asked for. Fresh heaps all ask for the same one. */
  private volatile @Nullable Placed placed;

  private record Placed(int start, int base, byte[] image) {}

  private Statics(long[] words, long table) {
    this.words = words;
    this.table = table;
  }

  public int bytes() {
    return words.length * Layout.WORD;
  }

  /** Returns a word of the image. Its references count from 0, and so do its labels. */
  public long word(int index) {
    return words[index];
  }

  /** Writes the objects at an offset of an arena, for a program whose first label is base. */
  public void copyTo(ByteBuffer memory, int start, int base) {
    Placed last = placed;
    if (last == null || last.start() != start || last.base() != base) {
      last = new Placed(start, base, relocate(start, base));
      placed = last;
    }
    memory.put(start, last.image());
  }

  private byte[] relocate(int start, int base) {
    ByteBuffer image = ByteBuffer.allocate(bytes()).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < words.length; ) {
      long header = words[at];
      int end = at++ + (int) Layout.size(header) / Layout.WORD;
      int tag = Layout.tag(header);
      image.putLong(header);
      if (tag == Layout.CLOSURE) {
        image.putLong(words[at++] + Layout.code(base, 0));
      }
      for (; at < end; at++) {
        boolean moves = tag < Layout.FIRST_RAW && Layout.isReference(words[at]);
        image.putLong(moves ? words[at] + start : words[at]);
      }
    }
    return image.array();
  }

  /** Returns the reference to the table. */
  public long table() {
    return table;
  }

  /** Lays out objects one after another. */
  public static final class Builder {
    private long[] words = new long[16];
    private int size;

    /** Adds an object and returns the reference to it. */
    public long add(long header, long[] fields) {
      long reference = (long) size * Layout.WORD + 1;
      if (size + fields.length >= words.length) {
        words = Arrays.copyOf(words, 2 * (size + fields.length + 1));
      }
      words[size++] = header;
      System.arraycopy(fields, 0, words, size, fields.length);
      size += fields.length;
      return reference;
    }

    public Statics build(List<Long> named) {
      if (named.isEmpty()) {
        return new Statics(new long[0], Layout.UNIT);
      }
      long[] fields = new long[named.size()];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = named.get(i);
      }
      long table = add(Layout.header(0, fields.length, false), fields);
      return new Statics(Arrays.copyOf(words, size), table);
    }
  }
}
