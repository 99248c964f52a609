package org.minicaml.compiler.source;

/** Makes a user's text safe to show: bounded, and unable to steer a terminal or reorder a line. */
public final class Printable {
  private static final String CUT = "...";

  private Printable() {}

  /** Returns the text as one line of at most {@code limit} characters. */
  public static String line(String text, int limit) {
    return clean(text, limit, false);
  }

  /** Returns the text with its line breaks, in at most {@code limit} characters. */
  public static String lines(String text, int limit) {
    return clean(text, limit, true);
  }

  /** Appends a character, or an escape if it is invisible or controls the display. */
  static void append(StringBuilder out, int codePoint) {
    if (isHidden(codePoint)) {
      out.append("\\u{").append(Integer.toHexString(codePoint)).append('}');
    } else {
      out.appendCodePoint(codePoint);
    }
  }

  private static String clean(String text, int limit, boolean keepNewlines) {
    StringBuilder out = new StringBuilder();
    int lastFit = 0;
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      at += Character.charCount(codePoint);
      if (codePoint == '\n' && keepNewlines) {
        out.append('\n');
      } else {
        append(out, codePoint);
      }
      if (out.length() > limit) {
        return out.substring(0, lastFit) + CUT;
      }
      if (out.length() <= limit - CUT.length()) {
        lastFit = out.length();
      }
    }
    return out.toString();
  }

  private static boolean isHidden(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
