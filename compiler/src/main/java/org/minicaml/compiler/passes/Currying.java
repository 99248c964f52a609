package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Graph;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Site;

/** Splits functions and calls that have more arguments than fit in registers. */
public final class Currying {
  private static final int MAX = Layout.MAX_ARITY;

  private Currying() {}

  public static Cps.Fun limitArity(Cps.Fun main, Names names) {
    return Walk.bottomUp(
        main, names.poller(), fun -> splitParameters(splitCalls(fun, names), names));
  }

  private static Cps.Fun splitCalls(Cps.Fun fun, Names names) {
    if (!Walk.anyExit(
        fun,
        names.poller(),
        exit -> exit instanceof Cps.Call call && call.atoms().size() - 1 > MAX)) {
      return fun;
    }
    Graph graph = Graph.outlineOf(fun, names.poller());
    for (int label = 0; label < fun.conts().size(); label++) {
      names.poller().step();
      Graph.Draft draft = graph.get(label);
      draft.addAll(fun.conts().get(label).body());
      Cps.Exit exit = fun.conts().get(label).exit();
      while (exit instanceof Cps.Call call && call.arguments().size() > MAX) {
        List<Atom> arguments = call.arguments();
        Var partial = names.temporary(Sort.NOT_FLOAT);
        Graph.Draft rest = graph.open(partial);
        draft.end(
            Cps.Call.of(
                call.callee(),
                arguments.subList(0, MAX),
                rest.label(),
                call.handler(),
                call.site()));
        draft = rest;
        exit =
            Cps.Call.of(
                partial,
                arguments.subList(MAX, arguments.size()),
                call.next(),
                call.handler(),
                call.site());
      }
      draft.end(exit);
    }
    return fun.with(graph.finish());
  }

  private static Cps.Fun splitParameters(Cps.Fun fun, Names names) {
    if (fun.arity() <= MAX) {
      return fun;
    }
    List<Var> parameters = fun.parameters();
    Cps.Cont entry = fun.conts().get(0);
    List<Cps.Cont> conts = new ArrayList<>(fun.conts());
    conts.set(
        0,
        new Cps.Cont(
            parameters.subList(MAX, parameters.size()), entry.body(), entry.exit(), entry.site()));
    Var name = names.copy(fun.name());
    Cps.Fun rest = splitParameters(new Cps.Fun(name, fun.result(), conts, fun.site()), names);
    Cps.Cont first =
        new Cps.Cont(
            parameters.subList(0, MAX),
            List.of(new Cps.Fix(List.of(rest), false)),
            new Cps.Jump(Cps.RETURN, List.of(name)),
            Site.NONE);
    return new Cps.Fun(fun.name(), Sort.NOT_FLOAT, List.of(first), fun.site());
  }
}
