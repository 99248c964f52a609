package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.compiler.anf.VarSet;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Flow;
import org.minicaml.compiler.cps.Graph;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Site;

/**
 * Makes continuations of a function that always returns to the same place (Fluet and Weeks), so its
 * calls become jumps. That covers local loops and every function that is called once.
 *
 * <p>It assumes a pruned program. It takes no function that calls itself, since {@link Loops} has
 * removed such calls where it can; mutual recursion falls to the two in turn, and stays reducible.
 */
public final class Contification {
  /** Past this growth a function takes no more: native code is compiled a function at a time. */
  private static final int MAX_GROWTH = 1500;

  /** A function waiting to be copied, with where it goes and where it returns to. */
  private record Splice(Cps.Fun fun, int first, int next, int handler, @Nullable Site call) {}

  private final Poller poller;
  private final VarMap<Cps.Fun> chosen = new VarMap<>();
  private final Map<Atom, Flow> flows = new HashMap<>();

  /** The functions that call a chosen one. */
  private final VarSet callers = new VarSet();

  private Contification(Poller poller) {
    this.poller = poller;
  }

  public static Cps.Fun contify(Cps.Fun main, Poller poller) {
    Contification pass = new Contification(poller);
    pass.choose(new Census(main, poller));
    return pass.callers.isEmpty() ? main : pass.rebuild(main);
  }

  private void choose(Census census) {
    Sizes sizes = new Sizes(poller);
    VarMap<Integer> growth = new VarMap<>();
    for (Census.Entry entry : census.entries()) {
      poller.step();
      if (entry.escapes() || entry.calls.isEmpty() || !returnsToOnePlace(entry)) {
        continue;
      }
      Cps.Fun caller = entry.calls.get(0).caller();
      int size = sizes.of(entry.fun) + growth.getOrDefault(entry.fun.name(), 0);
      int grown = growth.getOrDefault(caller.name(), 0) + size;
      if (grown <= MAX_GROWTH) {
        growth.put(caller.name(), grown);
        chosen.put(entry.fun.name(), entry.fun);
        callers.add(caller.name());
      }
    }
  }

  private boolean returnsToOnePlace(Census.Entry entry) {
    Census.Use first = entry.calls.get(0);
    Cps.Fun caller = first.caller();
    for (Census.Use use : entry.calls) {
      poller.step();
      boolean same =
          use.caller().name().equals(caller.name())
              && meet(caller, use.call().next(), first.call().next())
              && meet(caller, use.call().handler(), first.call().handler());
      if (!same) {
        return false;
      }
    }
    return !caller.name().equals(entry.fun.name());
  }

  /** Returns whether two continuations are one, or just pass on to one that heads no loop. */
  private boolean meet(Cps.Fun fun, int a, int b) {
    if (a == b || a < 0 || b < 0) {
      return a == b;
    }
    int target = passesTo(fun.conts().get(a));
    return target >= 0
        && target == passesTo(fun.conts().get(b))
        && !flows.computeIfAbsent(fun.name(), name -> new Flow(fun, poller)).isLoopHeader(target);
  }

  private static int passesTo(Cps.Cont cont) {
    boolean passes =
        cont.body().isEmpty()
            && (cont.exit().atoms().isEmpty() || cont.exit().atoms().equals(cont.parameters()));
    return passes && cont.exit() instanceof Cps.Jump jump ? jump.target() : -1;
  }

  private Cps.Fun rebuild(Cps.Fun root) {
    if (!callers.contains(root.name())) {
      List<Cps.Cont> conts = new ArrayList<>(root.conts().size());
      for (Cps.Cont cont : root.conts()) {
        conts.add(cont.with(copy(cont.body(), null), cont.exit()));
      }
      return root.with(conts);
    }
    Graph graph = new Graph(poller);
    Map<Atom, Integer> entries = new HashMap<>();
    Deque<Splice> work = new ArrayDeque<>();
    work.add(new Splice(root, outline(root, null, graph), Cps.RETURN, Cps.RAISE, null));
    while (!work.isEmpty()) {
      Splice splice = work.remove();
      IntUnaryOperator relabel =
          label ->
              label >= 0
                  ? splice.first() + label
                  : label == Cps.RETURN ? splice.next() : splice.handler();
      for (int label = 0; label < splice.fun().conts().size(); label++) {
        Cps.Cont cont = splice.fun().conts().get(label);
        Graph.Draft draft = graph.get(splice.first() + label);
        draft.addAll(copy(cont.body(), splice.call()));
        Cps.Exit exit = cont.exit().with(cont.exit().atoms(), relabel);
        if (exit instanceof Cps.Call call) {
          Site site = Sites.inlined(call.site(), splice.call());
          Cps.Fun callee = chosen.get(call.callee());
          if (callee != null && !entries.containsKey(callee.name())) {
            entries.put(callee.name(), outline(callee, site, graph));
            work.add(
                new Splice(callee, entries.get(callee.name()), call.next(), call.handler(), site));
          }
          Integer entry = entries.get(call.callee());
          exit =
              entry == null
                  ? new Cps.Call(call.atoms(), call.next(), call.handler(), site)
                  : new Cps.Jump(entry, call.arguments());
        }
        draft.end(exit);
      }
    }
    return root.with(graph.finish());
  }

  /** Opens a draft for each continuation of a function, and returns the label of the first. */
  private static int outline(Cps.Fun fun, @Nullable Site call, Graph graph) {
    int last = 0;
    for (Cps.Cont cont : fun.conts()) {
      Site site = cont.site().line() == 0 ? cont.site() : Sites.inlined(cont.site(), call);
      last = graph.open(cont.parameters(), site).label();
    }
    return last + 1 - fun.conts().size();
  }

  private List<Cps.Stmt> copy(List<Cps.Stmt> body, @Nullable Site call) {
    poller.step();
    List<Cps.Stmt> copied = new ArrayList<>(body.size());
    for (Cps.Stmt stmt : body) {
      poller.step();
      if (stmt instanceof Cps.Let let) {
        Operation operation = let.operation();
        copied.add(
            let.with(operation.with(operation.operands(), Sites.inlined(operation.site(), call))));
      } else if (stmt instanceof Cps.Fix fix) {
        List<Cps.Fun> kept = new ArrayList<>(fix.functions().size());
        for (Cps.Fun fun : fix.functions()) {
          if (!chosen.containsKey(fun.name())) {
            kept.add(rebuild(fun));
          }
        }
        if (!kept.isEmpty()) {
          copied.add(fix.with(kept));
        }
      }
    }
    return copied;
  }
}
