package org.minicaml.compiler.cps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.minicaml.compiler.anf.Anf;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.cps.Graph.Draft;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Site;

/**
 * Converts A-normal form to CPS in one pass (Danvy and Filinski), with a second continuation for
 * exceptions.
 *
 * <p>A term's continuations are labels, never terms to be copied. So there is no administrative
 * redex, a tail call passes its own continuations with no eta-redex, every branch shares one join
 * point, and the output is linear in the input.
 */
public final class CpsConversion {
  private final Poller poller;
  private final Graph graph;
  private final Map<Integer, Draft> labels = new HashMap<>();

  private CpsConversion(Poller poller) {
    this.poller = poller;
    this.graph = new Graph(poller);
  }

  public static Cps.Fun convert(Anf.Function function, Poller poller) {
    CpsConversion conversion = new CpsConversion(poller);
    Draft entry = conversion.graph.open(function.parameters(), Site.NONE);
    conversion.term(function.body(), entry, Cps.RETURN, Cps.RAISE);
    return new Cps.Fun(
        function.name(), function.result(), conversion.graph.finish(), function.site());
  }

  /** Writes a term from {@code start} on, and returns the label of that. */
  private int term(Anf term, Draft start, int next, int handler) {
    Draft current = start;
    for (Anf.Step step : term.steps()) {
      poller.step();
      current =
          switch (step.kind()) {
            case LET -> let((Anf.Let) step, current);
            case FIX -> fix((Anf.Fix) step, current);
            case BIND -> bind((Anf.Bind) step, current, handler);
            case GUARD -> guard((Anf.Guard) step, current, next, handler);
            case CATCH -> handle((Anf.Catch) step, current, next, handler);
          };
    }
    current.end(end(term.end(), next, handler));
    return start.label();
  }

  private static Draft let(Anf.Let let, Draft current) {
    current.add(new Cps.Let(let.result(), let.operation()));
    return current;
  }

  private Draft fix(Anf.Fix fix, Draft current) {
    List<Cps.Fun> functions = new ArrayList<>(fix.functions().size());
    for (Anf.Function function : fix.functions()) {
      functions.add(convert(function, poller));
    }
    current.add(new Cps.Fix(functions, fix.recursive()));
    return current;
  }

  private Draft bind(Anf.Bind bind, Draft current, int handler) {
    Draft join = graph.open(bind.result());
    term(bind.value(), current, join.label(), handler);
    return join;
  }

  private Draft guard(Anf.Guard guard, Draft current, int next, int handler) {
    int then = term(guard.then(), graph.open(), next, handler);
    Draft rest = graph.open();
    current.end(new Cps.Branch(Op.NE, guard.test(), Atom.UNIT, then, rest.label()));
    return rest;
  }

  private Draft handle(Anf.Catch join, Draft current, int next, int handler) {
    Draft rest = graph.open(join.parameters(), Site.NONE);
    labels.put(join.label().number(), rest);
    term(join.body(), current, next, handler);
    return rest;
  }

  private Cps.Exit end(Anf.End end, int next, int handler) {
    return switch (end.kind()) {
      case RETURN -> new Cps.Jump(next, List.of(((Anf.Return) end).value()));
      case RAISE -> new Cps.Jump(handler, List.of(((Anf.Raise) end).exception()));
      case CALL -> call((Anf.Call) end, next, handler);
      case SWITCH -> choose((Anf.Switch) end, next, handler);
      case EXIT -> exit((Anf.Exit) end);
      case TRY -> attempt((Anf.Try) end, next, handler);
      case LOOP -> loop((Anf.Loop) end, next, handler);
    };
  }

  private static Cps.Exit call(Anf.Call call, int next, int handler) {
    Site site = next == Cps.RETURN && handler == Cps.RAISE ? call.site().asTailCall() : call.site();
    return Cps.Call.of(call.callee(), call.arguments(), next, handler, site);
  }

  private Cps.Exit choose(Anf.Switch choice, int next, int handler) {
    List<Cps.Case> cases = new ArrayList<>(choice.cases().size());
    for (Anf.Case arm : choice.cases()) {
      cases.add(new Cps.Case(arm.key(), term(arm.body(), graph.open(), next, handler)));
    }
    return new Cps.Switch(
        choice.scrutinee(), cases, term(choice.fallback(), graph.open(), next, handler));
  }

  private Cps.Exit exit(Anf.Exit exit) {
    Draft target = Objects.requireNonNull(labels.get(exit.label().number()));
    return new Cps.Jump(target.label(), exit.arguments());
  }

  private Cps.Exit attempt(Anf.Try attempt, int next, int handler) {
    int inner = term(attempt.handler(), graph.open(attempt.exception()), next, handler);
    return new Cps.Jump(term(attempt.body(), graph.open(), next, inner), List.of());
  }

  private Cps.Exit loop(Anf.Loop loop, int next, int handler) {
    Draft header = graph.open(loop.parameters(), loop.site());
    labels.put(loop.label().number(), header);
    return new Cps.Jump(term(loop.body(), header, next, handler), loop.initial());
  }
}
