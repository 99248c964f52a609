package org.minicaml.runtime.machine;

import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.Program;

/** A compiler to native code, as the machine sees it. It is first asked when something is hot. */
@FunctionalInterface
public interface NativeTier {
  /**
   * Returns a program's code, which is not evicted until it is closed; null if there is no room.
   */
  @Nullable NativeCode open(Program program);
}
