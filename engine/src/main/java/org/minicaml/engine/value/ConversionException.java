package org.minicaml.engine.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.minicaml.compiler.source.Printable;

/** A value does not convert. The path to it is added as the conversion unwinds. */
public final class ConversionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The steps that are shown at each end of a long path. */
  private static final int END_STEPS = 12;

  private static final int MAX_STEP_LENGTH = 80;

  private final transient Deque<String> outerSteps = new ArrayDeque<>();
  private final transient Deque<String> innerSteps = new ArrayDeque<>();
  private final transient List<String> hints;
  private boolean cut;

  /** Takes what follows the path in the message, such as "is null, but int is expected". */
  public ConversionException(String problem, String... hints) {
    super(problem, null, false, false);
    this.hints = List.of(hints);
  }

  ConversionException(String problem, Throwable cause) {
    super(problem, cause, false, false);
    this.hints = List.of();
  }

  /** Puts a step such as {@code order}, {@code .price} or {@code [3]} before the path so far. */
  public ConversionException within(String step) {
    if (innerSteps.size() < END_STEPS) {
      innerSteps.addFirst(step);
      return this;
    }
    outerSteps.addFirst(step);
    if (outerSteps.size() > END_STEPS) {
      outerSteps.removeLast();
      cut = true;
    }
    return this;
  }

  /** Returns the first step of the path, which is the name of an input or an argument. */
  public String origin() {
    return Objects.requireNonNullElse((outerSteps.isEmpty() ? innerSteps : outerSteps).peek(), "");
  }

  public List<String> hints() {
    return hints;
  }

  @Override
  public String getMessage() {
    StringBuilder message = new StringBuilder();
    for (String step : outerSteps) {
      message.append(Printable.line(step, MAX_STEP_LENGTH));
    }
    message.append(cut ? " ... " : "");
    for (String step : innerSteps) {
      message.append(Printable.line(step, MAX_STEP_LENGTH));
    }
    return message.append(' ').append(super.getMessage()).toString();
  }
}
