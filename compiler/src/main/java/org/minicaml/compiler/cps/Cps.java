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
 *
 * <p>Each {@code with} returns its receiver if it is given the very same parts. So the versions of
 * a program share what a pass leaves alone, and Java's collector need not copy that again.
 */
public final class Cps {
  public static final int RETURN = -1;
  public static final int RAISE = -2;

  private Cps() {}

  private static boolean same(Object a, Object b) {
    return a == b;
  }

  private static boolean sameElements(List<?> a, List<?> b) {
    if (same(a, b) || a.size() != b.size()) {
      return same(a, b);
    }
    for (int i = 0; i < a.size(); i++) {
      if (!same(a.get(i), b.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** A function. */
  public record Fun(Var name, Sort result, List<Cont> conts, Site site) {
    public Fun {
      conts = List.copyOf(conts);
    }

    public List<Var> parameters() {
      return conts.get(0).parameters();
    }

    public int arity() {
      return parameters().size();
    }

    public Fun with(List<Cont> newConts) {
      return sameElements(conts, newConts) ? this : new Fun(name, result, newConts, site);
    }
  }

  /** A continuation. One that heads a loop has the loop's site. */
  public record Cont(List<Var> parameters, List<Stmt> body, Exit exit, Site site) {
    public Cont {
      parameters = List.copyOf(parameters);
      body = List.copyOf(body);
    }

    public Cont with(List<Stmt> newBody, Exit newExit) {
      return with(parameters, newBody, newExit);
    }

    public Cont with(List<Var> newParameters, List<Stmt> newBody, Exit newExit) {
      boolean sameBody = sameElements(body, newBody);
      return sameBody && same(exit, newExit) && sameElements(parameters, newParameters)
          ? this
          : new Cont(newParameters, sameBody ? body : newBody, newExit, site);
    }
  }

  /** A binding. */
  public sealed interface Stmt {}

  /** An operation. */
  public record Let(@Nullable Var result, Operation operation) implements Stmt {
    public Let with(Operation newOperation) {
      return same(operation, newOperation) ? this : new Let(result, newOperation);
    }
  }

  /** Functions, which may use each other if they are {@code recursive}. */
  public record Fix(List<Fun> functions, boolean recursive) implements Stmt {
    public Fix {
      functions = List.copyOf(functions);
    }

    public Fix with(List<Fun> newFunctions) {
      return sameElements(functions, newFunctions) ? this : new Fix(newFunctions, recursive);
    }
  }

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

    /** Returns how many labels it names. */
    int edges();

    /** Returns one of the labels that it may lead to. */
    int edge(int index);

    /** Returns the same exit with other {@link #atoms}, and with its labels mapped. */
    Exit with(List<Atom> atoms, IntUnaryOperator labels);
  }

  /** Passes atoms to a continuation. */
  public record Jump(int target, List<Atom> atoms) implements Exit {
    public Jump {
      atoms = List.copyOf(atoms);
    }

    @Override
    public Kind kind() {
      return Kind.JUMP;
    }

    @Override
    public int edges() {
      return 1;
    }

    @Override
    public int edge(int index) {
      return target;
    }

    @Override
    public Exit with(List<Atom> newAtoms, IntUnaryOperator labels) {
      int newTarget = labels.applyAsInt(target);
      return newTarget == target && sameElements(atoms, newAtoms)
          ? this
          : new Jump(newTarget, newAtoms);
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
    public int edges() {
      return 2;
    }

    @Override
    public int edge(int index) {
      return index == 0 ? then : otherwise;
    }

    @Override
    public Exit with(List<Atom> atoms, IntUnaryOperator labels) {
      int newThen = labels.applyAsInt(then);
      int newOtherwise = labels.applyAsInt(otherwise);
      boolean sameAtoms = same(left, atoms.get(0)) && same(right, atoms.get(1));
      return sameAtoms && newThen == then && newOtherwise == otherwise
          ? this
          : new Branch(test, atoms.get(0), atoms.get(1), newThen, newOtherwise);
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
    public int edges() {
      return cases.size() + 1;
    }

    @Override
    public int edge(int index) {
      return index < cases.size() ? cases.get(index).target() : fallback;
    }

    @Override
    public Exit with(List<Atom> atoms, IntUnaryOperator labels) {
      List<Case> mapped = new ArrayList<>(cases.size());
      for (Case arm : cases) {
        int target = labels.applyAsInt(arm.target());
        mapped.add(target == arm.target() ? arm : new Case(arm.key(), target));
      }
      int newFallback = labels.applyAsInt(fallback);
      return same(scrutinee, atoms.get(0)) && newFallback == fallback && sameElements(cases, mapped)
          ? this
          : new Switch(atoms.get(0), mapped, newFallback);
    }
  }

  /** Calls the first atom on the others, with two continuations of one parameter each. */
  public record Call(List<Atom> atoms, int next, int handler, Site site) implements Exit {
    public Call {
      atoms = List.copyOf(atoms);
    }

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
    public int edges() {
      return 2;
    }

    @Override
    public int edge(int index) {
      return index == 0 ? next : handler;
    }

    @Override
    public Exit with(List<Atom> newAtoms, IntUnaryOperator labels) {
      int newNext = labels.applyAsInt(next);
      int newHandler = labels.applyAsInt(handler);
      return newNext == next && newHandler == handler && sameElements(atoms, newAtoms)
          ? this
          : new Call(newAtoms, newNext, newHandler, site);
    }
  }
}
