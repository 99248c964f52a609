package org.minicaml.runtime.builtin;

import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.machine.World;

/**
 * What a running builtin can reach. A builtin raises no script exception: it returns a value that
 * says it failed, and its wrapper in the library raises.
 */
public interface BuiltinCall {
  /** Returns an argument. It is a root, so read it again after an allocation. */
  long argument(int index);

  Values values();

  World world();

  /**
   * Charges for work that is about to be done, one unit for about a nanosecond, and ends the
   * evaluation if that passes the fuel limit or the deadline has come. Charge long work in pieces.
   */
  void charge(long fuel);

  /** Counts bytes that are about to be written against the output limit. */
  void chargeOutput(long bytes);
}
