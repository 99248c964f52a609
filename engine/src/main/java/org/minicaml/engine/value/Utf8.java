package org.minicaml.engine.value;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.minicaml.runtime.data.Strings;
import org.minicaml.runtime.heap.JavaHeap;
import org.minicaml.runtime.heap.Values;

/** Converts between Java's text and a script's bytes, exactly or not at all. */
final class Utf8 {
  static final long NOT_PACKED = -1;

  private Utf8() {}

  /** Returns the bytes of a short ASCII string as a word, which saves making an array. */
  static long packAscii(String text) {
    if (text.length() > Long.BYTES) {
      return NOT_PACKED;
    }
    long packed = 0;
    for (int at = text.length() - 1; at >= 0; at--) {
      char next = text.charAt(at);
      if (next >= 0x80) {
        return NOT_PACKED;
      }
      packed = packed << Byte.SIZE | next;
    }
    return packed;
  }

  static byte[] encode(String text) {
    requirePairs(text, 0);
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Returns a long text in a form that is cheap to cut, once it is known to be well formed. */
  static CharSequence checked(Values values, CharSequence given) {
    boolean cheapToCut =
        given instanceof StringBuilder
            || given instanceof StringBuffer
            || given instanceof CharBuffer;
    CharSequence text = cheapToCut ? given : given.toString();
    for (int start = 0; start < text.length(); ) {
      int end = Strings.pieceEnd(text, start);
      requirePairs(text.subSequence(start, end).toString(), start);
      values.pace(end - start);
      start = end;
    }
    return text;
  }

  private static void requirePairs(String piece, int start) {
    for (int at = 0; at < piece.length(); at++) {
      if (Character.isSurrogate(piece.charAt(at))) {
        if (!Character.isSupplementaryCodePoint(piece.codePointAt(at))) {
          throw new ConversionException(
              "has half of a surrogate pair at index "
                  + (start + at)
                  + ", which UTF-8 cannot hold");
        }
        at++;
      }
    }
  }

  /** Returns a script's string, which has {@code length} bytes. */
  static String decode(Values values, long string, int length) {
    return length <= Strings.PIECE
        ? decode(values.bytes(string, 0, length))
        : decodeInPieces(values, string, length);
  }

  private static String decodeInPieces(Values values, long string, int length) {
    // The pieces and the whole exist at once. Each is a third smaller if a character is 3 bytes.
    JavaHeap.requireRoom(4L * length / 3);
    List<String> pieces = new ArrayList<>();
    for (int start = 0; start < length; ) {
      byte[] piece = Strings.piece(values, string, start, length);
      pieces.add(decode(piece));
      start += piece.length;
    }
    return JavaHeap.join(values, pieces, length);
  }

  static String decode(byte[] utf8) {
    String text = new String(utf8, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      try {
        StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(utf8));
      } catch (CharacterCodingException e) {
        throw new ConversionException(
            "is a string that is not UTF-8", "Bytes.of_string gives Java the bytes as they are.");
      }
    }
    return text;
  }
}
