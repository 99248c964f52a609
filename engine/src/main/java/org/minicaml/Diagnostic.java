package org.minicaml;

import java.io.Serializable;
import java.util.List;

/**
 * An error or a warning about a stretch of a script. Lines and columns count from 1, and a column
 * counts code points.
 *
 * @param severity whether the script is refused
 * @param file the name of the script
 * @param line the line of the first character
 * @param column the column of the first character
 * @param endLine the line of the last character
 * @param endColumn the column just after the last character
 * @param message what is wrong, without the position
 * @param hints what might put it right
 * @param rendered all of this for a person to read, with the source line and a caret
 */
public record Diagnostic(
    Severity severity,
    String file,
    int line,
    int column,
    int endLine,
    int endColumn,
    String message,
    List<String> hints,
    String rendered)
    implements Serializable {

  /** How much a diagnostic matters. */
  public enum Severity {
    /** The script is refused. */
    ERROR,
    /** The script runs, but may not do what its author meant. */
    WARNING
  }

  /** Copies the hints. */
  public Diagnostic {
    hints = List.copyOf(hints);
  }

  /** Returns {@link #rendered()}. */
  @Override
  public String toString() {
    return rendered;
  }
}
