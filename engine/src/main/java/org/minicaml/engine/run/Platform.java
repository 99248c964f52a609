package org.minicaml.engine.run;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.meter.Meters;
import org.minicaml.runtime.machine.Machine;

/**
 * What all the evaluations of one host have in common.
 *
 * @param clock null for the system's
 * @param json whether Java's values stand for JSON that a person wrote, or will read
 */
public record Platform(
    Machine.Options options,
    Access access,
    @Nullable Clock clock,
    @Nullable Meters meters,
    boolean json) {}
