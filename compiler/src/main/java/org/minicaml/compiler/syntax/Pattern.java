package org.minicaml.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/**
 * A pattern as written, less parentheses and attributes.
 *
 * <pre>
 * p ::= _ | x | p as x | 1 | 'a'..'z' | (p, p...) | C p | `C p | #t | [p; p...] | p :: p
 *     | [|p; p...|] | {f = p...; _} | p | p... | (p : t) | lazy p | exception p | M.(p)
 * </pre>
 */
public sealed interface Pattern {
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
    VARIANTS_OF,
    LIST_OF,
    ARRAY_OF,
    RECORD_OF,
    OR,
    CONSTRAINT,
    LAZY,
    RAISED,
    OPEN
  }

  Kind kind();

  Span span();

  /** One field of a {@link RecordOf}. */
  record FieldPattern(LongName field, Pattern pattern) {}

  /** {@code _}. */
  record Any(Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.ANY;
    }
  }

  /** A variable. */
  record Variable(String name, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.VARIABLE;
    }
  }

  /** {@code pattern as name}. */
  record Alias(Pattern pattern, Name name, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.ALIAS;
    }
  }

  /** A literal. */
  record Literal(Constant value, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.LITERAL;
    }
  }

  /** A range of characters, with {@code first <= last}. */
  record Range(int first, int last, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.RANGE;
    }
  }

  /** Two or more elements. */
  record Tuple(List<Pattern> elements, Span span) implements Pattern {
    public Tuple {
      elements = List.copyOf(elements);
    }

    @Override
    public Kind kind() {
      return Kind.TUPLE;
    }
  }

  /**
   * A constructor, which may be {@code ()}, {@code true}, {@code false}, {@code []} or {@code ::}.
   * Several arguments are one {@link Tuple}.
   */
  record Construct(LongName constructor, @Nullable Pattern argument, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.CONSTRUCT;
    }
  }

  /** A polymorphic variant; the tag has no backquote. */
  record Variant(String tag, @Nullable Pattern argument, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.VARIANT;
    }
  }

  /** {@code #type}: any tag of a polymorphic variant type. */
  record VariantsOf(LongName type, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.VARIANTS_OF;
    }
  }

  /**
   * {@code [a; b]}, or with a tail {@code a :: b :: tail}. There is at least one element.
   *
   * <p>Each element counts against the nesting limit, so a pass may turn this into nested cells.
   */
  record ListOf(List<Pattern> elements, @Nullable Pattern tail, Span span) implements Pattern {
    public ListOf {
      elements = List.copyOf(elements);
    }

    @Override
    public Kind kind() {
      return Kind.LIST_OF;
    }
  }

  /** {@code [|a; b|]}. */
  record ArrayOf(List<Pattern> elements, Span span) implements Pattern {
    public ArrayOf {
      elements = List.copyOf(elements);
    }

    @Override
    public Kind kind() {
      return Kind.ARRAY_OF;
    }
  }

  /** A record; {@code open} if it ends in {@code _}. Punned fields are expanded. */
  record RecordOf(List<FieldPattern> fields, boolean open, Span span) implements Pattern {
    public RecordOf {
      fields = List.copyOf(fields);
    }

    @Override
    public Kind kind() {
      return Kind.RECORD_OF;
    }
  }

  /** Two or more alternatives, of which there may be very many. */
  record Or(List<Pattern> alternatives, Span span) implements Pattern {
    public Or {
      alternatives = List.copyOf(alternatives);
    }

    @Override
    public Kind kind() {
      return Kind.OR;
    }
  }

  /** {@code (pattern : type)}. */
  record Constraint(Pattern pattern, TypeExpression type, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.CONSTRAINT;
    }
  }

  /** {@code lazy pattern}. */
  record Lazy(Pattern pattern, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.LAZY;
    }
  }

  /** {@code exception pattern}, which the parser allows anywhere. */
  record Raised(Pattern pattern, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.RAISED;
    }
  }

  /** {@code module.(pattern)}. */
  record Open(LongName module, Pattern pattern, Span span) implements Pattern {
    @Override
    public Kind kind() {
      return Kind.OPEN;
    }
  }
}
