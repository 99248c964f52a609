package org.minicaml;

import java.util.Objects;

/** Carries a script's failure out of a Java method that cannot throw a {@code ScriptException}. */
public final class UncheckedScriptException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Wraps a failure, and takes its message. */
  public UncheckedScriptException(MiniCamlException cause) {
    super(cause.getMessage(), cause);
  }

  /** Returns the script's failure. */
  @Override
  public synchronized MiniCamlException getCause() {
    return (MiniCamlException) Objects.requireNonNull(super.getCause());
  }
}
