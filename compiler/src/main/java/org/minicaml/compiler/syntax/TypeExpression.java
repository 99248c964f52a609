package org.minicaml.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/**
 * A type as written.
 *
 * <pre>
 * t ::= _ | 'a | l:t -&gt; t | t * t... | (t...) name | (t...) F(M).name | t as 'a | [&lt; `A of t | t &gt; `A]
 *     | 'a... . t
 * </pre>
 */
public sealed interface TypeExpression {
  /** The forms. */
  enum Kind {
    ANY,
    VARIABLE,
    ARROW,
    TUPLE,
    NAMED,
    APPLIED,
    ALIAS,
    VARIANTS,
    POLY
  }

  Kind kind();

  Span span();

  /** One alternative of a {@link Variants}. */
  sealed interface RowField {}

  /** {@code `tag of a & b}; {@code constant} if it has no {@code of}, or has {@code of &}. */
  record Tag(String tag, boolean constant, List<TypeExpression> arguments, Span span)
      implements RowField {
    public Tag {
      arguments = List.copyOf(arguments);
    }
  }

  /** All the tags of another type. */
  record Inherit(TypeExpression type) implements RowField {}

  /** {@code _}. */
  record Any(Span span) implements TypeExpression {
    @Override
    public Kind kind() {
      return Kind.ANY;
    }
  }

  /** A type variable; the name has no quote. */
  record Variable(String name, Span span) implements TypeExpression {
    @Override
    public Kind kind() {
      return Kind.VARIABLE;
    }
  }

  /** A function type. An optional parameter's type is as written, without {@code option}. */
  record Arrow(Label label, TypeExpression parameter, TypeExpression result, Span span)
      implements TypeExpression {
    @Override
    public Kind kind() {
      return Kind.ARROW;
    }
  }

  /** Two or more elements. */
  record Tuple(List<TypeExpression> elements, Span span) implements TypeExpression {
    public Tuple {
      elements = List.copyOf(elements);
    }

    @Override
    public Kind kind() {
      return Kind.TUPLE;
    }
  }

  /** A type constructor and its arguments. */
  record Named(LongName name, List<TypeExpression> arguments, Span span) implements TypeExpression {
    public Named {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Kind kind() {
      return Kind.NAMED;
    }
  }

  /** {@code F(M).N.t}: a name inside a functor application, which is made of paths alone. */
  record Applied(ModuleExpression module, LongName name, List<TypeExpression> arguments, Span span)
      implements TypeExpression {
    public Applied {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Kind kind() {
      return Kind.APPLIED;
    }
  }

  /** {@code type as 'variable}. */
  record Alias(TypeExpression type, String variable, Span span) implements TypeExpression {
    @Override
    public Kind kind() {
      return Kind.ALIAS;
    }
  }

  /**
   * A polymorphic variant type.
   *
   * <p>{@code [ a ]} is closed and {@code [> a ]} is not. Only {@code [< a > required ]}, which is
   * closed, has a list of required tags, perhaps an empty one.
   */
  record Variants(List<RowField> fields, boolean closed, @Nullable List<String> required, Span span)
      implements TypeExpression {
    public Variants {
      fields = List.copyOf(fields);
    }

    @Override
    public Kind kind() {
      return Kind.VARIANTS;
    }
  }

  /** {@code 'a 'b. type}, on a record field or a {@code let}. There is at least one variable. */
  record Poly(List<String> variables, TypeExpression type, Span span) implements TypeExpression {
    public Poly {
      variables = List.copyOf(variables);
    }

    @Override
    public Kind kind() {
      return Kind.POLY;
    }
  }
}
