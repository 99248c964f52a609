package org.minicaml.conformance;

import java.util.List;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.program.Site;

/**
 * All that one run of a script showed.
 *
 * @param message the exception, the error or the exit status
 * @param stack the script's own calls when it failed, innermost first
 */
record Run(
    String output, String errorOutput, End end, String message, List<Site> stack, long fuel) {

  /** How a run ended. */
  enum End {
    FINISHED,
    EXITED,
    /** By an uncaught exception, or an error that cannot be caught. */
    FAILED,
    OUT_OF_FUEL,
    OUT_OF_MEMORY,
    OUT_OF_TIME,
    OUT_OF_OUTPUT;

    static End of(Abort abort) {
      return switch (abort.reason()) {
        case EXIT -> EXITED;
        case ERROR -> FAILED;
        case FUEL -> OUT_OF_FUEL;
        case MEMORY -> OUT_OF_MEMORY;
        case TIME -> OUT_OF_TIME;
        case OUTPUT -> OUT_OF_OUTPUT;
        case BUDGET, DEPTH, CANCELLED -> throw abort;
      };
    }

    boolean isLimit() {
      return this != FINISHED && this != EXITED && this != FAILED;
    }
  }

  /** Returns the part that the language defines, which the interpreter must match. */
  Run meaning() {
    return new Run(output, errorOutput, end, message, List.of(), 0);
  }

  /** Returns the calls as {@code function:line}. */
  List<String> calls() {
    return stack.stream().map(site -> site.function() + ":" + site.line()).toList();
  }

  @Override
  public String toString() {
    String shown = output.length() > 2000 ? output.substring(0, 2000) + "..." : output;
    return "%s %s at %s, fuel %d, output:%n%s%s"
        .formatted(end, message, calls(), fuel, shown, errorOutput);
  }
}
