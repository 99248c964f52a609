package org.minicaml;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of one evaluation. A script that passes one ends in a {@link LimitException}, which it
 * cannot catch. Immutable.
 */
public final class Limits {
  /**
   * The {@code javax.script} attribute that gives one evaluation its own limits. Its value is a
   * {@code Limits}, in a {@link javax.script.SimpleBindings} or in bindings that the engine made.
   */
  public static final String ATTRIBUTE = "minicaml.limits";

  private static final long NONE = Long.MAX_VALUE;
  private static final long MAX_HEAP = org.minicaml.runtime.machine.Limits.MAX_HEAP_BYTES;
  private static final Limits DEFAULTS = new Limits(64L << 20, 10_000_000_000L, NONE, 16L << 20);

  private final long heap;
  private final long timeoutNanos;
  private final long fuel;
  private final long output;

  private Limits(long heap, long timeoutNanos, long fuel, long output) {
    this.heap = heap;
    this.timeoutNanos = timeoutNanos;
    this.fuel = fuel;
    this.output = output;
  }

  /** Returns 64 MiB of heap, 10 seconds, 16 MiB of output, and no bound on fuel. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /**
   * Caps the script's heap, which includes its stack and the collector's reserve. Live data of up
   * to 40% of it always fits.
   *
   * @throws IllegalArgumentException if {@code bytes} is not positive, or is above 1 GiB
   */
  public Limits withHeap(long bytes) {
    if (bytes <= 0 || bytes > MAX_HEAP) {
      throw new IllegalArgumentException("heap must be from 1 byte to 1 GiB, got " + bytes);
    }
    return new Limits(bytes, timeoutNanos, fuel, output);
  }

  /**
   * Caps the elapsed time, which includes time spent waiting for the host.
   *
   * @throws IllegalArgumentException if {@code timeout} is not positive
   */
  public Limits withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("timeout must be positive, got " + timeout);
    }
    long nanos = timeout.compareTo(Duration.ofNanos(NONE)) < 0 ? timeout.toNanos() : NONE;
    return new Limits(heap, nanos, fuel, output);
  }

  /** Lifts the time limit. */
  public Limits withoutTimeout() {
    return new Limits(heap, NONE, fuel, output);
  }

  /**
   * Caps the work done. Unlike time, a script's fuel is the same on every run, computer and tier,
   * though not in every release; {@link Report#fuel()} shows what it needs.
   *
   * @throws IllegalArgumentException if {@code units} is negative
   */
  public Limits withFuel(long units) {
    return new Limits(heap, timeoutNanos, notNegative("fuel", units), output);
  }

  /** Lifts the fuel limit. */
  public Limits withoutFuel() {
    return withFuel(NONE);
  }

  /**
   * Caps what the script prints, to standard output and standard error together.
   *
   * @throws IllegalArgumentException if {@code bytes} is negative
   */
  public Limits withMaxOutput(long bytes) {
    return new Limits(heap, timeoutNanos, fuel, notNegative("max-output", bytes));
  }

  /** Lifts the output limit. */
  public Limits withoutMaxOutput() {
    return withMaxOutput(NONE);
  }

  /** Returns the heap limit in bytes. */
  public long heap() {
    return heap;
  }

  /** Returns the time limit, if there is one. */
  public Optional<Duration> timeout() {
    return timeoutNanos == NONE ? Optional.empty() : Optional.of(Duration.ofNanos(timeoutNanos));
  }

  /** Returns the fuel limit, if there is one. */
  public OptionalLong fuel() {
    return optional(fuel);
  }

  /** Returns the output limit in bytes, if there is one. */
  public OptionalLong maxOutput() {
    return optional(output);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limits that
        && heap == that.heap
        && timeoutNanos == that.timeoutNanos
        && fuel == that.fuel
        && output == that.output;
  }

  @Override
  public int hashCode() {
    return Objects.hash(heap, timeoutNanos, fuel, output);
  }

  @Override
  public String toString() {
    return "Limits[heap=%d, timeout=%s, fuel=%s, maxOutput=%s]"
        .formatted(
            heap, timeout().map(Duration::toString).orElse("none"), show(fuel), show(output));
  }

  private static String show(long limit) {
    return limit == NONE ? "none" : Long.toString(limit);
  }

  private static OptionalLong optional(long limit) {
    return limit == NONE ? OptionalLong.empty() : OptionalLong.of(limit);
  }

  private static long notNegative(String name, long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException(name + " must not be negative, got " + limit);
    }
    return limit;
  }
}
