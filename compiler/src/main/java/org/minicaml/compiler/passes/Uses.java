package org.minicaml.compiler.passes;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.poll.Poller;

/** How often a function and those in it use each variable. It counts when it is first asked. */
final class Uses {
  private final Cps.Fun fun;
  private final Poller poller;
  private @Nullable Map<Var, Integer> counts;

  Uses(Cps.Fun fun, Poller poller) {
    this.fun = fun;
    this.poller = poller;
  }

  /** Counts for a parameter of a continuation that only branches, or for the function's name. */
  int of(Var variable) {
    if (counts == null) {
      counts = count();
    }
    return counts.getOrDefault(variable, 0);
  }

  /** Leaves out the variables that nobody asks about, which are nearly all. */
  private Map<Var, Integer> count() {
    Map<Var, Integer> found = new HashMap<>();
    found.put(fun.name(), 0);
    count(fun, found);
    return found;
  }

  private void count(Cps.Fun within, Map<Var, Integer> found) {
    Consumer<Atom> counter =
        atom -> {
          if (atom instanceof Var variable) {
            found.computeIfPresent(variable, (used, count) -> count + 1);
          }
        };
    for (Cps.Cont cont : within.conts()) {
      if (cont.body().isEmpty() && cont.exit() instanceof Cps.Branch) {
        for (Var parameter : cont.parameters()) {
          found.put(parameter, 0);
        }
      }
      Walk.atoms(cont, poller, counter);
      for (Cps.Stmt stmt : cont.body()) {
        if (stmt instanceof Cps.Fix fix) {
          for (Cps.Fun inner : fix.functions()) {
            count(inner, found);
          }
        }
      }
    }
  }
}
