package org.minicaml;

import java.util.List;

/** An input or an argument is missing, or is not what the script needs. Nothing has run. */
public final class InputException extends MiniCamlException {
  private static final long serialVersionUID = 1;

  /** Makes the exception for an error at the place where the script uses the value. */
  public InputException(Diagnostic error) {
    super(error, List.of());
  }
}
