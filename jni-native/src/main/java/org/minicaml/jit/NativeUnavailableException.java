package org.minicaml.jit;

/** Native code cannot run in this process. The message says why, and what would help. */
public final class NativeUnavailableException extends Exception {
  private static final long serialVersionUID = 1;

  public NativeUnavailableException(String reason) {
    super(reason, null, false, false);
  }
}
