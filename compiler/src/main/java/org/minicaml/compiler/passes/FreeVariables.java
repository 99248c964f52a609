package org.minicaml.compiler.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;

/** The variables that each group of functions uses and does not bind, in order of first use. */
final class FreeVariables {
  /** Keyed by the name of a group's first function. */
  private final Map<Var, Set<Var>> groups = new HashMap<>();

  FreeVariables(Cps.Fun main) {
    collect(main, new HashSet<>(), new HashSet<>());
  }

  Set<Var> of(Cps.Fix group) {
    return Objects.requireNonNull(groups.get(group.functions().get(0).name()));
  }

  /** A binding is met before its uses, since continuations come after their dominators. */
  private void collect(Cps.Fun fun, Set<Var> bound, Set<Var> free) {
    for (Cps.Cont cont : fun.conts()) {
      bound.addAll(cont.parameters());
      for (Cps.Stmt stmt : cont.body()) {
        if (stmt instanceof Cps.Let let) {
          use(let.operation().operands(), bound, free);
          bound.add(let.result());
        } else if (stmt instanceof Cps.Fix fix) {
          use(analyse(fix), bound, free);
          bindNames(fix, bound);
        }
      }
      use(cont.exit().atoms(), bound, free);
    }
  }

  private Set<Var> analyse(Cps.Fix fix) {
    Set<Var> bound = new HashSet<>();
    Set<Var> free = new LinkedHashSet<>();
    bindNames(fix, bound);
    for (Cps.Fun fun : fix.functions()) {
      collect(fun, bound, free);
    }
    groups.put(fix.functions().get(0).name(), free);
    return free;
  }

  private static void bindNames(Cps.Fix fix, Set<Var> bound) {
    for (Cps.Fun fun : fix.functions()) {
      bound.add(fun.name());
    }
  }

  private static void use(Iterable<? extends Atom> atoms, Set<Var> bound, Set<Var> free) {
    for (Atom atom : atoms) {
      if (atom instanceof Var variable && !bound.contains(variable)) {
        free.add(variable);
      }
    }
  }
}
