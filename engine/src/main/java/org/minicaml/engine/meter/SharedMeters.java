package org.minicaml.engine.meter;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.run.AsyncRun;
import org.minicaml.engine.run.Tiers;
import org.minicaml.runtime.heap.Arenas;

/** The meters of what all the engines in a class loader share. They carry no tags of the host's. */
enum SharedMeters implements ToDoubleFunction<SharedMeters> {
  ARENAS_USED("minicaml.arenas", "Arenas", null, "used"),
  ARENAS_POOLED("minicaml.arenas", "Arenas", null, "pooled"),
  BYTES_USED("minicaml.arenas.memory", "Memory in arenas", "bytes", "used"),
  BYTES_POOLED("minicaml.arenas.memory", "Memory in arenas", "bytes", "pooled"),
  BUDGET_USED("minicaml.budget.used", "Memory in arenas and parked scripts", "bytes", null),
  BUDGET_LIMIT("minicaml.budget.limit", "The memory that all scripts share", "bytes", null),
  BUDGET_REFUSALS("minicaml.budget.refusals", "Requests that the budget refused", null, null),
  PARKED("minicaml.parked", "Scripts that wait for the host without a thread", null, null),
  NATIVE_AVAILABLE("minicaml.native.available", "1 if hot code runs natively", null, null),
  NATIVE_CODE("minicaml.native.code", "Native code in the code cache", "bytes", null),
  NATIVE_COMPILATIONS("minicaml.native.compilations", "Compilations to native code", null, null),
  NATIVE_EVICTIONS("minicaml.native.evictions", "Evictions from the code cache", null, null);

  private final String meter;
  private final String description;
  private final @Nullable String unit;
  private final @Nullable String state;

  SharedMeters(String meter, String description, @Nullable String unit, @Nullable String state) {
    this.meter = meter;
    this.description = description;
    this.unit = unit;
    this.state = state;
  }

  static void registerAll(MeterRegistry registry) {
    if (registry.find(PARKED.meter).gauge() == null) {
      for (SharedMeters shared : values()) {
        shared.register(registry);
      }
    }
  }

  private void register(MeterRegistry registry) {
    if (this == BUDGET_REFUSALS || this == NATIVE_COMPILATIONS || this == NATIVE_EVICTIONS) {
      FunctionCounter.builder(meter, this, this).description(description).register(registry);
    } else {
      Gauge.builder(meter, this, this)
          .description(description)
          .baseUnit(unit)
          .tags(state == null ? Tags.empty() : Tags.of("state", state))
          .register(registry);
    }
  }

  @Override
  public double applyAsDouble(SharedMeters self) {
    long value =
        switch (this) {
          case ARENAS_USED -> Arenas.inUse();
          case ARENAS_POOLED -> Arenas.pooled();
          case BYTES_USED -> Arenas.inUseBytes();
          case BYTES_POOLED -> Arenas.pooledBytes();
          case BUDGET_USED -> Arenas.spentBytes();
          case BUDGET_LIMIT -> Arenas.budget();
          case BUDGET_REFUSALS -> Arenas.refusals();
          case PARKED -> AsyncRun.parked();
          case NATIVE_AVAILABLE -> Tiers.isNativeWanted() && Tiers.isNativeAvailable() ? 1 : 0;
          case NATIVE_CODE -> Tiers.codeBytes();
          case NATIVE_COMPILATIONS -> Tiers.compilations();
          case NATIVE_EVICTIONS -> Tiers.evictions();
        };
    return (double) value;
  }
}
