package org.minicaml.cli;

/** The command cannot be carried out as given: a file is missing, say, or is not JSON. */
final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CommandException(String message) {
    super(message, null, false, false);
  }
}
