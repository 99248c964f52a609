package org.minicaml.compiler.types.tree;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.format.FormatPiece;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Constant;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Type;

/**
 * An expression with its type.
 *
 * <pre>
 * e ::= x | 1 | "%d" | step... e | fun p... -&gt; e | function case... | e e... | match e with case...
 *     | try e with case... | (e, e...) | C e... | `C e | [e; e...] | [|e...|] | {e with f = e...}
 *     | e.f | e.f &lt;- e | if e then e... else e | while e do e | for x = e to e do e | assert e
 *     | lazy e | shift | reset | .
 * </pre>
 *
 * <p>Annotations, coercions, opens, labels and binding operators are gone. Types are final only
 * once the whole script is checked. Nothing here says whether a match is exhaustive. The checker
 * gives up the lists in the tree, and nobody changes them.
 */
public sealed interface Typed {
  /** The forms. */
  enum Kind {
    VARIABLE,
    LITERAL,
    FORMAT,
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
    GET_INPUT_FIELD,
    SET_FIELD,
    IF,
    WHILE,
    FOR,
    ASSERT,
    LAZY,
    CONTROL,
    OMITTED,
    UNREACHABLE
  }

  Kind kind();

  Type type();

  Span span();

  /** {@code pattern when guard -> body}. */
  record Case(TypedPattern pattern, @Nullable Typed guard, Typed body) {}

  /**
   * A parameter. With a fallback the argument is an option, and the pattern matches its content or
   * else the fallback, which sees the parameters before it.
   */
  record Parameter(TypedPattern pattern, @Nullable Typed fallback) {}

  /** One field of a {@link RecordOf}. */
  record FieldValue(Field field, Typed value) {}

  /** One test of an {@link If}. */
  record Branch(Typed test, Typed then) {}

  /** A value, at the type of this use. If it is an {@code external}, it has its primitive too. */
  record Variable(Address address, @Nullable String primitive, Type type, Span span)
      implements Typed {
    @Override
    public Kind kind() {
      return Kind.VARIABLE;
    }
  }

  /** A literal. */
  record Literal(Constant value, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.LITERAL;
    }
  }

  /** A string literal that is used as a format. */
  record Format(String text, List<FormatPiece> pieces, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.FORMAT;
    }
  }

  /** Steps, each in the scope of those before it, and then the body. */
  record Let(List<TypedStep> steps, Typed body, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.LET;
    }
  }

  /** A curried function of one or more parameters. */
  record Fun(List<Parameter> parameters, Typed body, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.FUN;
    }
  }

  /** A function of one parameter, by cases. */
  record Function(List<Case> cases, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.FUNCTION;
    }
  }

  /**
   * A call, with the arguments in the order of the parameters and optional ones as options. Any but
   * the last may be {@link Omitted}; the result is then a function that takes those first.
   */
  record Apply(Typed function, List<Typed> arguments, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.APPLY;
    }
  }

  /**
   * A match; {@code handlers} are its {@code exception} cases. A case with both kinds of pattern is
   * in both lists, with the same guard and body objects and the same variables.
   */
  record Match(Typed scrutinee, List<Case> cases, List<Case> handlers, Type type, Span span)
      implements Typed {
    @Override
    public Kind kind() {
      return Kind.MATCH;
    }
  }

  /** {@code try body with handlers}. */
  record Try(Typed body, List<Case> handlers, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.TRY;
    }
  }

  /** Two or more elements. */
  record Tuple(List<Typed> elements, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.TUPLE;
    }
  }

  /**
   * A constructor with exactly its arguments; an exception has an address. The argument for an
   * inline record is a {@link RecordOf}, or a {@link Variable} that holds the constructed value
   * already.
   */
  record Construct(
      Constructor constructor,
      @Nullable Address exception,
      List<Typed> arguments,
      Type type,
      Span span)
      implements Typed {
    @Override
    public Kind kind() {
      return Kind.CONSTRUCT;
    }
  }

  /** A polymorphic variant. */
  record Variant(String tag, @Nullable Typed argument, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.VARIANT;
    }
  }

  /** {@code [a; b]}, or with a tail {@code a :: b :: tail}. It may be very long. */
  record ListOf(List<Typed> elements, @Nullable Typed tail, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.LIST_OF;
    }
  }

  /** {@code [|a; b|]}. */
  record ArrayOf(List<Typed> elements, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.ARRAY_OF;
    }
  }

  /** A record. The fields, at least one, are in order of declaration; the base has the others. */
  record RecordOf(@Nullable Typed base, List<FieldValue> fields, Type type, Span span)
      implements Typed {
    @Override
    public Kind kind() {
      return Kind.RECORD_OF;
    }
  }

  /** {@code record.field}. */
  record GetField(Typed record, Field field, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.GET_FIELD;
    }
  }

  /** A field of an input, whose position is known only once the whole script is checked. */
  record GetInputField(Typed record, String name, Type type, Span span) implements Typed {
    public Field field() {
      return requireNonNull(((Type.Named) record.type().head()).constructor().field(name));
    }

    @Override
    public Kind kind() {
      return Kind.GET_INPUT_FIELD;
    }
  }

  /** {@code record.field <- value}. */
  record SetField(Typed record, Field field, Typed value, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.SET_FIELD;
    }
  }

  /** {@code if a then b else if c then d else otherwise}. */
  record If(List<Branch> branches, @Nullable Typed otherwise, Type type, Span span)
      implements Typed {
    @Override
    public Kind kind() {
      return Kind.IF;
    }
  }

  /** {@code while test do body done}. */
  record While(Typed test, Typed body, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.WHILE;
    }
  }

  /** A counted loop. */
  record For(
      Ident counter, Typed first, Typed last, boolean upward, Typed body, Type type, Span span)
      implements Typed {
    @Override
    public Kind kind() {
      return Kind.FOR;
    }
  }

  /** {@code assert test}. If the test is {@code false}, it has any type. */
  record Assert(Typed test, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.ASSERT;
    }
  }

  /** {@code lazy body}. */
  record Lazy(Typed body, Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.LAZY;
    }
  }

  /**
   * The function {@code shift} or {@code reset}: a use of the externals {@code %shift} and {@code
   * %reset}. It is most often the function of an {@link Apply}.
   */
  record Control(boolean shift, Type answer, List<Type> wildcards, Type type, Span span)
      implements Typed {
    @Override
    public Kind kind() {
      return Kind.CONTROL;
    }
  }

  /** A parameter that an {@link Apply} skips. */
  record Omitted(Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.OMITTED;
    }
  }

  /** The body of a refutation case, which no value may reach. */
  record Unreachable(Type type, Span span) implements Typed {
    @Override
    public Kind kind() {
      return Kind.UNREACHABLE;
    }
  }
}
