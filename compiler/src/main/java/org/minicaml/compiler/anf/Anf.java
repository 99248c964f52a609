package org.minicaml.compiler.anf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.Site;

/**
 * A-normal form: every intermediate value has a name, and the order of evaluation is the order of
 * the text.
 *
 * <pre>
 * term ::= step... end
 * step ::= let x = op(a...) | fix (f = fun x... -&gt; term)... | let x = term
 *        | if a then term | catch term with e(x...)
 * end  ::= return a | call a(a...) | switch a case... | exit e(a...) | raise a
 *        | try term with x -&gt; term | loop e(x = a...) term
 * </pre>
 *
 * <p>The rest of a term is the {@code else} of an {@code if} and the handler of a {@code catch}, so
 * a long chain of tests is a list and no pass recurses along it.
 */
public record Anf(List<Step> steps, End end) {

  /** Names a handler or a loop. */
  public record Label(int number) {}

  /** A function. */
  public record Function(Var name, List<Var> parameters, Sort result, Anf body, Site site) {}

  /** One arm of a {@link Switch}; the key is a tagged integer. */
  public record Case(long key, Anf body) {}

  /** What comes before the end of a term. */
  public sealed interface Step {
    /** The forms of step. */
    enum Kind {
      LET,
      FIX,
      BIND,
      GUARD,
      CATCH
    }

    Kind kind();
  }

  /** An operation. */
  public record Let(@Nullable Var result, Operation operation) implements Step {
    @Override
    public Kind kind() {
      return Kind.LET;
    }
  }

  /** Functions, which may call each other if they are {@code recursive}. */
  public record Fix(List<Function> functions, boolean recursive) implements Step {
    @Override
    public Kind kind() {
      return Kind.FIX;
    }
  }

  /** Names the result of a term that calls or branches. */
  public record Bind(Var result, Anf value) implements Step {
    @Override
    public Kind kind() {
      return Kind.BIND;
    }
  }

  /** Runs {@code then} instead of the rest of the term, unless the test is 0. */
  public record Guard(Atom test, Anf then) implements Step {
    @Override
    public Kind kind() {
      return Kind.GUARD;
    }
  }

  /** Runs {@code body} instead of the rest of the term, unless it exits to the label. */
  public record Catch(Anf body, Label label, List<Var> parameters) implements Step {
    @Override
    public Kind kind() {
      return Kind.CATCH;
    }
  }

  /** How a term ends. */
  public sealed interface End {
    /** The forms of end. */
    enum Kind {
      RETURN,
      CALL,
      SWITCH,
      EXIT,
      RAISE,
      TRY,
      LOOP
    }

    Kind kind();
  }

  /** Gives the term's result. */
  public record Return(Atom value) implements End {
    @Override
    public Kind kind() {
      return Kind.RETURN;
    }
  }

  /** A call, with any number of arguments. */
  public record Call(Atom callee, List<Atom> arguments, Site site) implements End {
    @Override
    public Kind kind() {
      return Kind.CALL;
    }
  }

  /** A choice on an integer. */
  public record Switch(Atom scrutinee, List<Case> cases, Anf fallback) implements End {
    @Override
    public Kind kind() {
      return Kind.SWITCH;
    }
  }

  /** A jump to a handler, or to the next turn of a loop. */
  public record Exit(Label label, List<Atom> arguments) implements End {
    @Override
    public Kind kind() {
      return Kind.EXIT;
    }
  }

  /** Passes an exception to the nearest handler. */
  public record Raise(Atom exception) implements End {
    @Override
    public Kind kind() {
      return Kind.RAISE;
    }
  }

  /** Handles the exceptions of a body. */
  public record Try(Anf body, Var exception, Anf handler) implements End {
    @Override
    public Kind kind() {
      return Kind.TRY;
    }
  }

  /** Runs a body, and again whenever it exits to the label. */
  public record Loop(Label label, List<Var> parameters, List<Atom> initial, Anf body, Site site)
      implements End {
    @Override
    public Kind kind() {
      return Kind.LOOP;
    }
  }
}
