package org.minicaml.conformance;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.jit.NativeCompiler;
import org.minicaml.jit.NativeUnavailableException;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.machine.NativeCode;
import org.minicaml.runtime.machine.NativeTier;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Program;

/** A way to run a compiled program. */
enum Way {
  MACHINE(false, false, false),
  NATIVE(true, true, false),
  /** Starts on the machine, and moves what is hot to native code. */
  AUTO(true, false, false),
  /** Starts with some functions compiled, so that even a short run crosses between the tiers. */
  MIXED(true, false, false),
  /** Collects at every allocation. */
  STRESSED_MACHINE(false, false, true),
  STRESSED_NATIVE(true, true, true);

  private static final @Nullable NativeTier TIER = loadTier();

  private final boolean compiles;
  private final boolean eager;
  private final boolean stressed;

  Way(boolean compiles, boolean eager, boolean stressed) {
    this.compiles = compiles;
    this.eager = eager;
    this.stressed = stressed;
  }

  /** Returns those that this computer has. Under {@code -Dnative.required} it must have all. */
  static List<Way> available(Way... ways) {
    return Arrays.stream(ways).filter(way -> TIER != null || !way.compiles).toList();
  }

  static boolean hasNativeCode() {
    return TIER != null;
  }

  private static @Nullable NativeTier loadTier() {
    try {
      return NativeCompiler.load();
    } catch (NativeUnavailableException e) {
      if (System.getProperty("native.required") != null) {
        throw new AssertionError(e);
      }
      return null;
    }
  }

  boolean isWhollyNative() {
    return eager;
  }

  Machine.Options optionsFor(Program program) {
    if (this == MIXED) {
      NativeCode code = TIER.open(program);
      List<Function> functions = program.functions();
      for (int i = functions.size() % 3; i < functions.size(); i += 3) {
        code.compile(functions.get(i), () -> {});
      }
      code.close();
    }
    return new Machine.Options(compiles ? TIER : null, eager, stressed, null);
  }
}
