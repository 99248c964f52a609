package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Flow;
import org.minicaml.compiler.cps.Graph;
import org.minicaml.runtime.program.Op;

/**
 * The shrinking reductions that need to know every use (Appel and Jim). It drops unused operations,
 * functions and parameters of continuations, replaces a parameter that only ever gets one atom,
 * removes eta-redexes of {@code return} and {@code raise}, and splits each recursive group into its
 * components. It marks what is needed, so dead cycles go too, except data that a loop piles up:
 * that must meet the memory limit, as it would if it were used.
 */
public final class Pruning {
  /** How far a loop's parameter is followed back, which keeps the pass linear. */
  private static final int MAX_TRACE = 64;

  /** What each variable needs: its operation's operands, or the atoms passed to it. */
  private final Map<Var, List<Atom>> inputs = new HashMap<>();

  private final Map<Var, Cps.Fun> functions = new HashMap<>();
  private final Map<Var, Atom> replaced = new HashMap<>();
  private final Set<Var> needed = new HashSet<>();
  private final Set<Var> blocks = new HashSet<>();
  private final List<Var> loopParameters = new ArrayList<>();
  private final Deque<Var> work = new ArrayDeque<>();
  private final UnaryOperator<Atom> resolver = this::resolve;

  private Pruning() {}

  public static Cps.Fun prune(Cps.Fun main) {
    Pruning pruning = new Pruning();
    pruning.mark(main);
    return pruning.sweep(main);
  }

  private void mark(Cps.Fun main) {
    visit(main);
    propagate();
    for (int i = 0; i < loopParameters.size(); i++) {
      Var parameter = loopParameters.get(i);
      if (!needed.contains(parameter) && accumulates(parameter)) {
        need(parameter);
        propagate();
      }
    }
  }

  /** Returns whether a parameter's next value may be a block that holds its present one. */
  private boolean accumulates(Var parameter) {
    List<Var> sources = sourcesOf(List.of(parameter));
    sources.retainAll(blocks);
    return sourcesOf(sources).contains(parameter);
  }

  private List<Var> sourcesOf(List<Var> variables) {
    List<Var> found = new ArrayList<>(variables);
    for (int i = 0; i < found.size(); i++) {
      for (Atom input : inputs.getOrDefault(found.get(i), List.of())) {
        if (found.size() < MAX_TRACE
            && input instanceof Var source
            && !needed.contains(source)
            && !found.contains(source)) {
          found.add(source);
        }
      }
    }
    return found;
  }

  private void propagate() {
    while (!work.isEmpty()) {
      Var variable = work.pop();
      need(inputs.getOrDefault(variable, List.of()));
      Cps.Fun fun = functions.get(variable);
      if (fun != null) {
        visit(fun);
      }
    }
  }

  private void visit(Cps.Fun fun) {
    if (fun.conts().size() > 1) {
      findInputsOfJoins(fun);
    }
    for (Cps.Cont cont : fun.conts()) {
      for (Cps.Stmt stmt : cont.body()) {
        if (stmt instanceof Cps.Fix fix) {
          for (Cps.Fun inner : fix.functions()) {
            functions.put(inner.name(), inner);
          }
        } else if (stmt instanceof Cps.Let let) {
          if (!let.operation().isDroppable()) {
            need(let.operation().operands());
          } else if (let.result() != null) {
            inputs.put(let.result(), let.operation().operands());
            if (let.operation().op() == Op.ALLOCATE && !let.operation().isBox()) {
              blocks.add(let.result());
            }
          }
        }
      }
      List<Atom> atoms = cont.exit().atoms();
      for (int i = 0; i < atoms.size(); i++) {
        if (!inputs.containsKey(parameterFor(fun, cont.exit(), i))) {
          need(atoms.get(i));
        }
      }
    }
  }

  private static @Nullable Var parameterFor(Cps.Fun fun, Cps.Exit exit, int index) {
    return exit instanceof Cps.Jump jump && jump.target() >= 0
        ? fun.conts().get(jump.target()).parameters().get(index)
        : null;
  }

