package org.minicaml.compiler.cps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Var;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Site;

/**
 * Continuation-passing style with second-class continuations (Kennedy), kept flat as in Guile.
 *
 * <pre>
 * fun  ::= f = cont...
 * cont ::= k(x...) = stmt... exit
 * stmt ::= let x = op(a...) | fix fun...
 * exit ::= k(a...) | if test(a, a) then k else k | switch a (n -&gt; k)... else k
 *        | a(a...) to k handler k
 * k    ::= 0 | 1 | ... | return | raise
 * </pre>
 *
 * <p>A continuation's label is its place in its function, and the first takes the function's
 * parameters. Every function has two more, for its result and for an exception. A variable is in
 * scope wherever its binding dominates. The graph is reducible, and only an edge that closes a loop
 * leads to an earlier label.
 */
public final class Cps {
  public static final int RETURN = -1;
  public static final int RAISE = -2;

  private Cps() {}

  /** A function. */
  public record Fun(Var name, Sort result, List<Cont> conts, Site site) {
    public List<Var> parameters() {
      return conts.get(0).parameters();
    }

    public int arity() {
      return parameters().size();
    }

    public Fun with(List<Cont> newConts) {
      return new Fun(name, result, newConts, site);
    }
  }

  /** A continuation. One that heads a loop has the loop's site. */
  public record Cont(List<Var> parameters, List<Stmt> body, Exit exit, Site site) {
    public Cont with(List<Stmt> newBody, Exit newExit) {
      return new Cont(parameters, newBody, newExit, site);
    }
  }

  /** A binding. */
  public sealed interface Stmt {}

  /** An operation. */
  public record Let(@Nullable Var result, Operation operation) implements Stmt {}

  /** Functions, which may use each other if they are {@code recursive}. */
  public record Fix(List<Fun> functions, boolean recursive) implements Stmt {}

  /** How a continuation passes control on. */
  public sealed interface Exit {
    /** The forms of exit. */
    enum Kind {
      JUMP,
      BRANCH,
      SWITCH,
      CALL
    }

    Kind kind();

    /** Returns every atom that it reads, a call's callee first. */
    List<Atom> atoms();

    /** Returns the labels that it may lead to. */
    int[] targets();

    /** Returns the same exit with other {@link #atoms}, and with its labels mapped. */
    Exit with(List<Atom> atoms, IntUnaryOperator labels);
  }

  /** Passes atoms to a continuation. */
  public record Jump(int target, List<Atom> atoms) implements Exit {
    @Override
    public Kind kind() {
      return Kind.JUMP;
    }

    @Override
    public int[] targets() {
      return new int[] {target};
    }

    @Override
    public Exit with(List<Atom> newAtoms, IntUnaryOperator labels) {
      return new Jump(labels.applyAsInt(target), newAtoms);
    }
  }

  /** Chooses between two continuations without parameters. */
  public record Branch(Op test, Atom left, Atom right, int then, int otherwise) implements Exit {
    @Override
    public Kind kind() {
      return Kind.BRANCH;
    }

    @Override
    public List<Atom> atoms() {
      return List.of(left, right);
    }

    @Override
    public int[] targets() {
      return new int[] {then, otherwise};
    }

    @Override
    public Exit with(List<Atom> atoms, IntUnaryOperator labels) {
      return new Branch(
          test, atoms.get(0), atoms.get(1), labels.applyAsInt(then), labels.applyAsInt(otherwise));
    }
  }

  /** One arm of a {@link Switch}; the key is a tagged integer. */
  public record Case(long key, int target) {}

  /** Chooses among continuations without parameters. */
  public record Switch(Atom scrutinee, List<Case> cases, int fallback) implements Exit {
    @Override
    public Kind kind() {
      return Kind.SWITCH;
    }

    @Override
    public List<Atom> atoms() {
      return List.of(scrutinee);
    }

    @Override
    public int[] targets() {
      int[] targets = new int[cases.size() + 1];
      for (int i = 0; i < cases.size(); i++) {
        targets[i] = cases.get(i).target();
      }
      targets[cases.size()] = fallback;
      return targets;
    }

    @Override
    public Exit with(List<Atom> atoms, IntUnaryOperator labels) {
      List<Case> mapped = new ArrayList<>(cases.size());
      for (Case arm : cases) {
        mapped.add(new Case(arm.key(), labels.applyAsInt(arm.target())));
      }
      return new Switch(atoms.get(0), mapped, labels.applyAsInt(fallback));
    }
  }

  /** Calls the first atom on the others, with two continuations of one parameter each. */
  public record Call(List<Atom> atoms, int next, int handler, Site site) implements Exit {
    public static Call of(
        Atom callee, List<? extends Atom> arguments, int next, int handler, Site site) {
      List<Atom> atoms = new ArrayList<>(1 + arguments.size());
      atoms.add(callee);
      atoms.addAll(arguments);
      return new Call(atoms, next, handler, site);
    }

    @Override
    public Kind kind() {
      return Kind.CALL;
    }

    public Atom callee() {
      return atoms.get(0);
    }

    public List<Atom> arguments() {
      return atoms.subList(1, atoms.size());
    }

    public boolean isTail() {
      return next == RETURN && handler == RAISE;
    }

    @Override
    public int[] targets() {
      return new int[] {next, handler};
    }

    @Override
    public Exit with(List<Atom> newAtoms, IntUnaryOperator labels) {
      return new Call(newAtoms, labels.applyAsInt(next), labels.applyAsInt(handler), site);
    }
  }
}
