package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Flow;
import org.minicaml.compiler.poll.Poller;

/**
 * What the simplifier asks about a function. It is worked out once, however often that is copied.
 */
final class Summary {
  final Cps.Fun fun;
  final Flow flow;
  private final Poller poller;
  private final Uses uses;
  private final BitSet inLoop = new BitSet(0);
  private @Nullable BitSet invariant;

  /** Summarises a function, given the uses in it or in a function around it. */
  Summary(Cps.Fun fun, Uses uses, Poller poller) {
    this.fun = fun;
    this.flow = new Flow(fun, poller);
    this.poller = poller;
    this.uses = uses;
    for (int label = 0; label < fun.conts().size(); label++) {
      if (flow.isLoopHeader(label) && !inLoop.get(label)) {
        markLoop(label);
      }
    }
  }

  /** Marks what leads back to a header. What follows the loop may have labels among these. */
  private void markLoop(int header) {
    inLoop.set(header);
    Deque<Integer> pending = new ArrayDeque<>(List.of(header));
    while (!pending.isEmpty()) {
      int label = pending.pop();
      for (int i = 0; i < flow.predecessors(label); i++) {
        poller.step();
        int source = flow.predecessor(label, i);
        if (source > header && !inLoop.get(source)) {
          inLoop.set(source);
          pending.push(source);
        }
      }
    }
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
      int elsewhere = uses.of(parameter) - usesIn(cont, parameter);
      boolean exclusive = flow.predecessors(other) == 1;
      if (elsewhere > 0 && (!exclusive || elsewhere > usesIn(fun.conts().get(other), parameter))) {
        return false;
      }
    }
    return true;
  }

  private int usesIn(Cps.Cont cont, Var variable) {
    int[] count = {0};
    Walk.atoms(cont, poller, atom -> count[0] += atom.equals(variable) ? 1 : 0);
    return count[0];
  }

  /** Returns the parameters that every recursive call passes on unchanged; none if it escapes. */
  BitSet invariantParameters() {
    if (invariant != null) {
      return invariant;
    }
    BitSet unchanged = new BitSet();
    unchanged.set(0, fun.arity());
    int calls = 0;
    for (Cps.Fun inner : Walk.functions(fun, poller)) {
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
    invariant = calls == uses.of(fun.name()) ? unchanged : new BitSet();
    return invariant;
  }
}