  private void findInputsOfJoins(Cps.Fun fun) {
    Flow flow = new Flow(fun);
    List<Var> parameters = new ArrayList<>();
    for (int label = 0; label < fun.conts().size(); label++) {
      List<Var> own = flow.isJoin(label) ? fun.conts().get(label).parameters() : List.of();
      for (int i = 0; i < own.size(); i++) {
        List<Atom> atoms = new ArrayList<>(2);
        for (int source : flow.predecessors(label)) {
          atoms.add(fun.conts().get(source).exit().atoms().get(i));
        }
        inputs.put(own.get(i), atoms);
        parameters.add(own.get(i));
      }
      if (flow.isLoopHeader(label)) {
        loopParameters.addAll(own);
      }
    }
    // Each round can free the parameters of one more enclosing loop.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Var parameter : parameters) {
        changed |= !replaced.containsKey(parameter) && replaceIfConstant(parameter);
      }
    }
  }

  private boolean replaceIfConstant(Var parameter) {
    Atom only = null;
    for (Atom input : inputs.getOrDefault(parameter, List.of())) {
      Atom atom = resolve(input);
      if (!atom.equals(parameter)) {
        if (only != null && !only.equals(atom)) {
          return false;
        }
        only = atom;
      }
    }
    if (only != null) {
      replaced.put(parameter, only);
    }
    return only != null;
  }

  private Atom resolve(Atom start) {
    Atom atom = start;
    while (atom instanceof Var variable) {
      Atom next = replaced.get(variable);
      if (next == null) {
        break;
      }
      atom = next;
    }
    return atom;
  }

  private void need(List<Atom> atoms) {
    for (int i = 0; i < atoms.size(); i++) {
      need(atoms.get(i));
    }
  }

  private void need(Atom atom) {
    if (resolve(atom) instanceof Var variable && needed.add(variable)) {
      work.push(variable);
    }
  }

  private boolean keeps(@Nullable Var parameter) {
    return parameter == null || needed.contains(parameter) || !inputs.containsKey(parameter);
  }

  private Cps.Fun sweep(Cps.Fun fun) {
    Graph graph = new Graph();
    int[] forwarded = new int[fun.conts().size()];
    for (Cps.Cont cont : fun.conts()) {
      List<Var> parameters = new ArrayList<>(cont.parameters().size());
      for (Var parameter : cont.parameters()) {
        if (keeps(parameter)) {
          parameters.add(parameter);
        }
      }
      Graph.Draft draft = graph.open(parameters, cont.site());
      List<Cps.Stmt> body = sweep(cont.body());
      draft.addAll(body);
      forwarded[draft.label()] = draft.label();
      if (body.isEmpty() && cont.exit() instanceof Cps.Jump jump && jump.target() < 0) {
        boolean passesOn =
            parameters.size() == 1 && resolve(jump.atoms().get(0)).equals(parameters.get(0));
        forwarded[draft.label()] = passesOn ? jump.target() : draft.label();
      }
    }
    for (int label = 0; label < forwarded.length; label++) {
      Cps.Exit exit = fun.conts().get(label).exit();
      List<Atom> atoms = new ArrayList<>(exit.atoms().size());
      for (int i = 0; i < exit.atoms().size(); i++) {
        if (keeps(parameterFor(fun, exit, i))) {
          atoms.add(resolve(exit.atoms().get(i)));
        }
      }
      graph.get(label).end(exit.with(atoms, target -> shortcut(exit, target, forwarded)));
    }
    return fun.with(graph.finish());
  }

  /** A call's result may skip to {@code return} and its exception to {@code raise}, not across. */
  private static int shortcut(Cps.Exit exit, int target, int[] forwarded) {
    if (target < 0) {
      return target;
    }
    if (exit instanceof Cps.Call call) {
      int own = target == call.next() ? Cps.RETURN : Cps.RAISE;
      return forwarded[target] == own && call.next() != call.handler() ? own : target;
    }
    return forwarded[target];
  }

  private List<Cps.Stmt> sweep(List<Cps.Stmt> body) {
    List<Cps.Stmt> kept = new ArrayList<>(body.size());
    for (Cps.Stmt stmt : body) {
      if (stmt instanceof Cps.Let let) {
        if (!let.operation().isDroppable() || needed.contains(let.result())) {
          kept.add(replaced.isEmpty() ? let : Walk.map(let, resolver));
        }
      } else if (stmt instanceof Cps.Fix fix) {
        List<Cps.Fun> live = new ArrayList<>();
        for (Cps.Fun fun : fix.functions()) {
          if (needed.contains(fun.name())) {
            live.add(sweep(fun));
          }
        }
        if (!live.isEmpty()) {
          kept.addAll(fix.recursive() ? Components.of(live) : List.of(new Cps.Fix(live, false)));
        }
      }
    }
    return kept;
  }
}
