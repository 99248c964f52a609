package org.minicaml.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.minicaml.Tier;
import org.minicaml.jit.NativeCompiler;
import org.minicaml.jit.NativeUnavailableException;
import org.minicaml.runtime.heap.Arenas;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.machine.NativeCode;
import org.minicaml.runtime.machine.NativeTier;
import org.minicaml.runtime.program.Program;

/** Turns a {@link Tier} into the machine's options. */
public final class Tiers {
  private static final Machine.Options MACHINE = new Machine.Options(null, false, false, null);
  private static final WhenHot WHEN_HOT = new WhenHot();
  private static final Machine.Options AUTO = new Machine.Options(WHEN_HOT, false, false, null);

  /** Loads the native library once it is worth that, and says once if it cannot. */
  private static final class WhenHot implements NativeTier, Runnable {
    /** The first compilation also loads the compiler, which a short script should not wait for. */
    private static final int REQUESTS_BEFORE_LOADING = 20;

    private final AtomicInteger declined = new AtomicInteger();
    private volatile boolean unavailable;

    @Override
    public @Nullable NativeCode open(Program program) {
      if (declined.get() < REQUESTS_BEFORE_LOADING) {
        declined.incrementAndGet();
        return null;
      }
      NativeTier loaded = load();
      return loaded == null ? null : loaded.open(program);
    }

    /** Loads the library for the sake of its arenas. */
    @Override
    public void run() {
      load();
    }

    private @Nullable NativeTier load() {
      try {
        return unavailable ? null : NativeCompiler.load();
      } catch (NativeUnavailableException e) {
        report(e);
        return null;
      }
    }

    private synchronized void report(NativeUnavailableException e) {
      if (!unavailable) {
        unavailable = true;
        String message = "Scripts run on the machine alone: " + e.getMessage();
        System.getLogger("org.minicaml").log(System.Logger.Level.WARNING, message);
      }
    }
  }

  private static volatile boolean nativeWanted;

  private Tiers() {}

  /** Returns whether any host may run native code. Until one may, nothing must load it. */
  public static boolean isNativeWanted() {
    return nativeWanted;
  }

  /**
   * Returns how to run.
   *
   * @throws IllegalStateException if the tier is NATIVE and native code cannot run
   */
  public static Machine.Options options(Tier tier) {
    if (tier != Tier.MACHINE) {
      nativeWanted = true;
      Arenas.setAllocatorUpgrade(WHEN_HOT);
    }
    if (tier != Tier.NATIVE) {
      return tier == Tier.AUTO ? AUTO : MACHINE;
    }
    try {
      return new Machine.Options(NativeCompiler.load(), true, false, null);
    } catch (NativeUnavailableException e) {
      throw new IllegalStateException("Native code cannot run: " + e.getMessage(), e);
    }
  }

  /** Loads the native library to find out. */
  public static boolean isNativeAvailable() {
    try {
      NativeCompiler.load();
      return true;
    } catch (NativeUnavailableException e) {
      return false;
    }
  }

  public static long codeBytes() {
    return NativeCompiler.codeBytes();
  }

  public static long compilations() {
    return NativeCompiler.compilations();
  }

  public static long evictions() {
    return NativeCompiler.evictions();
  }

  /** Returns each function's code. The parts follow each other, the first at offset 0. */
  public static <T> List<T> listing(Program program, BiFunction<String, byte[], T> function) {
    List<T> parts = new ArrayList<>();
    for (NativeCompiler.Listing part : NativeCompiler.listing(program)) {
      parts.add(function.apply(part.name(), part.code()));
    }
    return parts;
  }
}
