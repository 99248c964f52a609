package org.minicaml.compiler.source;

/** Shows the first line of a span with carets under it. Of a long line it shows a window. */
public final class Excerpt {
  private static final int WINDOW = 120;
  private static final int CONTEXT_BEFORE = 40;
  private static final String TAB = "    ";

  private final String text;
  private final StringBuilder shown = new StringBuilder();

  private Excerpt(String text) {
    this.text = text;
  }

  /** Returns two indented lines, the source and the carets, with no final newline. */
  public static String of(Span span) {
    Source source = span.source();
    int lineStart = source.lineStart(span.start());
    int lineEnd = source.lineEnd(span.start());
    Excerpt excerpt = new Excerpt(source.text());
    int from = Math.max(lineStart, Math.min(span.start() - CONTEXT_BEFORE, lineEnd - WINDOW));
    from = excerpt.boundary(from);
    int to = excerpt.boundary(Math.min(lineEnd, from + WINDOW));
    int markEnd = Math.min(span.end(), to);

    String before = from > lineStart ? "..." : "";
    int indent = before.length() + excerpt.show(from, span.start());
    int marked = excerpt.show(span.start(), markEnd);
    excerpt.show(markEnd, to);

    String number = "  " + span.line();
    String line = number + " | " + before + excerpt.shown + (to < lineEnd ? "..." : "");
    String gutter = " ".repeat(number.length()) + " | ";
    return line + "\n" + gutter + " ".repeat(indent) + "^".repeat(Math.max(1, marked));
  }

  /** Moves an offset out of the middle of a surrogate pair. */
  private int boundary(int offset) {
    boolean inside = offset > 0 && Character.isSupplementaryCodePoint(text.codePointAt(offset - 1));
    return inside ? offset - 1 : offset;
  }

  /** Shows some text and returns the number of terminal cells that it takes. */
  private int show(int from, int to) {
    int mark = shown.length();
    for (int at = from; at < to; ) {
      int codePoint = text.codePointAt(at);
      at += Character.charCount(codePoint);
      if (codePoint == '\t') {
        shown.append(TAB);
      } else {
        Printable.append(shown, codePoint);
      }
    }
    int cells = 0;
    for (int at = mark; at < shown.length(); ) {
      int codePoint = shown.codePointAt(at);
      at += Character.charCount(codePoint);
      cells += cells(codePoint);
    }
    return cells;
  }

  private static int cells(int codePoint) {
    if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean eastAsian =
        (codePoint >= 0x2E80 && codePoint <= 0xA4CF)
            || (codePoint >= 0xAC00 && codePoint <= 0xD7A3)
            || (codePoint >= 0xFF01 && codePoint <= 0xFF60)
            || (codePoint >= 0x20000 && codePoint <= 0x3FFFD);
    boolean emoji = codePoint >= 0x1F300 && codePoint <= 0x1FAFF;
    return eastAsian || emoji ? 2 : 1;
  }
}
