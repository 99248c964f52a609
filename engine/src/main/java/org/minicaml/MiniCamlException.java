package org.minicaml;

import java.util.List;
import javax.script.ScriptException;

/**
 * Any failure of a script. Its message starts with {@code file:line:column} and shows the source
 * line and the script's call stack.
 */
public abstract sealed class MiniCamlException extends ScriptException
    permits CompilationException, InputException, EvaluationException, LimitException {
  private static final long serialVersionUID = 1;

  /** The error and its place. */
  private final Diagnostic diagnostic;

  /** The script's calls, innermost first. */
  private final Frame[] callStack;

  MiniCamlException(Diagnostic diagnostic, List<Frame> callStack) {
    super(diagnostic.message(), diagnostic.file(), diagnostic.line(), diagnostic.column());
    this.diagnostic = diagnostic;
    this.callStack = callStack.toArray(new Frame[0]);
  }

  /** Returns the error as data. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /**
   * Returns the script's calls, innermost first, or none if it was not running. Inlined calls are
   * shown, tail calls are not, and a deep stack is cut short.
   */
  public List<Frame> callStack() {
    return List.of(callStack);
  }

  @Override
  public String getMessage() {
    return diagnostic.rendered();
  }
}
