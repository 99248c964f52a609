package org.minicaml.cli;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minicaml.Diagnostic;

/** Colours a rendered diagnostic: its heading, the carets and the hints. */
final class DiagnosticColours {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "36";

  private static final Pattern HEADING = Pattern.compile("(.*?:\\d+:\\d+: )(error:|warning:)(.*)");
  private static final Pattern CARETS = Pattern.compile("( +\\| +)(\\^+)");
  private static final Pattern HINT = Pattern.compile("( +)(hint:)(.*)");

  private DiagnosticColours() {}

  static String paint(Diagnostic diagnostic) {
    String colour = diagnostic.severity() == Diagnostic.Severity.ERROR ? RED : YELLOW;
    StringJoiner painted = new StringJoiner("\n");
    diagnostic.rendered().lines().forEach(line -> painted.add(paintLine(line, colour)));
    return painted.toString();
  }

  private static String paintLine(String line, String colour) {
    Matcher heading = HEADING.matcher(line);
    if (!line.startsWith(" ") && heading.matches()) {
      return heading.group(1) + in(colour, heading.group(2)) + in(BOLD, heading.group(3));
    }
    Matcher carets = CARETS.matcher(line);
    if (carets.matches()) {
      return carets.group(1) + in(colour, carets.group(2));
    }
    Matcher hint = HINT.matcher(line);
    return hint.matches() ? hint.group(1) + in(CYAN, hint.group(2)) + hint.group(3) : line;
  }

  private static String in(String style, String text) {
    return "\033[" + style + "m" + text + "\033[0m";
  }
}
