package org.minicaml.compiler.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The text of a script or of a library file, with the name that messages give it. Thread-safe.
 *
 * <p>A leading byte-order mark is dropped and CRLF becomes LF, so that a script means the same
 * however it was saved, even inside a string that spans lines.
 */
public final class Source {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String name;
  private final String text;
  private final boolean library;
  private volatile @Nullable Index index;

  private Source(String name, String text, boolean library) {
    this.name = name;
    this.text = (text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text).replace("\r\n", "\n");
    this.library = library;
  }

  /** Returns a script. */
  public static Source of(String name, String text) {
    return new Source(name, text, false);
  }

  /** Returns a file of the library, which may declare {@code external}s. */
  public static Source library(String name, String text) {
    return new Source(name, text, true);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public boolean isLibrary() {
    return library;
  }

  /** Returns the text from offset {@code start} up to {@code end}. */
  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  /** Returns the line that holds an offset, counted from 1. */
  public int line(int offset) {
    return countBelow(index().lineStarts, offset + 1);
  }

  /** Returns the column of an offset in code points, counted from 1. */
  public int column(int offset) {
    int start = lineStart(offset);
    int[] pairs = index().surrogatePairs;
    return offset - start - (countBelow(pairs, offset) - countBelow(pairs, start)) + 1;
  }

  /** Returns the offset at which the line that holds {@code offset} starts. */
  public int lineStart(int offset) {
    return index().lineStarts[line(offset) - 1];
  }

  /** Returns the offset of the end of the line that holds {@code offset}, before its newline. */
  public int lineEnd(int offset) {
    int[] starts = index().lineStarts;
    int line = line(offset);
    return line < starts.length ? starts[line] - 1 : text.length();
  }

  @Override
  public String toString() {
    return name;
  }

  private static int countBelow(int[] ascending, int bound) {
    int found = Arrays.binarySearch(ascending, bound);
    return found >= 0 ? found : -found - 1;
  }

  private Index index() {
    Index known = index;
    if (known == null) {
      known = new Index(text);
      index = known;
    }
    return known;
  }

  /** The offsets that make finding a line and column logarithmic, however long the line. */
  private static final class Index {
    final int[] lineStarts;
    final int[] surrogatePairs;

    Index(String text) {
      int[] starts = new int[16];
      int lines = 1;
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        if (lines == starts.length) {
          starts = Arrays.copyOf(starts, 2 * lines);
        }
        starts[lines++] = at + 1;
      }
      lineStarts = Arrays.copyOf(starts, lines);
      surrogatePairs = new int[text.length() - text.codePointCount(0, text.length())];
      for (int at = 0, found = 0; found < surrogatePairs.length; at++) {
        if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
          surrogatePairs[found++] = at;
        }
      }
    }
  }
}
