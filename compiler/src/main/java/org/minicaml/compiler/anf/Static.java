package org.minicaml.compiler.anf;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.minicaml.runtime.program.Layout;

/** An immutable object whose words are all known. It is equal only to itself. */
public final class Static implements Atom {
  private static final int SHOWN = 40;

  private final long header;
  private final List<Atom> fields;

  /** The fields are constants, code and other static objects. */
  public Static(long header, List<Atom> fields) {
    this.header = header;
    this.fields = List.copyOf(fields);
  }

  public static Static block(int tag, List<Atom> fields) {
    return new Static(Layout.header(tag, fields.size(), false), fields);
  }

  /** Returns a string that has one byte for each {@code char}. */
  public static Static string(String bytes) {
    List<Atom> words = new ArrayList<>(bytes.length() / Layout.WORD + 1);
    for (int start = 0; start < bytes.length(); start += Layout.WORD) {
      long word = 0;
      for (int i = Math.min(start + Layout.WORD, bytes.length()) - 1; i >= start; i--) {
        word = word << Byte.SIZE | (bytes.charAt(i) & 0xFF);
      }
      words.add(Atom.word(word));
    }
    return new Static(Layout.header(Layout.STRING, bytes.length(), false), words);
  }

  public long header() {
    return header;
  }

  public int tag() {
    return Layout.tag(header);
  }

  public List<Atom> fields() {
    return fields;
  }

  public int byteAt(int index) {
    long word = ((Constant) fields.get(index / Layout.WORD)).bits();
    return (int) (word >>> (index % Layout.WORD * Byte.SIZE)) & 0xFF;
  }

  @Override
  public Sort sort() {
    return tag() == Layout.FLOAT ? Sort.BOXED_FLOAT : Sort.NOT_FLOAT;
  }

  @Override
  public String toString() {
    return describe(3);
  }

  private String describe(int depth) {
    if (tag() == Layout.STRING) {
      return quoted();
    }
    StringJoiner text = new StringJoiner(" ", "[" + tag() + ": ", "]");
    int shown = depth == 0 ? 0 : Math.min(fields.size(), SHOWN);
    for (Atom field : fields.subList(0, shown)) {
      text.add(field instanceof Static inner ? inner.describe(depth - 1) : field.toString());
    }
    return (shown < fields.size() ? text.add("...") : text).toString();
  }

  private String quoted() {
    StringBuilder text = new StringBuilder("\"");
    int length = Layout.length(header);
    for (int i = 0; i < Math.min(length, SHOWN); i++) {
      int c = byteAt(i);
      if (c >= ' ' && c <= '~' && c != '"' && c != '\\') {
        text.append((char) c);
      } else {
        text.append('\\').append(c / 100).append(c / 10 % 10).append(c % 10);
      }
    }
    return text.append(length > SHOWN ? "\"..." : "\"").toString();
  }
}
