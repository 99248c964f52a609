package org.minicaml;

import java.util.List;

/**
 * Where an evaluation spent its fuel and allocated its memory.
 *
 * @param samples one for each distinct call stack, the costliest in fuel first
 */
public record Profile(List<Sample> samples) {

  /** Copies the list. */
  public Profile {
    samples = List.copyOf(samples);
  }

  /**
   * What was spent in the innermost frame of one call stack.
   *
   * @param callStack the calls, innermost first
   * @param fuel the fuel spent there
   * @param allocatedBytes the bytes allocated there
   */
  public record Sample(List<Frame> callStack, long fuel, long allocatedBytes) {
    /** Copies the list. */
    public Sample {
      callStack = List.copyOf(callStack);
    }
  }
}
