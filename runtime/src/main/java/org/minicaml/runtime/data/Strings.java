package org.minicaml.runtime.data;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.minicaml.runtime.heap.Values;

/** Cuts long text into pieces of whole characters, so that limits are checked between them. */
public final class Strings {
  /** The most bytes or chars in a piece. */
  public static final int PIECE = 1 << 16;

  /** A character has at most this many bytes after its first. */
  private static final int MAX_CONTINUATION = 3;

  private Strings() {}

  /** Returns where the piece of a Java text that begins at {@code start} ends. */
  public static int pieceEnd(CharSequence text, int start) {
    if (text.length() - start <= PIECE) {
      return text.length();
    }
    int end = start + PIECE;
    return Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end;
  }

  /**
   * Copies the first piece of a range of a script's string. The range is UTF-8 exactly if all its
   * pieces are.
   */
  public static byte[] piece(Values values, long string, int start, int end) {
    int count = end - start;
    if (count > PIECE) {
      byte[] edge = values.bytes(string, start + PIECE - MAX_CONTINUATION, MAX_CONTINUATION + 1);
      int cut = MAX_CONTINUATION;
      while (cut > 0 && (edge[cut] & 0xC0) == 0x80) {
        cut--;
      }
      count = PIECE - MAX_CONTINUATION + cut;
      values.pace(count);
    }
    return values.bytes(string, start, count);
  }

  /** Returns the length of a text in UTF-8, if a string of that length could fit in the heap. */
  public static int encodedLength(Values values, CharSequence text) {
    Encoder pieces = new Encoder(text);
    long length = 0;
    for (byte[] piece = pieces.get(); piece.length > 0; piece = pieces.get()) {
      length += piece.length;
      values.requireRoom(length);
      values.pace(piece.length);
    }
    return (int) length;
  }

  /** Makes a string of a text whose {@link #encodedLength} is known, with no whole copy in Java. */
  public static long write(Values values, CharSequence text, int encodedLength) {
    return values.newString(encodedLength, new Encoder(text));
  }

  /** Gives a text as UTF-8, and then empty arrays. */
  private static final class Encoder implements Supplier<byte[]> {
    private final CharSequence text;
    private int position;

    Encoder(CharSequence text) {
      this.text = text;
    }

    @Override
    public byte[] get() {
      int start = position;
      position = pieceEnd(text, start);
      return text.subSequence(start, position).toString().getBytes(StandardCharsets.UTF_8);
    }
  }
}
