package org.minicaml.engine.run;

import java.time.Duration;
import org.minicaml.runtime.machine.Limits;

/** Where and under what limits an evaluation runs. The functions that it hands out inherit them. */
public record Conditions(Platform platform, Limits machineLimits, Streams.Provider streams) {

  /** Returns the public limits as the machine takes them. */
  public static Limits convert(org.minicaml.Limits limits) {
    Duration timeout = limits.timeout().orElse(null);
    return new Limits(
        limits.heap(),
        timeout == null ? Limits.NONE : timeout.toNanos(),
        limits.fuel().orElse(Limits.NONE),
        limits.maxOutput().orElse(Limits.NONE));
  }
}
