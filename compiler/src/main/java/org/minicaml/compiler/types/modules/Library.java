package org.minicaml.compiler.types.modules;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the library's modules. The checker asks only for those that a script names. */
public interface Library {
  /** The module that every script and every other module starts with open. */
  String STDLIB = "Stdlib";

  /** Returns the signature of a module, the same object every time, or null if there is none. */
  @Nullable Signature signature(String module);

  /** Returns the modules that scripts may name, for spelling suggestions. */
  Collection<String> modules();
}
