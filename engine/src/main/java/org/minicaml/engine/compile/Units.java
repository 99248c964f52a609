package org.minicaml.engine.compile;

import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;

/** Where compiled scripts come from. */
public interface Units {
  /**
   * Returns a script compiled against some definitions.
   *
   * @param inputs asked only for the sake of an error message
   * @throws MiniCamlException if it is refused, or compiling it reaches a limit
   */
  Unit get(Key key, Definitions definitions, Inputs inputs, long timeoutNanos)
      throws MiniCamlException;

  /** Returns a script if it takes no compiling, and else null. */
  default @Nullable Unit find(Key key, Definitions definitions) {
    return null;
  }
}
