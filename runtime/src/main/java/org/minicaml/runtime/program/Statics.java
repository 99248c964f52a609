package org.minicaml.runtime.program;

import java.util.Arrays;
import java.util.List;

/**
 * The constant objects of a program, laid out as in an arena that starts with them. The last object
 * is a table of those that {@link Op#STATIC} names.
 */
public final class Statics {
  public static final Statics NONE = new Builder().build(List.of());

  private final long[] words;
  private final long table;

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
