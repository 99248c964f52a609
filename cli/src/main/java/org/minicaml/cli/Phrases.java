package org.minicaml.cli;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.parser.Parser;

/** Where the REPL's phrases come from. */
interface Phrases {
  /** Returns the next phrase, or null at the end of the input. */
  @Nullable String next();

  /**
   * Tells whether the lines so far are to be run. A single line is, unless it is unfinished.
   * Several wait for {@code ;;} or an empty line, since a match can always take another case.
   */
  static boolean isReady(String lines) {
    if (lines.stripLeading().startsWith("#")) {
      return true;
    }
    int lastBreak = lines.lastIndexOf('\n');
    return (lastBreak < 0 || mayEndPhrase(lines.substring(lastBreak + 1)))
        && !Parser.isIncomplete(lines);
  }

  static boolean mayEndPhrase(String line) {
    return line.isBlank() || line.stripTrailing().endsWith(";;");
  }
}
