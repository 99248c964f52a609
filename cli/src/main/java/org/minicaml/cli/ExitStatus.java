package org.minicaml.cli;

import org.minicaml.EvaluationException;
import org.minicaml.ExitException;
import org.minicaml.LimitException;
import org.minicaml.MiniCamlException;

/** What the process tells its parent. */
final class ExitStatus {
  static final int SUCCESS = 0;
  static final int FAILED = 1;
  static final int REFUSED = 2;
  static final int LIMIT = 3;

  /** What a shell reports of a process that SIGPIPE ended. */
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}

  static int of(MiniCamlException failure) {
    if (failure instanceof ExitException exit) {
      return exit.status();
    }
    if (failure instanceof LimitException) {
      return LIMIT;
    }
    return failure instanceof EvaluationException ? FAILED : REFUSED;
  }
}
