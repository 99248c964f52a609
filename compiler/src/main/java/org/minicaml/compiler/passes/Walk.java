package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.cps.Cps;

/** The traversals that passes share. They recurse only on the nesting of functions. */
final class Walk {
  static final IntUnaryOperator SAME_LABELS = IntUnaryOperator.identity();

  private Walk() {}

  /** Returns a function and all that are nested in it, each before those inside it. */
  static List<Cps.Fun> functions(Cps.Fun fun) {
    List<Cps.Fun> all = new ArrayList<>();
    all.add(fun);
    for (int i = 0; i < all.size(); i++) {
      for (Cps.Cont cont : all.get(i).conts()) {
        for (Cps.Stmt stmt : cont.body()) {
          if (stmt instanceof Cps.Fix fix) {
            all.addAll(fix.functions());
          }
        }
      }
    }
    return all;
  }

  /** Visits each use of an atom, in nested functions too. */
  static void atoms(Cps.Fun fun, Consumer<Atom> action) {
    for (Cps.Fun each : functions(fun)) {
      for (Cps.Cont cont : each.conts()) {
        atoms(cont, action);
      }
    }
  }

  /** Visits each use of an atom in one continuation, but not in its functions. */
  static void atoms(Cps.Cont cont, Consumer<Atom> action) {
    for (Cps.Stmt stmt : cont.body()) {
      if (stmt instanceof Cps.Let let) {
        let.operation().operands().forEach(action);
      }
    }
    cont.exit().atoms().forEach(action);
  }

  /** Rewrites a function and all that are nested in it, each after those inside it. */
  static Cps.Fun bottomUp(Cps.Fun fun, UnaryOperator<Cps.Fun> rewrite) {
    List<Cps.Cont> conts = new ArrayList<>(fun.conts().size());
    boolean changed = false;
    for (Cps.Cont cont : fun.conts()) {
      List<Cps.Stmt> body = cont.body();
      for (int i = 0; i < body.size(); i++) {
        if (body.get(i) instanceof Cps.Fix fix) {
          List<Cps.Fun> rewritten = new ArrayList<>(fix.functions());
          for (int j = 0; j < rewritten.size(); j++) {
            Cps.Fun before = rewritten.get(j);
            Cps.Fun after = bottomUp(before, rewrite);
            if (isNew(after, before)) {
              rewritten.set(j, after);
              body = isNew(body, cont.body()) ? body : new ArrayList<>(body);
              body.set(i, new Cps.Fix(rewritten, fix.recursive()));
              changed = true;
            }
          }
        }
      }
      conts.add(isNew(body, cont.body()) ? cont.with(body, cont.exit()) : cont);
    }
    return rewrite.apply(changed ? fun.with(conts) : fun);
  }

  /** A pass that finds nothing to do returns its input; records would compare whole subtrees. */
  static boolean isNew(Object after, Object before) {
    return after != before;
  }

  static List<Atom> map(List<Atom> atoms, UnaryOperator<Atom> substitution) {
    List<Atom> mapped = new ArrayList<>(atoms.size());
    for (int i = 0; i < atoms.size(); i++) {
      mapped.add(substitution.apply(atoms.get(i)));
    }
    return mapped;
  }

  static Cps.Let map(Cps.Let let, UnaryOperator<Atom> substitution) {
    Operation operation = let.operation();
    return new Cps.Let(
        let.result(), operation.with(map(operation.operands(), substitution), operation.site()));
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
