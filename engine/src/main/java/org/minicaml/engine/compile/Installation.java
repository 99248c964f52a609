package org.minicaml.engine.compile;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.minicaml.Limits;
import org.minicaml.Tier;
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
      Tags tags) {
    this.settings = settings;
    Machine.Options options = Tiers.options(settings.tier());
    Access access = Access.allowing(settings.allowed());
    Meters meters = new Meters(registry, tags, settings.tier() != Tier.MACHINE);
    this.platform = new Platform(options, access, clock, meters, false);
    this.machineLimits = Conditions.convert(settings.limits());
    this.compilations = new Compilations(modules, access, meters);
    this.evaluator = new Evaluator(new UnitCache(compilations, settings.cacheBytes(), meters));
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
