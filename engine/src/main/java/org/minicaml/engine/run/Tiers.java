package org.minicaml.engine.run;

import java.util.List;
import java.util.function.BiFunction;
import org.minicaml.Tier;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.program.Program;

/** Turns a {@link Tier} into the machine's options. This build has no native back end. */
public final class Tiers {
  private static final String REASON = "Native code cannot run: this build has no back end";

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
    }
    if (tier == Tier.NATIVE) {
      throw new IllegalStateException(REASON);
    }
    return new Machine.Options(null, false, false, null);
  }

  public static boolean isNativeAvailable() {
    return false;
  }

  public static long codeBytes() {
    return 0;
  }

  public static long compilations() {
    return 0;
  }

  public static long evictions() {
    return 0;
  }

  @SuppressWarnings("DoNotCallSuggester")
  public static <T> List<T> listing(Program program, BiFunction<String, byte[], T> function) {
    throw new IllegalStateException(REASON);
  }
}
