package org.minicaml.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.Site;

/** Ends an evaluation at once. No handler of the script sees it, and the heap stays consistent. */
public final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why an evaluation ended. */
  public enum Reason {
    MEMORY,
    /** The memory that all scripts share is spent. */
    BUDGET,
    TIME,
    FUEL,
    OUTPUT,
    /** Calls between script and host are nested too deeply. */
    DEPTH,
    /** The thread was interrupted, or the host cancelled. */
    CANCELLED,
    /** The script called {@code exit}. */
    EXIT,
    /** An error that a script cannot catch, such as a {@code shift} with no {@code reset}. */
    ERROR
  }

  private final Reason reason;
  private final int exitStatus;
  private transient List<Site> callStack = List.of();

  public Abort(Reason reason, String message) {
    this(reason, message, 0, null);
  }

  private Abort(Reason reason, String message, int exitStatus, @Nullable Throwable cause) {
    super(message, cause, false, false);
    this.reason = reason;
    this.exitStatus = exitStatus;
  }

  public static Abort exit(int status) {
    return new Abort(Reason.EXIT, "exit " + status, status, null);
  }

  /** Reports that the heap held what no correct program puts there, which is the engine's fault. */
  public static Abort corrupt(RuntimeException cause) {
    return new Abort(Reason.ERROR, "internal error: the script's heap is corrupt", 0, cause);
  }

  public Reason reason() {
    return reason;
  }

  public int exitStatus() {
    return exitStatus;
  }

  /** Returns where the script was, innermost call first; empty if it was not running. */
  public List<Site> callStack() {
    return callStack;
  }

  /** Records where the script was, unless a call nested more deeply has done so. */
  public Abort at(List<Site> stack) {
    if (callStack.isEmpty()) {
      callStack = List.copyOf(stack);
    }
    return this;
  }
}
