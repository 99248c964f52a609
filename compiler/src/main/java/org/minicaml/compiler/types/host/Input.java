package org.minicaml.compiler.types.host;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.tree.Ident;

/**
 * A value that the host must give a script. Immutable.
 *
 * @param module the host module whose function this is, or null for a variable
 * @param span its first use
 * @param ident the variable by which the typed tree refers to it
 * @param hints what to add to the message if the host has no such value
 */
public record Input(
    @Nullable String module,
    String name,
    ValueType type,
    Span span,
    Ident ident,
    List<String> hints) {
  public Input {
    hints = List.copyOf(hints);
  }
}
