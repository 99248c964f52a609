package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.compiler.anf.VarSet;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Flow;
import org.minicaml.compiler.cps.Ordering;
import org.minicaml.compiler.poll.Poller;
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

  /** A function's place in its recursive group. */
  private record Member(Components group, int index) {}

  private final Poller poller;

  /** What each variable needs: its operation's operands, or the atoms passed to it. */
  private final VarMap<List<Atom>> inputs = new VarMap<>();

  private final VarMap<Cps.Fun> functions = new VarMap<>();
  private final VarMap<Atom> replaced = new VarMap<>();
  private final VarMap<Member> members = new VarMap<>();
  private final VarSet needed = new VarSet();
  private final VarSet blocks = new VarSet();
  private final List<Var> loopParameters = new ArrayList<>();
  private final Deque<Var> work = new ArrayDeque<>();
  private final UnaryOperator<Atom> user = this::use;

  private Pruning(Poller poller) {
    this.poller = poller;
  }

  public static Cps.Fun prune(Cps.Fun main, Poller poller) {
    Pruning pruning = new Pruning(poller);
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
    sources.removeIf(source -> !blocks.contains(source));
    return sourcesOf(sources).contains(parameter);
  }

  private List<Var> sourcesOf(List<Var> variables) {
    List<Var> found = new ArrayList<>(variables);
    for (int i = 0; i < found.size(); i++) {
      for (Atom input : inputs.getOrDefault(found.get(i), List.of())) {
        poller.step();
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
      poller.step();
      for (Cps.Stmt stmt : cont.body()) {
        poller.step();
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
    Flow flow = new Flow(fun, poller);
    List<Var> parameters = new ArrayList<>();
    for (int label = 0; label < fun.conts().size(); label++) {
      poller.step();
      List<Var> own = fun.conts().get(label).parameters();
      if (own.isEmpty() || !flow.isJoin(label)) {
        continue;
      }
      for (int i = 0; i < own.size(); i++) {
        inputs.put(own.get(i), flow.inputs(label, i));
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
        poller.step();
        changed |= !replaced.containsKey(parameter) && replaceIfConstant(parameter);
      }
    }
  }

  private boolean replaceIfConstant(Var parameter) {
    Atom only = null;
    for (Atom input : inputs.getOrDefault(parameter, List.of())) {
      poller.step();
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
    poller.step();
    if (resolve(atom) instanceof Var variable && needed.add(variable)) {
      work.push(variable);
    }
  }

  private boolean keeps(@Nullable Var parameter) {
    return parameter == null || needed.contains(parameter) || !inputs.containsKey(parameter);
  }

  /** Returns what stands for an atom in the output, and notes which function mentions it. */
  private Atom use(Atom atom) {
    poller.step();
    Atom resolved = resolve(atom);
    Member member = members.get(resolved);
    if (member != null) {
      member.group().mention(member.index());
    }
    return resolved;
  }

  private Cps.Fun sweep(Cps.Fun fun) {
    List<Cps.Cont> conts = new ArrayList<>(fun.conts().size());
    int[] forwarded = new int[fun.conts().size()];
    boolean forwards = false;
    for (Cps.Cont cont : fun.conts()) {
      poller.step();
      int label = conts.size();
      Cps.Cont swept =
          cont.with(
              sweepParameters(cont.parameters()), sweep(cont.body()), sweep(fun, cont.exit()));
      conts.add(swept);
      forwarded[label] = passesOut(swept) ? swept.exit().edge(0) : label;
      forwards |= forwarded[label] != label;
    }
    for (int label = 0; forwards && label < conts.size(); label++) {
      poller.step();
      Cps.Cont cont = conts.get(label);
      Cps.Exit exit = cont.exit();
      conts.set(
          label,
          cont.with(
              cont.body(), exit.with(exit.atoms(), target -> shortcut(exit, target, forwarded))));
    }
    return fun.with(Ordering.of(conts, poller));
  }

  /** Returns whether a continuation only hands its parameter to {@code return} or {@code raise}. */
  private static boolean passesOut(Cps.Cont cont) {
    return cont.body().isEmpty()
        && cont.exit() instanceof Cps.Jump jump
        && jump.target() < 0
        && cont.parameters().size() == 1
        && jump.atoms().get(0).equals(cont.parameters().get(0));
  }

  private List<Var> sweepParameters(List<Var> parameters) {
    if (keepsAll(parameters)) {
      return parameters;
    }
    List<Var> kept = new ArrayList<>(parameters);
    kept.removeIf(parameter -> !keeps(parameter));
    return kept;
  }

  private boolean keepsAll(List<Var> parameters) {
    for (int i = 0; i < parameters.size(); i++) {
      if (!keeps(parameters.get(i))) {
        return false;
      }
    }
    return true;
  }

  private Cps.Exit sweep(Cps.Fun fun, Cps.Exit exit) {
    if (!(exit instanceof Cps.Jump jump)
        || jump.target() < 0
        || keepsAll(fun.conts().get(jump.target()).parameters())) {
      return Walk.map(exit, user);
    }
    List<Atom> kept = new ArrayList<>(jump.atoms().size());
    for (int i = 0; i < jump.atoms().size(); i++) {
      if (keeps(parameterFor(fun, jump, i))) {
        kept.add(use(jump.atoms().get(i)));
      }
    }
    return new Cps.Jump(jump.target(), kept);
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
    if (body.isEmpty()) {
      return body;
    }
    List<Cps.Stmt> kept = new ArrayList<>(body.size());
    for (Cps.Stmt stmt : body) {
      poller.step();
      if (stmt instanceof Cps.Let let) {
        if (needed.contains(let.result()) || !let.operation().isDroppable()) {
          kept.add(Walk.map(let, user));
        }
      } else if (stmt instanceof Cps.Fix fix) {
        sweep(fix, kept);
      }
    }
    return kept;
  }

  private void sweep(Cps.Fix fix, List<Cps.Stmt> kept) {
    List<Cps.Fun> live = new ArrayList<>(fix.functions());
    live.removeIf(fun -> !needed.contains(fun.name()));
    if (live.isEmpty()) {
      return;
    }
    if (!fix.recursive()) {
      live.replaceAll(this::sweep);
      kept.add(fix.with(live));
      return;
    }
    Components components = new Components(live.size(), poller);
    for (int i = 0; i < live.size(); i++) {
      members.put(live.get(i).name(), new Member(components, i));
    }
    for (Cps.Fun fun : live) {
      components.add(sweep(fun));
    }
    kept.addAll(components.split());
  }
}
