package org.minicaml.engine.compile;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.Limits;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.HostModules;
import org.minicaml.engine.meter.Meters;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Platform;
import org.minicaml.engine.run.Streams;
import org.minicaml.engine.run.Tiers;
import org.minicaml.engine.settings.Settings;
import org.minicaml.runtime.machine.Machine;

/** The settings, cache and meters that outlive any one engine. Thread-safe. */
public final class Installation {
  private final Settings settings;
  private final Platform platform;
  private final org.minicaml.runtime.machine.Limits machineLimits;
  private final Compilations compilations;
  private final UnitCache cache;
  private final Evaluator evaluator;

  /**
   * Starts a cache and registers its meters.
   *
   * @throws IllegalStateException if the tier is NATIVE and native code cannot run
   */
  public Installation(
      Settings settings,
      HostModules modules,
      @Nullable Clock clock,
      @Nullable MeterRegistry registry,
      List<String> tags) {
    this.settings = settings;
    Machine.Options options = Tiers.options(settings.tier());
    Access access = Access.allowing(settings.allowed());
    Meters meters = new Meters(registry, tags);

    this.platform = new Platform(options, access, clock, meters, false);
    this.machineLimits = Conditions.convert(settings.limits());
    this.compilations = new Compilations(modules, access, meters);
    this.cache = new UnitCache(compilations, settings.cacheBytes());
    meters.watch(cache);
    this.evaluator = new Evaluator(cache);
    if (registry != null) {
      meters.areLive();
    }
    WarmUp.start();
  }

  private Installation(Settings settings, Installation other) {
    this.settings = settings;
    Platform like = other.platform;
    Meters meters = Objects.requireNonNull(like.meters());
    Machine.Options options = Tiers.options(settings.tier());

    Access access = Access.allowing(settings.allowed());
    this.platform = new Platform(options, access, like.clock(), meters, false);
    this.machineLimits = Conditions.convert(settings.limits());
    this.compilations = other.compilations;
    this.cache = other.cache;
    this.evaluator = other.evaluator;
    cache.resize(settings.cacheBytes());
  }

  /** Returns an installation with other settings, which shares this one's cache and meters. */
  public Installation with(Settings changed) {
    return new Installation(changed, this);
  }

  public Settings settings() {
    return settings;
  }

  public Limits limits() {
    return settings.limits();
  }

  public Compilations compilations() {
    return compilations;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public Conditions conditions(Limits limits, Streams.Provider streams) {
    boolean usual = limits == settings.limits();
    return new Conditions(platform, usual ? machineLimits : Conditions.convert(limits), streams);
  }
}
