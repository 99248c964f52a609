package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Graph;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Site;

/**
 * Splits a function on floats into a worker that takes and gives them unboxed, which known calls
 * use, and a wrapper for the rest (Peyton Jones and Launchbury). The simplifier cancels the boxes.
 *
 * <p>A result is unboxed only if every tail call of its function goes to another whose result is.
 * So no cycle of tail calls gains a frame.
 */
public final class Workers {
  private final Names names;
  private final Census census;
  private final Map<Atom, Var> workers = new HashMap<>();
  private final Set<Atom> unboxedResults = new HashSet<>();

  private Workers(Names names, Census census) {
    this.names = names;
    this.census = census;
  }

  public static Cps.Fun split(Cps.Fun main, Names names) {
    Workers pass = new Workers(names, new Census(main, names.poller()));
    pass.chooseResults();
    for (Census.Entry entry : pass.census.entries()) {
      names.poller().step();
      boolean gains = pass.unboxedResults.contains(entry.fun.name());
      for (Var parameter : entry.fun.parameters()) {
        gains |= parameter.sort() == Sort.BOXED_FLOAT;
      }
      if (gains && !entry.calls.isEmpty()) {
        pass.workers.put(entry.fun.name(), names.copy(entry.fun.name()));
      }
    }
    return pass.workers.isEmpty() ? main : pass.rewrite(main);
  }

  private void chooseResults() {
    Deque<Census.Entry> work = new ArrayDeque<>();
    for (Census.Entry entry : census.entries()) {
      names.poller().step();
      if (entry.fun.result() == Sort.BOXED_FLOAT && !entry.calls.isEmpty()) {
        unboxedResults.add(entry.fun.name());
        work.add(entry);
      }
    }
    while (!work.isEmpty()) {
      Census.Entry entry = work.remove();
      names.poller().step();
      if (unboxedResults.contains(entry.fun.name()) && hasBoxedTailCall(entry.fun)) {
        unboxedResults.remove(entry.fun.name());
        for (Census.Use use : entry.calls) {
          names.poller().step();
          if (unboxedResults.contains(use.caller().name())) {
            work.add(census.of(use.caller()));
          }
        }
      }
    }
  }

  private boolean hasBoxedTailCall(Cps.Fun fun) {
    return Walk.anyExit(
        fun,
        names.poller(),
        exit -> exit instanceof Cps.Call call && call.isTail() && !givesUnboxed(call));
  }

  private boolean givesUnboxed(Cps.Call call) {
    return census.callee(call) != null && unboxedResults.contains(call.callee());
  }

  /** Returns the worker, if the function has one, with every known call going to a worker. */
  private Cps.Fun rewrite(Cps.Fun fun) {
    Var worker = workers.get(fun.name());
    boolean unboxes = unboxedResults.contains(fun.name());
    Graph graph = new Graph(names.poller());
    Graph.Draft entry =
        graph.open(worker == null ? fun.parameters() : unboxedParameters(fun), Site.NONE);
    for (int i = 0; i < fun.arity(); i++) {
      Var parameter = entry.parameters().get(i);
      if (parameter.sort() == Sort.FLOAT) {
        entry.add(Boxes.box(fun.parameters().get(i), Layout.FLOAT, parameter, fun.site()));
      }
    }
    for (Cps.Cont cont : fun.conts().subList(1, fun.conts().size())) {
      graph.open(cont.parameters(), cont.site());
    }
    int exit = unboxes ? unboxingReturn(graph) : Cps.RETURN;
    for (int label = 0; label < fun.conts().size(); label++) {
      Cps.Cont cont = fun.conts().get(label);
      Graph.Draft draft = graph.get(label);
      names.poller().step();
      for (Cps.Stmt stmt : cont.body()) {
        names.poller().step();
        draft.add(stmt instanceof Cps.Fix fix ? rewrite(fix) : stmt);
      }
      Cps.Exit last =
          cont.exit().with(cont.exit().atoms(), target -> target == Cps.RETURN ? exit : target);
      draft.end(
          last instanceof Cps.Call call
              ? toWorker(call, draft, graph, unboxes ? exit : null)
              : last);
    }
    return new Cps.Fun(
        worker == null ? fun.name() : worker,
        unboxes ? Sort.FLOAT : fun.result(),
        graph.finish(),
        fun.site());
  }

  private List<Var> unboxedParameters(Cps.Fun fun) {
    List<Var> parameters = new ArrayList<>();
    for (Var parameter : fun.parameters()) {
      parameters.add(
          parameter.sort() == Sort.BOXED_FLOAT
              ? names.fresh(parameter.name(), Sort.FLOAT)
              : parameter);
    }
    return parameters;
  }

  private int unboxingReturn(Graph graph) {
    Var box = names.temporary(Sort.BOXED_FLOAT);
    Graph.Draft draft = graph.open(box);
    draft.end(new Cps.Jump(Cps.RETURN, List.of(Boxes.unbox(box, Sort.FLOAT, draft, names))));
    return draft.label();
  }

  private Cps.Fix rewrite(Cps.Fix fix) {
    List<Cps.Fun> functions = new ArrayList<>();
    for (Cps.Fun fun : fix.functions()) {
      functions.add(rewrite(fun));
      if (workers.containsKey(fun.name()) && census.of(fun).escapes()) {
        functions.add(wrapper(fun));
      }
    }
    return new Cps.Fix(functions, fix.recursive() || functions.size() > fix.functions().size());
  }

  private Cps.Fun wrapper(Cps.Fun fun) {
    Graph graph = new Graph(names.poller());
    Graph.Draft entry = graph.open(names.copies(fun.parameters()), Site.NONE);
    Cps.Call call = Cps.Call.of(fun.name(), entry.parameters(), Cps.RETURN, Cps.RAISE, Site.NONE);
    entry.end(toWorker(call, entry, graph, null));
    return fun.with(graph.finish());
  }

  /** The caller's {@code unboxingReturn}, if it has one, is skipped by a result that is unboxed. */
  private Cps.Call toWorker(
      Cps.Call call, Graph.Draft draft, Graph graph, @Nullable Integer unboxingReturn) {
    Census.Entry callee = census.callee(call);
    Var worker = workers.get(call.callee());
    if (callee == null || worker == null) {
      return call;
    }
    List<Atom> arguments = new ArrayList<>(call.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      if (callee.fun.parameters().get(i).sort() == Sort.BOXED_FLOAT) {
        arguments.set(i, Boxes.unbox(arguments.get(i), Sort.FLOAT, draft, names));
      }
    }
    int next = call.next();
    if (givesUnboxed(call) && unboxingReturn != null && next == unboxingReturn) {
      next = Cps.RETURN;
    } else if (givesUnboxed(call)) {
      Var number = names.temporary(Sort.FLOAT);
      Var box = names.temporary(Sort.BOXED_FLOAT);
      Graph.Draft boxing = graph.open(number);
      boxing.add(Boxes.box(box, Layout.FLOAT, number, call.site()));
      boxing.end(new Cps.Jump(next, List.of(box)));
      next = boxing.label();
    }
    return Cps.Call.of(worker, arguments, next, call.handler(), call.site());
  }
}
