package org.minicaml.conformance;

import java.time.Clock;
import java.util.List;
import org.minicaml.runtime.machine.World;

/** A world with no input, for tests that watch a script's writes and polls. */
interface EmptyWorld extends World {
  @Override
  default void flush(int channel) {}

  @Override
  default int read() {
    return -1;
  }

  @Override
  default List<String> arguments() {
    return List.of();
  }

  @Override
  default Clock clock() {
    return Clock.systemUTC();
  }
}
