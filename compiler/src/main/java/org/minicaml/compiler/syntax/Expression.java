package org.minicaml.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/**
 * An expression as written, less parentheses, attributes and sugar.
 *
 * <pre>
 * e ::= x | 1 | step... e | fun p... -&gt; e | function case... | e e... | match e with case...
 *     | try e with case... | (e, e...) | C e | `C e | [e; e...] | e :: e | [|e; e...|]
 *     | {e with f = e...} | e.f | e.f &lt;- e | if e then e else if... else e | while e do e done
 *     | for p = e to e do e done | (e : t) | (e : t :&gt; t) | assert e | lazy e | let* p = e in e
 * </pre>
 *
 * <p>Whatever can be long is one node: a chain of {@code let}s and {@code ;}s, a list, a chain of
 * {@code ::} or {@code else if}. All else counts against the parser's nesting limit, operator
 * chains included, so a walk may recurse on the tree. The span of a parenthesised expression
 * includes the parentheses.
 */
public sealed interface Expression {
  /** The forms. */
  enum Kind {
    VARIABLE,
    LITERAL,
    LET,
    FUN,
    FUNCTION,
    APPLY,
    MATCH,
    TRY,
    TUPLE,
    CONSTRUCT,
    VARIANT,
    LIST_OF,
    ARRAY_OF,
    RECORD_OF,
    GET_FIELD,
    SET_FIELD,
    IF,
    WHILE,
    FOR,
    CONSTRAINT,
    COERCE,
    ASSERT,
    LAZY,
    LET_OPERATOR,
    UNREACHABLE
  }

  Kind kind();

  Span span();

  /** An argument. {@code ~x} is expanded to {@code ~x:x}. */
  record Argument(Label label, Expression value) {}

  /** {@code pattern when guard -> body}. */
  record Case(Pattern pattern, @Nullable Expression guard, Expression body) {}

  /** One field of a {@link RecordOf}. */
  record FieldValue(LongName field, Expression value) {}

  /** One test of an {@link If}. */
  record Branch(Expression test, Expression then) {}

  /**
   * One binding of a {@link LetOperator}, under an operator such as {@code let*} or {@code and+}.
   */
  record OperatorBinding(Name operator, Pattern pattern, Expression value) {}

  /** A value by its name. */
  record Variable(LongName name, Span span) implements Expression {
    @Override
    public Kind kind() {
      return Kind.VARIABLE;
    }
  }

  /** A literal. A minus sign before a number is part of it. */
  record Literal(Constant value, Span span) implements Expression {
    @Override
    public Kind kind() {
      return Kind.LITERAL;
    }
  }

  /** One or more steps, each in the scope of those before it. {@code M.(e)} is an open step. */
  record Let(List<Step> steps, Expression body, Span span) implements Expression {
    public Let {
      steps = List.copyOf(steps);
    }

    @Override
    public Kind kind() {
      return Kind.LET;
    }
  }

  /**
   * {@code fun p q -> body}, or the right side of {@code let f p q = body}.
   *
   * <p>A result annotation is a {@link Constraint} on the body. The parameters may all be types.
   */
  record Fun(List<Parameter> parameters, Expression body, Span span) implements Expression {
    public Fun {
      parameters = List.copyOf(parameters);
    }

    @Override
    public Kind kind() {
      return Kind.FUN;
    }
  }

  /** {@code function} with its cases. */
  record Function(List<Case> cases, Span span) implements Expression {
    public Function {
      cases = List.copyOf(cases);
    }

    @Override
    public Kind kind() {
      return Kind.FUNCTION;
    }
  }

