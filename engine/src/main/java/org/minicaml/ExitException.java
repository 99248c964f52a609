package org.minicaml;

import java.util.List;

/**
 * A script called {@code exit}. Status 0 is thrown only where the host asked for a typed result;
 * elsewhere the result is null.
 */
public final class ExitException extends EvaluationException {
  private static final long serialVersionUID = 1;

  /** The argument of {@code exit}. */
  private final int status;

  /** Makes the exception for a status, at the place of the call. */
  public ExitException(int status, Diagnostic error, List<Frame> callStack) {
    super(error, callStack);
    this.status = status;
  }

  /** Returns the argument of {@code exit}. */
  public int status() {
    return status;
  }
}
