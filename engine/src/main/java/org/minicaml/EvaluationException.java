package org.minicaml;

import java.util.List;

/**
 * A script failed while it ran: it raised an exception that it did not catch, misused a control
 * operator, or gave a result that does not convert. If a host function threw, that exception is the
 * {@linkplain #getCause() cause}.
 */
public sealed class EvaluationException extends MiniCamlException permits ExitException {
  private static final long serialVersionUID = 1;

  /** Makes the exception for an error and the script's calls, innermost first. */
  public EvaluationException(Diagnostic error, List<Frame> callStack) {
    super(error, callStack);
  }
}
