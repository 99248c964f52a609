package org.minicaml.compiler.types.host;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.tree.Ident;

/**
 * A value that the host must give a script. Immutable.
 *
 * @param module the host module whose function this is, or null for a variable
 * @param span its first use
 * @param ident the variable by which the typed tree refers to it
 * @param advice works out the {@link #hints}, which most inputs never need
 */
public record Input(
    @Nullable String module,
    String name,
    ValueType type,
    Span span,
    Ident ident,
    Supplier<List<String>> advice) {
  /** Returns what to add to the message if the host has no such value. */
  public List<String> hints() {
    return advice.get();
  }
}
