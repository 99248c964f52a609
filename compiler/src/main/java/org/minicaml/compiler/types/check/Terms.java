package org.minicaml.compiler.types.check;

import java.util.List;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedPattern;
import org.minicaml.compiler.types.tree.TypedStep;

/** Builds the pieces of typed tree that stand for sugar. */
final class Terms {
  private Terms() {}

  static Typed use(Ident ident, Type type, Span span) {
    return new Typed.Variable(new Address.Local(ident), null, type, span);
  }

  /** Returns {@code let ident = value}. */
  static TypedStep bind(Ident ident, Typed value) {
    TypedPattern name = new TypedPattern.Variable(ident, value.type(), value.span());
    return new TypedStep.Values(
        List.of(new TypedStep.Binding(name, value, value.span())), value.span());
  }
}
