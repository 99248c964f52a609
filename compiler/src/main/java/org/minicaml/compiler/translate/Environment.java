package org.minicaml.compiler.translate;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.tree.Ident;

/**
 * The meanings of identifiers. Each has one binder, so nothing is ever hidden or removed; a new
 * environment is needed only where the same code is translated again, or by several threads.
 */
final class Environment {
  private final Map<Ident, Binding> bindings = new LinkedHashMap<>();
  private final @Nullable Environment outer;
  private final @Nullable Environment captured;

  Environment() {
    this(null, null);
  }

  private Environment(@Nullable Environment outer, @Nullable Environment captured) {
    this.outer = outer;
    this.captured = captured;
  }

  Environment inner() {
    return new Environment(this, null);
  }

  /** Returns an inner environment that copies to {@code captured} whatever it finds in this one. */
  Environment capturingInto(Environment captured) {
    return new Environment(this, captured);
  }

  /** Returns what is bound here, and not further out, in order. */
  Map<Ident, Binding> own() {
    return bindings;
  }

  void bind(Ident ident, Binding binding) {
    bindings.put(ident, binding);
  }

  Binding find(Ident ident) {
    Binding binding = bindings.get(ident);
    if (binding != null) {
      return binding;
    }
    if (outer == null) {
      throw new IllegalStateException("The typed tree does not bind " + ident);
    }
    binding = outer.find(ident);
    if (captured != null) {
      captured.bind(ident, binding);
    }
    return binding;
  }
}
