package org.minicaml.compiler.source;

import java.util.ArrayList;
import java.util.List;

/**
 * An error or a warning about a place in a script.
 *
 * <p>The message and the hints may have several lines. They quote the script, so they are cut to a
 * bounded length and their control characters are made visible.
 */
public record Diagnostic(Severity severity, Span span, String message, List<String> hints) {
  /** Room for two large types, and little enough for a log. */
  public static final int MAX_MESSAGE_LENGTH = 4000;

  private static final int MAX_HINT_LENGTH = 1000;
  private static final int MAX_HINTS = 5;
  private static final int MAX_FILE_NAME_LENGTH = 500;

  /** Whether the script is refused. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public Diagnostic {
    message = Printable.lines(message, MAX_MESSAGE_LENGTH);
    List<String> printable = new ArrayList<>();
    for (String hint : hints.subList(0, Math.min(hints.size(), MAX_HINTS))) {
      printable.add(Printable.lines(hint, MAX_HINT_LENGTH));
    }
    hints = List.copyOf(printable);
  }

  public static Diagnostic error(Span span, String message, String... hints) {
    return new Diagnostic(Severity.ERROR, span, message, List.of(hints));
  }

  public static Diagnostic warning(Span span, String message, String... hints) {
    return new Diagnostic(Severity.WARNING, span, message, List.of(hints));
  }

  /** Returns this diagnostic with one more hint. */
  public Diagnostic withHint(String hint) {
    List<String> more = new ArrayList<>(hints);
    more.add(hint);
    return new Diagnostic(severity, span, message, more);
  }

  /**
   * Returns the text for a person to read, with no final newline.
   *
   * <pre>
   * rule.ml:2:9: error: Unbound value prize
   *   2 | let x = prize + 1
   *     |         ^^^^^
   *   hint: Did you mean price?
   * </pre>
   */
  public String render() {
    StringBuilder out = new StringBuilder(Printable.line(span.file(), MAX_FILE_NAME_LENGTH));
    out.append(':').append(span.line()).append(':').append(span.column());
    out.append(severity == Severity.ERROR ? ": error: " : ": warning: ");
    out.append(message.replace("\n", "\n  "));
    if (!span.source().text().isEmpty()) {
      out.append('\n').append(Excerpt.of(span));
    }
    for (String hint : hints) {
      out.append("\n  hint: ").append(hint.replace("\n", "\n        "));
    }
    return out.toString();
  }
}
