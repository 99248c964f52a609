package org.minicaml;

import java.util.List;

/** A script was refused: it has a syntax error or a type error, or is too large to compile. */
public final class CompilationException extends MiniCamlException {
  private static final long serialVersionUID = 1;

  /** Makes the exception for an error. */
  public CompilationException(Diagnostic error) {
    super(error, List.of());
  }
}
