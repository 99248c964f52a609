package org.minicaml.compiler.lambda;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.builtin.Builtin;
import org.minicaml.runtime.program.Site;

/**
 * Untyped lambda terms: what is left when patterns, modules, labels and formats are gone.
 *
 * <pre>
 * t ::= x | 1 | 1.0 | 1L | "s" | fun x... -> t | t t... | let d... in t
 *     | primitive(t...) | builtin(t...) | block(t...) | t.i | t.i &lt;- t
 *     | if t then t else t | switch t case... | catch t with e(x...) -> t | exit e(t...)
 *     | try t with x -> t | raise t | while t do t | for x = t to t do t
 * d ::= x = t | rec (x = fun x... -> t)...
 * </pre>
 *
 * <p>Operands are evaluated from right to left, and a function after its arguments. Each variable
 * is bound once. Passes recurse on nesting only, so whatever can be long (a sequence, a chain of
 * {@code let}s, a list literal, a structure) is one {@link Let} with many definitions, and a long
 * chain of tests continues in the {@code otherwise} of an {@link If} or the handler of a {@link
 * Catch}, which passes follow in a loop, as they do the body of a {@link Let}.
 */
public sealed interface Lambda {
  /** The forms of term. */
  enum Kind {
    VAR,
    INT,
    FLOAT,
    BOXED_INT,
    STRING,
    FUNCTION,
    APPLY,
    LET,
    PRIM,
    CALL_BUILTIN,
    BLOCK,
    FIELD,
    SET_FIELD,
    IF,
    SWITCH,
    CATCH,
    EXIT,
    TRY,
    RAISE,
    WHILE,
    FOR
  }

  Lambda UNIT = new Int(0);

  Kind kind();

  /** {@code x = value}, evaluated for its effect alone when there is no variable. */
  record Bind(@Nullable Variable variable, Lambda value) implements Definition {}

  /** Functions that may call each other. */
  record Recursive(List<Variable> variables, List<Function> functions) implements Definition {
    public Recursive {
      variables = List.copyOf(variables);
      functions = List.copyOf(functions);
    }
  }

  /** One step of a {@link Let}. */
  sealed interface Definition {}

  /** One arm of a {@link Switch}. */
  record Case(long key, Lambda body) {}

  /** Names the handler of a {@link Catch}. Equal only to itself. */
  final class ExitLabel {}

  /** A use of a variable. */
  record Var(Variable variable) implements Lambda {
    @Override
    public Kind kind() {
      return Kind.VAR;
    }
  }

  /** An int, char, bool, unit or constant constructor, by its number. */
  record Int(long value) implements Lambda {
    @Override
    public Kind kind() {
      return Kind.INT;
    }
  }

  /** A float. */
  record Real(double value) implements Lambda {
    @Override
    public Kind kind() {
      return Kind.FLOAT;
    }
  }

  /** An int32 or int64, by its {@code Layout} tag. */
  record BoxedInt(int tag, long value) implements Lambda {
    @Override
    public Kind kind() {
      return Kind.BOXED_INT;
    }
  }

  /** A string, one byte in each {@code char}. */
  record Text(String bytes) implements Lambda {
    @Override
    public Kind kind() {
      return Kind.STRING;
    }
  }

  /** A curried function of one or more parameters. */
  record Function(String name, List<Variable> parameters, ValueKind result, Lambda body, Site site)
      implements Lambda {
    public Function {
      parameters = List.copyOf(parameters);
    }

    @Override
    public Kind kind() {
      return Kind.FUNCTION;
    }
  }

  /** A call with one or more arguments, which may be too few or too many. */
  record Apply(Lambda function, List<Lambda> arguments, ValueKind result, Site site)
      implements Lambda {
    public Apply {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Kind kind() {
      return Kind.APPLY;
    }
  }

  /** Definitions in order, each in the scope of those before it. */
  record Let(List<Definition> definitions, Lambda body) implements Lambda {
    public Let {
      definitions = List.copyOf(definitions);
    }

    @Override
    public Kind kind() {
      return Kind.LET;
    }
  }

  /** A primitive with exactly its operands. */
  record Prim(Primitive primitive, List<Lambda> operands, ValueKind result, Site site)
      implements Lambda {
    public Prim {
      operands = List.copyOf(operands);
    }

    @Override
    public Kind kind() {
      return Kind.PRIM;
    }
  }

  /** A builtin with exactly its operands. */
  record CallBuiltin(Builtin builtin, List<Lambda> operands, ValueKind result, Site site)
      implements Lambda {
    public CallBuiltin {
      operands = List.copyOf(operands);
    }

    @Override
    public Kind kind() {
      return Kind.CALL_BUILTIN;
    }
  }

  /** An object. Under {@code Layout.FLOAT_ARRAY} the fields are floats, and are stored flat. */
  record Block(int tag, boolean mutable, List<Lambda> fields, Site site) implements Lambda {
    public Block {
      fields = List.copyOf(fields);
    }

    @Override
    public Kind kind() {
      return Kind.BLOCK;
    }
  }

  /** A field; {@code flat} if the object is a record of floats. */
  record Field(Lambda block, int index, boolean mutable, boolean flat, ValueKind result)
      implements Lambda {
    @Override
    public Kind kind() {
      return Kind.FIELD;
    }
  }

  /** An assignment to a field of a mutable object. Its result is unit. */
  record SetField(Lambda block, int index, boolean flat, Lambda value, ValueKind stored)
      implements Lambda {
    @Override
    public Kind kind() {
      return Kind.SET_FIELD;
    }
  }

  /** Takes {@code then} unless the test is the integer 0; so it also tells a list from []. */
  record If(Lambda test, Lambda then, Lambda otherwise) implements Lambda {
    @Override
    public Kind kind() {
      return Kind.IF;
    }
  }

  /** A choice on an integer. Keys are distinct and may be sparse; with no fallback one matches. */
  record Switch(Lambda scrutinee, List<Case> cases, @Nullable Lambda fallback) implements Lambda {
    public Switch {
      cases = List.copyOf(cases);
    }

    @Override
    public Kind kind() {
      return Kind.SWITCH;
    }
  }

  /** A join point. Exits to it may leave a {@link Try} or a loop, but not a function. */
  record Catch(Lambda body, ExitLabel label, List<Variable> parameters, Lambda handler)
      implements Lambda {
    public Catch {
      parameters = List.copyOf(parameters);
    }

    @Override
    public Kind kind() {
      return Kind.CATCH;
    }
  }

  /** A jump to the handler of an enclosing {@link Catch}. */
  record Exit(ExitLabel label, List<Lambda> arguments) implements Lambda {
    public Exit {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Kind kind() {
      return Kind.EXIT;
    }
  }

  /** Runs the handler on any exception that the body raises. */
  record Try(Lambda body, Variable exception, Lambda handler) implements Lambda {
    @Override
    public Kind kind() {
      return Kind.TRY;
    }
  }

  /**
   * Raises. A handler that declines an exception, having called nothing, raises it {@code again},
   * which keeps its call stack.
   */
  record Raise(Lambda exception, boolean again, Site site) implements Lambda {
    @Override
    public Kind kind() {
      return Kind.RAISE;
    }
  }

  /** A loop whose result is unit. */
  record While(Lambda test, Lambda body, Site site) implements Lambda {
    @Override
    public Kind kind() {
      return Kind.WHILE;
    }
  }

  /** A counted loop; {@code first} is evaluated before {@code last}. */
  record For(Variable counter, Lambda first, Lambda last, boolean upward, Lambda body, Site site)
      implements Lambda {
    @Override
    public Kind kind() {
      return Kind.FOR;
    }
  }
}
