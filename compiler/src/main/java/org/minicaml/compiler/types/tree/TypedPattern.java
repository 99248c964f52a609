package org.minicaml.compiler.types.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Constant;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Type;

/**
 * A pattern with the type of what it matches.
 *
 * <pre>
 * p ::= _ | x | p as x | 1 | 'a'..'z' | (p, p...) | C p... | `C p | [|p...|] | {f = p...}
 *     | p | p... | lazy p
 * </pre>
 *
 * <p>Lists are nested constructors. The alternatives of an or-pattern bind the same {@link Ident}s.
 */
public sealed interface TypedPattern {
  /** The forms. */
  enum Kind {
    ANY,
    VARIABLE,
    ALIAS,
    LITERAL,
    RANGE,
    TUPLE,
    CONSTRUCT,
    VARIANT,
    ARRAY_OF,
    RECORD_OF,
    OR,
    LAZY
  }

  Kind kind();

  Type type();

  Span span();

  /** One field of a {@link RecordOf}. */
  record FieldPattern(Field field, TypedPattern pattern) {}

  /** {@code _}. */
  record Any(Type type, Span span) implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.ANY;
    }
  }

  /** A variable. */
  record Variable(Ident ident, Type type, Span span) implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.VARIABLE;
    }
  }

  /** {@code pattern as ident}. */
  record Alias(TypedPattern pattern, Ident ident, Type type, Span span) implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.ALIAS;
    }
  }

  /** A literal. */
  record Literal(Constant value, Type type, Span span) implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.LITERAL;
    }
  }

  /** A range of characters, with {@code first <= last}. */
  record Range(int first, int last, Type type, Span span) implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.RANGE;
    }
  }

  /** Two or more elements. */
  record Tuple(List<TypedPattern> elements, Type type, Span span) implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.TUPLE;
    }
  }

  /**
   * A constructor with exactly its arguments; an exception has an address. The one argument for an
   * inline record matches the constructed value itself.
   */
  record Construct(
      Constructor constructor,
      @Nullable Address exception,
      List<TypedPattern> arguments,
      Type type,
      Span span)
      implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.CONSTRUCT;
    }
  }

  /** A polymorphic variant. The head of its type says which other tags there can be. */
  record Variant(String tag, @Nullable TypedPattern argument, Type type, Span span)
      implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.VARIANT;
    }
  }

  /** {@code [|a; b|]}. */
  record ArrayOf(List<TypedPattern> elements, Type type, Span span) implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.ARRAY_OF;
    }
  }

  /** Some fields of a record, at least one, in order of declaration. */
  record RecordOf(List<FieldPattern> fields, Type type, Span span) implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.RECORD_OF;
    }
  }

  /** Two or more alternatives, of which there may be very many. */
  record Or(List<TypedPattern> alternatives, Type type, Span span) implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.OR;
    }
  }

  /** {@code lazy pattern}. */
  record Lazy(TypedPattern pattern, Type type, Span span) implements TypedPattern {
    @Override
    public Kind kind() {
      return Kind.LAZY;
    }
  }
}
