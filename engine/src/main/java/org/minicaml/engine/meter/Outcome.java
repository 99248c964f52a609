package org.minicaml.engine.meter;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.minicaml.CompilationException;
import org.minicaml.InputException;
import org.minicaml.LimitException;

/** How an evaluation ended: the values of the {@code outcome} tag. */
enum Outcome {
  SUCCESS,
  COMPILE_ERROR,
  INPUT_ERROR,
  ERROR,
  MEMORY_LIMIT,
  TIME_LIMIT,
  FUEL_LIMIT,
  OUTPUT_LIMIT,
  DEPTH_LIMIT,
  BUDGET_LIMIT,
  CANCELLED;

  static Outcome of(@Nullable Throwable failure) {
    if (failure == null) {
      return SUCCESS;
    }
    if (failure instanceof LimitException stopped) {
      return switch (stopped.limit()) {
        case MEMORY -> MEMORY_LIMIT;
        case TIME -> TIME_LIMIT;
        case FUEL -> FUEL_LIMIT;
        case OUTPUT -> OUTPUT_LIMIT;
        case DEPTH -> DEPTH_LIMIT;
        case BUDGET -> BUDGET_LIMIT;
        case CANCELLED -> CANCELLED;
      };
    }
    if (failure instanceof CompilationException) {
      return COMPILE_ERROR;
    }
    return failure instanceof InputException ? INPUT_ERROR : ERROR;
  }

  String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
