package org.minicaml.runtime.machine;

import java.time.Clock;
import java.util.List;

/** All that a script can see of the outside, apart from its inputs and host functions. */
public interface World {
  /** Writes to standard output (channel 1) or standard error (channel 2). */
  void write(int channel, byte[] bytes);

  void flush(int channel);

  /** Returns the next byte of standard input, or -1 at its end. */
  int read();

  /** Returns {@code Sys.argv}. */
  List<String> arguments();

  Clock clock();

  /** Returns whether the host has asked for the evaluation to stop. Asked once a slice. */
  boolean cancelled();

  /** Returns how much of the time limit was gone before the machine started. */
  default long nanosSpent() {
    return 0;
  }
}
