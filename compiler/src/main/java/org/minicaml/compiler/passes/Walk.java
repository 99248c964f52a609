package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.poll.Poller;

/** The traversals that passes share. They recurse only on the nesting of functions. */
final class Walk {
  static final IntUnaryOperator SAME_LABELS = IntUnaryOperator.identity();

  private Walk() {}

  /** Returns a function and all that are nested in it, each before those inside it. */
  static List<Cps.Fun> functions(Cps.Fun fun, Poller poller) {
    List<Cps.Fun> all = new ArrayList<>();
    all.add(fun);
    for (int i = 0; i < all.size(); i++) {
      for (Cps.Cont cont : all.get(i).conts()) {
        poller.step();
        for (Cps.Stmt stmt : cont.body()) {
          poller.step();
          if (stmt instanceof Cps.Fix fix) {
            all.addAll(fix.functions());
          }
        }
      }
    }
    return all;
  }

  /** Visits each use of an atom, in nested functions too. */
  static void atoms(Cps.Fun fun, Poller poller, Consumer<Atom> action) {
    for (Cps.Cont cont : fun.conts()) {
      atoms(cont, poller, action);
      for (Cps.Stmt stmt : cont.body()) {
        if (stmt instanceof Cps.Fix fix) {
          for (Cps.Fun inner : fix.functions()) {
            atoms(inner, poller, action);
          }
        }
      }
    }
  }

  /** Visits each use of an atom in one continuation, but not in its functions. */
  static void atoms(Cps.Cont cont, Poller poller, Consumer<Atom> action) {
    for (Cps.Stmt stmt : cont.body()) {
      if (stmt instanceof Cps.Let let) {
        atoms(let.operation().operands(), poller, action);
      }
    }
    atoms(cont.exit().atoms(), poller, action);
  }

  private static void atoms(List<Atom> atoms, Poller poller, Consumer<Atom> action) {
    poller.steps(1 + atoms.size());
    for (int i = 0; i < atoms.size(); i++) {
      action.accept(atoms.get(i));
    }
  }

  /** Returns whether any continuation of a function, but not of those in it, ends in some way. */
  static boolean anyExit(Cps.Fun fun, Poller poller, Predicate<Cps.Exit> test) {
    for (Cps.Cont cont : fun.conts()) {
      poller.step();
      if (test.test(cont.exit())) {
        return true;
      }
    }
    return false;
  }

  /** Rewrites a function and all that are nested in it, each after those inside it. */
  static Cps.Fun bottomUp(Cps.Fun fun, Poller poller, UnaryOperator<Cps.Fun> rewrite) {
    List<Cps.Cont> conts = fun.conts();
    for (int label = 0; label < conts.size(); label++) {
      poller.step();
      Cps.Cont cont = conts.get(label);
      List<Cps.Stmt> body = cont.body();
      for (int i = 0; i < body.size(); i++) {
        poller.step();
        if (body.get(i) instanceof Cps.Fix fix) {
          List<Cps.Fun> functions = fix.functions();
          for (int j = 0; j < functions.size(); j++) {
            Cps.Fun rewritten = bottomUp(functions.get(j), poller, rewrite);
            functions = replace(functions, fix.functions(), j, rewritten);
          }
          body = replace(body, cont.body(), i, fix.with(functions));
        }
      }
      conts = replace(conts, fun.conts(), label, cont.with(body, cont.exit()));
    }
    return rewrite.apply(fun.with(conts));
  }

  /**
   * Sets an element of a list that starts as {@code original}, and is copied at its first change.
   */
  static <T> List<T> replace(List<T> list, List<T> original, int index, T element) {
    if (!isNew(element, list.get(index))) {
      return list;
    }
    List<T> changed = isNew(list, original) ? list : new ArrayList<>(original);
    changed.set(index, element);
    return changed;
  }

  /** A pass that finds nothing to do returns its input; records would compare whole subtrees. */
  static boolean isNew(Object after, Object before) {
    return after != before;
  }

  /** Substitutes from left to right, and returns the same list if that changes nothing. */
  static List<Atom> map(List<Atom> atoms, UnaryOperator<Atom> substitution) {
    // Nearly all lists are this short, and these need no array.
    if (atoms.size() == 1) {
      Atom only = substitution.apply(atoms.get(0));
      return isNew(only, atoms.get(0)) ? List.of(only) : atoms;
    }
    if (atoms.size() == 2) {
      Atom first = substitution.apply(atoms.get(0));
      Atom second = substitution.apply(atoms.get(1));
      return isNew(first, atoms.get(0)) || isNew(second, atoms.get(1))
          ? List.of(first, second)
          : atoms;
    }
    List<Atom> mapped = atoms;
    for (int i = 0; i < atoms.size(); i++) {
      mapped = replace(mapped, atoms, i, substitution.apply(atoms.get(i)));
    }
    return mapped;
  }

  static Cps.Let map(Cps.Let let, UnaryOperator<Atom> substitution) {
    Operation operation = let.operation();
    return let.with(operation.with(map(operation.operands(), substitution), operation.site()));
  }

  static Cps.Exit map(Cps.Exit exit, UnaryOperator<Atom> substitution) {
    return exit.with(map(exit.atoms(), substitution), SAME_LABELS);
  }

  static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> all = new ArrayList<>(first.size() + second.size());
    all.addAll(first);
    all.addAll(second);
    return all;
  }
}
