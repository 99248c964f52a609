package org.minicaml.engine.meter;

import com.github.benmanes.caffeine.cache.Cache;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Tags;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.machine.Usage;

/**
 * The meters of one host's evaluations, compilations and cache. Thread-safe.
 *
 * <p>Micrometer's global registry drops all that it is told until a real registry joins it. So
 * until one has, nothing is registered or timed.
 */
public final class Meters {
  private final @Nullable MeterRegistry registry;
  private final List<String> tags;
  private volatile @Nullable Supplier<Cache<?, ?>> cache;
  private volatile @Nullable Registered registered;

  /** Takes null for the global registry, and the keys and values of tags in turn. */
  public Meters(@Nullable MeterRegistry registry, List<String> tags) {
    this.registry = registry;
    this.tags = tags;
  }

  /** Names the cache, which is asked for only if the meters are registered. Call it first. */
  public void watch(Supplier<Cache<?, ?>> watched) {
    cache = watched;
  }

  /** Returns whether anything listens, and registers the meters if that is new. */
  public boolean areLive() {
    return registered != null || (isHeard() && register());
  }

  private boolean isHeard() {
    return registry != null || !Metrics.globalRegistry.getRegistries().isEmpty();
  }

  private synchronized boolean register() {
    if (registered == null) {
      MeterRegistry chosen = registry == null ? Metrics.globalRegistry : registry;
      Registered meters = new Registered(chosen, Tags.of(tags.toArray(new String[0])));
      Supplier<Cache<?, ?>> watched = cache;
      if (watched != null) {
        meters.watch(watched.get());
      }
      registered = meters;
    }
    return true;
  }

  /** Records an evaluation, which has no usage if it failed before it had a heap. */
  public void evaluated(@Nullable Throwable failure, long nanos, @Nullable Usage usage) {
    Registered meters = areLive() ? registered : null;
    if (meters != null) {
      meters.evaluated(failure, nanos, usage);
    }
  }

  /** Records an evaluation that gave a result and made no collection. */
  public void succeeded(long nanos, long fuel, long peakBytes) {
    evaluated(null, nanos, new Usage(fuel, 0, peakBytes, 0, 0));
  }

  public void compiled(boolean accepted, long nanos) {
    Registered meters = areLive() ? registered : null;
    if (meters != null) {
      meters.compiled(accepted, nanos);
    }
  }
}
