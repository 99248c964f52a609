package org.minicaml;

import java.util.List;

/** A script was stopped. No handler of its own ran, and the next evaluation is unharmed. */
public final class LimitException extends MiniCamlException {
  private static final long serialVersionUID = 1;

  /** Why a script was stopped. */
  public enum Limit {
    /** It needed more than {@link Limits#heap()}. The message says "memory limit". */
    MEMORY,
    /** It ran past {@link Limits#timeout()}. The message says "time limit". */
    TIME,
    /** It used up {@link Limits#fuel()}. The message says "fuel limit". */
    FUEL,
    /** It printed more than {@link Limits#maxOutput()}. The message says "output limit". */
    OUTPUT,
    /** Calls between script and host were nested too deeply. */
    DEPTH,
    /** The memory that all scripts share, {@code minicaml.budget}, was spent. */
    BUDGET,
    /** The host cancelled it, or interrupted its thread, which stays interrupted. */
    CANCELLED
  }

  /** The limit that was reached. */
  private final Limit limit;

  /** Makes the exception for a limit, at the place where the script was. */
  public LimitException(Limit limit, Diagnostic error, List<Frame> callStack) {
    super(error, callStack);
    this.limit = limit;
  }

  /** Returns the limit that was reached. */
  public Limit limit() {
    return limit;
  }
}
