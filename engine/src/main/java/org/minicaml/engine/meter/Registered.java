package org.minicaml.engine.meter;

import com.github.benmanes.caffeine.cache.Cache;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.cache.CaffeineCacheMetrics;
import io.micrometer.core.instrument.search.Search;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.machine.Usage;

/** One host's meters in a registry. */
final class Registered {
  private static final String CACHE_NAME = "minicaml.programs";

  /** Bounds the series of a host that makes instance after instance. */
  private static final int MAX_CACHES = 8;

  private final MeterRegistry registry;
  private final Tags tags;
  private final Timer[] evaluations = new Timer[Outcome.values().length];
  private final Timer compiled;
  private final Timer refused;
  private final Counter fuel;
  private final Counter collections;
  private final DistributionSummary peakMemory;

  /** Registers every meter at once, so that a rate of failures starts from zero. */
  Registered(MeterRegistry registry, Tags tags) {
    this.registry = registry;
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

  /** Watches a cache without keeping it alive, under the first name that no live one has. */
  void watch(Cache<?, ?> cache) {
    synchronized (Registered.class) {
      for (int number = 1; number <= MAX_CACHES; number++) {
        String name = number == 1 ? CACHE_NAME : CACHE_NAME + "." + number;
        if (vacate(tags.and("cache", name))) {
          CaffeineCacheMetrics.monitor(registry, cache, name, tags);
          return;
        }
      }
    }
  }

  private boolean vacate(Tags cacheTags) {
    for (Gauge size : registry.find("cache.size").tags(cacheTags).gauges()) {
      // A gauge whose object has been collected reads NaN.
      if (!Double.isNaN(size.value())) {
        return false;
      }
    }
    for (Meter dead : Search.in(registry).tags(cacheTags).meters()) {
      registry.remove(dead);
    }
    return true;
  }

  /** Records an evaluation, which has no usage if it failed before it had a heap. */
  void evaluated(@Nullable Throwable failure, long nanos, @Nullable Usage usage) {
    evaluations[Outcome.of(failure).ordinal()].record(nanos, TimeUnit.NANOSECONDS);
    if (usage != null) {
      fuel.increment((double) usage.fuel());
      peakMemory.record((double) usage.peakBytes());
      if (usage.collections() > 0) {
        collections.increment((double) usage.collections());
      }
    }
  }

  void compiled(boolean accepted, long nanos) {
    (accepted ? compiled : refused).record(nanos, TimeUnit.NANOSECONDS);
  }
}
