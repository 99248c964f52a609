package org.minicaml;

import java.time.Duration;
import java.util.Optional;

/** What one evaluation used. Immutable. */
public interface Report {
  /** Returns the work done, in the units of {@link Limits#withFuel}. */
  long fuel();

  /** Returns the part of the fuel that was spent in native code. */
  long nativeFuel();

  /** Returns the most bytes of heap and stack that were in use at once. */
  long peakMemory();

  /** Returns the elapsed time, waiting included. */
  Duration time();

  /** Returns the number of garbage collections in the script's heap. */
  long collections();

  /** Returns how many of the script's functions had native code when it ended. */
  int nativeFunctions();

  /**
   * Returns the profile, if the evaluation was {@linkplain Evaluation#profiled() asked for one}.
   */
  Optional<Profile> profile();
}
