package org.minicaml.engine.value;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.runtime.data.Strings;
import org.minicaml.runtime.heap.JavaHeap;
import org.minicaml.runtime.heap.Values;

/** Text that grows in pieces and polls as it does. One buffer would be copied whole to grow. */
final class LongText {
  /** Spelling a character, such as a digit of a huge decimal, can take as long as copying this. */
  private static final int CHARACTER_BYTES = 64;

  private final Values values;
  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder last = new StringBuilder();
  private long length;

  LongText(Values values) {
    this.values = values;
  }

  long length() {
    return length;
  }

  void append(String text) {
    values.pace((long) CHARACTER_BYTES * text.length());
    length += text.length();
    last.append(text);
    if (last.length() >= Strings.PIECE) {
      // The pieces and the whole will exist at once.
      JavaHeap.requireRoom(2 * length);
      endPiece();
    }
  }

  String whole() {
    endPiece();
    return JavaHeap.join(values, pieces, length);
  }

  void clear() {
    pieces.clear();
    last.setLength(0);
    length = 0;
  }

  private void endPiece() {
    pieces.add(last.toString());
    last.setLength(0);
  }
}
