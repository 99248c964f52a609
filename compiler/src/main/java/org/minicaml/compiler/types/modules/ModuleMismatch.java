package org.minicaml.compiler.types.modules;

import java.util.Collection;
import java.util.List;

/**
 * A module or a type does not have what is asked of it. The message says what, in whole sentences.
 */
public final class ModuleMismatch extends Exception {
  private static final long serialVersionUID = 1L;

  private final String missing;
  private final transient Collection<String> candidates;

  ModuleMismatch(String message) {
    this(message, "", List.of());
  }

  ModuleMismatch(String message, String missing, Collection<String> candidates) {
    super(message, null, false, false);
    this.missing = missing;
    this.candidates = candidates;
  }

  /** Returns the name that the module lacks, if that is what is wrong. */
  public String missing() {
    return missing;
  }

  /** Returns the module's names of the kind that it lacks. */
  public Collection<String> candidates() {
    return candidates;
  }
}
