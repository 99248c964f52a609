package org.minicaml.engine.meter;

import com.github.benmanes.caffeine.cache.Cache;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.cache.CaffeineCacheMetrics;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.minicaml.Tier;
import org.minicaml.runtime.machine.Usage;

/** The meters of one host's evaluations, compilations and cache. Thread-safe. */
public final class Meters {
  private final MeterRegistry registry;
  private final Tags tags;
  private final Timer[] evaluations = new Timer[Outcome.values().length];
  private final Timer compiled;
  private final Timer refused;
  private final Counter fuel;
  private final Counter collections;
  private final DistributionSummary peakMemory;

  /** Registers every meter at once, so that a rate of failures starts from zero. */
  public Meters(@Nullable MeterRegistry given, Tags tags) {
    this.registry = given == null ? Metrics.globalRegistry : given;
    this.tags = tags;
    for (Outcome outcome : Outcome.values()) {
      evaluations[outcome.ordinal()] = timer("minicaml.eval", "Evaluations", outcome.tag());
    }
    compiled = timer("minicaml.compile", "Compilations", Outcome.SUCCESS.tag());
    refused = timer("minicaml.compile", "Compilations", "error");
    fuel = counter("minicaml.fuel", "Work done by scripts");
    collections = counter("minicaml.collections", "Garbage collections in scripts' heaps");
    peakMemory =
        DistributionSummary.builder("minicaml.memory.peak")
            .description("The most heap and stack that an evaluation used")
            .baseUnit("bytes")
            .tags(tags)
            .register(registry);
    SharedMeters.registerAll(registry);
  }

  public void noteTier(Tier tier) {
    if (tier != Tier.MACHINE) {
      SharedMeters.wantNative();
    }
  }

  private Timer timer(String name, String description, String outcome) {
    return Timer.builder(name)
        .description(description)
        .tags(tags)
        .tag("outcome", outcome)
        .register(registry);
  }

  private Counter counter(String name, String description) {
    return Counter.builder(name).description(description).tags(tags).register(registry);
  }

  /** Watches a cache without keeping it alive. */
  public void watch(Cache<?, ?> cache) {
    CaffeineCacheMetrics.monitor(registry, cache, "minicaml.programs", tags);
  }

  /** Records an evaluation, which has no usage if it failed before it had a heap. */
  public void evaluated(@Nullable Throwable failure, long nanos, @Nullable Usage usage) {
    evaluations[Outcome.of(failure).ordinal()].record(nanos, TimeUnit.NANOSECONDS);
    if (usage != null) {
      fuel.increment((double) usage.fuel());
      peakMemory.record((double) usage.peakBytes());
      if (usage.collections() > 0) {
        collections.increment((double) usage.collections());
      }
    }
  }

  public void compiled(boolean accepted, long nanos) {
    (accepted ? compiled : refused).record(nanos, TimeUnit.NANOSECONDS);
  }
}
