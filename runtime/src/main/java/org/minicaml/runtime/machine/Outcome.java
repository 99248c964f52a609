package org.minicaml.runtime.machine;

/** Why a machine has stopped. A limit is no outcome: it is thrown. */
public enum Outcome {
  RETURNED,
  RAISED,
  /** The script waits for the answer of a host function. */
  HOST_CALL
}
