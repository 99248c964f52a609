package org.minicaml.compiler.syntax;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/** A parameter of a function. */
public sealed interface Parameter {
  /** The forms. */
  enum Kind {
    VALUE,
    NEW_TYPE
  }

  Kind kind();

  Span span();

  /**
   * {@code p}, {@code ~l:p} or {@code ?l:(p = fallback)}. {@code ~x} is expanded to {@code ~x:x}.
   */
  record Value(Label label, Pattern pattern, @Nullable Expression fallback, Span span)
      implements Parameter {
    @Override
    public Kind kind() {
      return Kind.VALUE;
    }
  }

  /** A locally abstract type, {@code (type name)}. */
  record NewType(Name name, Span span) implements Parameter {
    @Override
    public Kind kind() {
      return Kind.NEW_TYPE;
    }
  }
}
