package org.minicaml.engine.compile;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.meter.Meters;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Session;
import org.minicaml.engine.value.ScalarCall;
import org.minicaml.runtime.heap.BareHeap;
import org.minicaml.runtime.machine.NativeTier;
import org.minicaml.runtime.machine.Sprint;

/**
 * Tries a hot script as a {@link Sprint} before a session is made for it. That suits a rule: it
 * takes scalars, gives one, uses no definitions, and ends soon. Thread-safe.
 */
final class Sprinter {
  /** A script that always fails is still tried once in two to this power. */
  private static final int MAX_DOUBT = 8;

  private final Sprint sprint;
  private final ScalarCall.Signature signature;

  /** Grows with each failure. Threads may race for it, and none writes it in a steady state. */
  private int doubt;

  private Sprinter(Sprint sprint, ScalarCall.Signature signature) {
    this.sprint = sprint;
    this.signature = signature;
  }

  /** Returns null for a script that no sprint can run. */
  static @Nullable Sprinter of(Unit unit) {
    if (unit.usesScope()) {
      return null;
    }
    ScalarCall.Signature signature =
        ScalarCall.Signature.of(unit.inputs, unit.result, unit.target, unit.key.persistent());
    Sprint sprint = signature == null ? null : Sprint.of(unit.program);
    return signature == null || sprint == null ? null : new Sprinter(sprint, signature);
  }

  /** Returns the result and records the evaluation, or returns null having done nothing. */
  @Nullable Object attempt(@Nullable Object[] inputs, Conditions conditions) {
    NativeTier tier = conditions.platform().options().nativeTier();
    if (tier == null || !isWorthTrying() || Session.isInsideAnother()) {
      return null;
    }
    Meters meters = conditions.platform().meters();
    boolean timed = meters != null && meters.areLive();
    long start = timed ? System.nanoTime() : 0;
    BareHeap heap = sprint.start(conditions.machineLimits());
    if (heap == null) {
      return null;
    }
    long allowance = Sprint.allowance(conditions.machineLimits());
    ScalarCall call = new ScalarCall(signature, heap, allowance);
    Object result;
    try {
      result = call.run(sprint, tier, inputs);
    } finally {
      heap.release();
    }
    learn(result != null);
    if (meters != null && timed && result != null) {
      long fuel = allowance - call.fuelLeft();
      meters.succeeded(System.nanoTime() - start, fuel, heap.usedBytes());
    }
    return result;
  }

  private boolean isWorthTrying() {
    int known = doubt;
    return known == 0 || ThreadLocalRandom.current().nextInt(1 << known) == 0;
  }

  private void learn(boolean succeeded) {
    int known = doubt;
    if (succeeded ? known > 0 : known < MAX_DOUBT) {
      doubt = succeeded ? known / 2 : known + 1;
    }
  }
}
