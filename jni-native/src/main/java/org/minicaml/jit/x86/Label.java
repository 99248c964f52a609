package org.minicaml.jit.x86;

/** A place in code. */
public final class Label {
  /** The bytes before it, not counting jumps, whose sizes are chosen last. */
  int position = -1;

  int jumpsBefore;
}