  /**
   * A call; {@code operator} if it was written infix, prefix or as indexing.
   *
   * <p>As in OCaml, {@code -x} calls {@code ~-}, {@code a.(i)} calls {@code Array.get}, {@code
   * s.[i] <- c} calls {@code String.set}, and {@code &&}, {@code :=} and {@code !} are calls like
   * others.
   */
  record Apply(Expression function, List<Argument> arguments, boolean operator, Span span)
      implements Expression {
    public Apply {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Kind kind() {
      return Kind.APPLY;
    }
  }

  /** {@code match}, whose patterns may hold {@link Pattern.Raised}. */
  record Match(Expression scrutinee, List<Case> cases, Span span) implements Expression {
    public Match {
      cases = List.copyOf(cases);
    }

    @Override
    public Kind kind() {
      return Kind.MATCH;
    }
  }

  /** {@code try body with cases}. */
  record Try(Expression body, List<Case> cases, Span span) implements Expression {
    public Try {
      cases = List.copyOf(cases);
    }

    @Override
    public Kind kind() {
      return Kind.TRY;
    }
  }

  /** Two or more elements. */
  record Tuple(List<Expression> elements, Span span) implements Expression {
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
  record Construct(LongName constructor, @Nullable Expression argument, Span span)
      implements Expression {
    @Override
    public Kind kind() {
      return Kind.CONSTRUCT;
    }
  }

  /** A polymorphic variant; the tag has no backquote. */
  record Variant(String tag, @Nullable Expression argument, Span span) implements Expression {
    @Override
    public Kind kind() {
      return Kind.VARIANT;
    }
  }

  /** {@code [a; b]}, or with a tail {@code a :: b :: tail}. There is at least one element. */
  record ListOf(List<Expression> elements, @Nullable Expression tail, Span span)
      implements Expression {
    public ListOf {
      elements = List.copyOf(elements);
    }

    @Override
    public Kind kind() {
      return Kind.LIST_OF;
    }
  }

  /** {@code [|a; b|]}. */
  record ArrayOf(List<Expression> elements, Span span) implements Expression {
    public ArrayOf {
      elements = List.copyOf(elements);
    }

    @Override
    public Kind kind() {
      return Kind.ARRAY_OF;
    }
  }

  /** <code>{base with f = e}</code>. Punned fields are expanded. */
  record RecordOf(@Nullable Expression base, List<FieldValue> fields, Span span)
      implements Expression {
    public RecordOf {
      fields = List.copyOf(fields);
    }

    @Override
    public Kind kind() {
      return Kind.RECORD_OF;
    }
  }

  /** {@code record.field}. */
  record GetField(Expression record, LongName field, Span span) implements Expression {
    @Override
    public Kind kind() {
      return Kind.GET_FIELD;
    }
  }

  /** {@code record.field <- value}. */
  record SetField(Expression record, LongName field, Expression value, Span span)
      implements Expression {
    @Override
    public Kind kind() {
      return Kind.SET_FIELD;
    }
  }

  /** {@code if a then b else if c then d else otherwise}. */
  record If(List<Branch> branches, @Nullable Expression otherwise, Span span)
      implements Expression {
    public If {
      branches = List.copyOf(branches);
    }

    @Override
    public Kind kind() {
      return Kind.IF;
    }
  }

  /** {@code while test do body done}. */
  record While(Expression test, Expression body, Span span) implements Expression {
    @Override
    public Kind kind() {
      return Kind.WHILE;
    }
  }

  /** A counted loop. The counter is a variable or a wildcard. */
  record For(
      Pattern counter,
      Expression first,
      Expression last,
      boolean upward,
      Expression body,
      Span span)
      implements Expression {
    @Override
    public Kind kind() {
      return Kind.FOR;
    }
  }

  /** {@code (expression : type)}. */
  record Constraint(Expression expression, TypeExpression type, Span span) implements Expression {
    @Override
    public Kind kind() {
      return Kind.CONSTRAINT;
    }
  }

  /** {@code (expression : from :> to)}. */
  record Coerce(Expression expression, @Nullable TypeExpression from, TypeExpression to, Span span)
      implements Expression {
    @Override
    public Kind kind() {
      return Kind.COERCE;
    }
  }

  /** {@code assert test}. */
  record Assert(Expression test, Span span) implements Expression {
    @Override
    public Kind kind() {
      return Kind.ASSERT;
    }
  }

  /** {@code lazy body}. */
  record Lazy(Expression body, Span span) implements Expression {
    @Override
    public Kind kind() {
      return Kind.LAZY;
    }
  }

  /** {@code let* p = e and* q = f in body}; the first binding holds the {@code let} operator. */
  record LetOperator(List<OperatorBinding> bindings, Expression body, Span span)
      implements Expression {
    public LetOperator {
      bindings = List.copyOf(bindings);
    }

    @Override
    public Kind kind() {
      return Kind.LET_OPERATOR;
    }
  }

  /** The dot of a refutation case, {@code | p -> .}. */
  record Unreachable(Span span) implements Expression {
    @Override
    public Kind kind() {
      return Kind.UNREACHABLE;
    }
  }
}
