package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Flow;

/**
 * What the simplifier asks about a function. It is worked out once, however often that is copied.
 */
final class Summary {
  private static final int CALL_SIZE = 3;
  private static final int LARGE = 2000;

  final Cps.Fun fun;
  final Flow flow;
  private final BitSet inLoop = new BitSet();
  private int size = -1;
  private @Nullable Map<Atom, Integer> uses;
  private @Nullable BitSet invariant;

  Summary(Cps.Fun fun) {
    this.fun = fun;
    this.flow = new Flow(fun);
    for (int label = 0; label < fun.conts().size(); label++) {
      if (flow.isLoopHeader(label) && !inLoop.get(label)) {
        markLoop(label);
      }
    }
  }

  /** Marks what leads back to a header. What follows the loop may have labels among these. */
  private void markLoop(int header) {
    inLoop.set(header);
    List<Integer> pending = new ArrayList<>(flow.predecessors(header));
    while (!pending.isEmpty()) {
      int label = pending.remove(pending.size() - 1);
      if (label > header && !inLoop.get(label)) {
        inLoop.set(label);
        pending.addAll(flow.predecessors(label));
      }
    }
  }

  /**
   * Returns the size of a function, or some large number if it is too large for any pass to copy.
   */
  static int size(Cps.Fun root) {
    return size(root, LARGE);
  }

  /**
   * Returns about how many instructions a function comes to, with those nested in it. It stops
   * counting past {@code limit}, or else measuring each of many nested functions would be
   * quadratic.
   */
  static int size(Cps.Fun root, int limit) {
    int size = 0;
    List<Cps.Fun> all = new ArrayList<>();
    all.add(root);
    for (int i = 0; i < all.size() && size <= limit; i++) {
      for (Cps.Cont cont : all.get(i).conts()) {
        size += cont.body().size() + cont.exit().targets().length - 1;
        size += cont.exit().kind() == Cps.Exit.Kind.CALL ? CALL_SIZE - 1 : 0;
        for (Cps.Stmt stmt : cont.body()) {
          if (stmt instanceof Cps.Fix fix) {
            all.addAll(fix.functions());
          }
        }
      }
    }
    return size;
  }

  int size() {
    if (size < 0) {
      size = size(fun);
    }
    return size;
  }

  /** Returns whether a continuation may be in a loop. */
  boolean isInLoop(int label) {
    return inLoop.get(label);
  }

  /**
   * Returns whether a jump to a continuation that only branches may go straight to one side: that
   * is, whether nothing on that side or after it can use the parameters.
   */
  boolean maySkipTo(int label, int side) {
    Cps.Cont cont = fun.conts().get(label);
    Cps.Branch branch = (Cps.Branch) cont.exit();
    int other = side == branch.then() ? branch.otherwise() : branch.then();
    for (Var parameter : cont.parameters()) {
      int elsewhere = uses().getOrDefault(parameter, 0) - usesIn(cont, parameter);
      boolean exclusive = flow.predecessors(other).size() == 1;
      if (elsewhere > 0 && (!exclusive || elsewhere > usesIn(fun.conts().get(other), parameter))) {
        return false;
      }
    }
    return true;
  }

  private static int usesIn(Cps.Cont cont, Var variable) {
    int[] count = {0};
    Walk.atoms(cont, atom -> count[0] += atom.equals(variable) ? 1 : 0);
    return count[0];
  }

  private Map<Atom, Integer> uses() {
    if (uses == null) {
      Map<Atom, Integer> counts = new HashMap<>();
      Walk.atoms(fun, atom -> counts.merge(atom, 1, Integer::sum));
      uses = counts;
    }
    return uses;
  }

  /** Returns the parameters that every recursive call passes on unchanged; none if it escapes. */
  BitSet invariantParameters() {
    if (invariant != null) {
      return invariant;
    }
    BitSet unchanged = new BitSet();
    unchanged.set(0, fun.arity());
    int calls = 0;
    for (Cps.Fun inner : Walk.functions(fun)) {
      for (Cps.Cont cont : inner.conts()) {
        if (cont.exit() instanceof Cps.Call call
            && call.callee().equals(fun.name())
            && call.arguments().size() == fun.arity()) {
          calls++;
          for (int i = 0; i < fun.arity(); i++) {
            unchanged.set(
                i, unchanged.get(i) && call.arguments().get(i).equals(fun.parameters().get(i)));
          }
        }
      }
    }
    invariant = calls == uses().getOrDefault(fun.name(), 0) ? unchanged : new BitSet();
    return invariant;
  }
}
