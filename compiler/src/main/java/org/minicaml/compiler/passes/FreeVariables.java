package org.minicaml.compiler.passes;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.compiler.anf.VarSet;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.poll.Poller;

/**
 * The variables that each group of functions uses and does not bind, in order of first use. It
 * leaves out functions that are already known to have none, which need not be passed or captured.
 */
final class FreeVariables {
  /** A group of functions, or the main one. */
  private static final class Group {
    final Set<Var> free = new LinkedHashSet<>();
  }

  private final Poller poller;

  /** Keyed by the name of a group's first function. */
  private final VarMap<Group> groups = new VarMap<>();

  private final VarMap<Group> binders = new VarMap<>();
  private final VarSet closed = new VarSet();

  FreeVariables(Cps.Fun main, Poller poller) {
    this.poller = poller;
    collect(main, new Group());
  }

  Set<Var> of(Cps.Fix fix) {
    return groups.require(fix.functions().get(0).name()).free;
  }

  /** A binding is met before its uses, since continuations come after their dominators. */
  private void collect(Cps.Fun fun, Group group) {
    for (Cps.Cont cont : fun.conts()) {
      poller.step();
      for (Var parameter : cont.parameters()) {
        binders.put(parameter, group);
      }
      for (Cps.Stmt stmt : cont.body()) {
        poller.step();
        if (stmt instanceof Cps.Let let) {
          use(let.operation().operands(), group);
          if (let.result() != null) {
            binders.put(let.result(), group);
          }
        } else if (stmt instanceof Cps.Fix fix) {
          analyse(fix, group);
        }
      }
      use(cont.exit().atoms(), group);
    }
  }

  private void analyse(Cps.Fix fix, Group outer) {
    Group group = new Group();
    groups.put(fix.functions().get(0).name(), group);
    for (Cps.Fun fun : fix.functions()) {
      binders.put(fun.name(), group);
    }
    for (Cps.Fun fun : fix.functions()) {
      collect(fun, group);
    }
    for (Var variable : group.free) {
      use(variable, outer);
    }
    for (Cps.Fun fun : fix.functions()) {
      binders.put(fun.name(), outer);
      if (group.free.isEmpty()) {
        closed.add(fun.name());
      }
    }
  }

  private void use(List<Atom> atoms, Group group) {
    for (int i = 0; i < atoms.size(); i++) {
      use(atoms.get(i), group);
    }
  }

  private void use(Atom atom, Group group) {
    poller.step();
    if (atom instanceof Var variable
        && binders.get(variable) != group
        && !closed.contains(variable)) {
      group.free.add(variable);
    }
  }
}
