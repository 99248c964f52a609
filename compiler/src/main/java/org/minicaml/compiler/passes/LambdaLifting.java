package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.runtime.program.Function;

/**
 * Passes their free variables to functions whose calls are all known, which then need no closure
 * (Johnsson). It assumes that {@link Pruning} has split groups into components, so that one set of
 * variables serves a whole group and no fixed point is needed.
 */
public final class LambdaLifting {
  /** More than this are cheaper in a closure, since each must be saved across every call. */
  private static final int MAX_EXTRA = 4;

  private final Names names;
  private final Census census;
  private final FreeVariables free;

  /** For each function that needs no closure, the variables that its calls pass. */
  private final VarMap<List<Var>> extras = new VarMap<>();

  private LambdaLifting(Cps.Fun main, Names names, Census census) {
    this.names = names;
    this.census = census;
    this.free = new FreeVariables(main, names.poller());
  }

  public static Cps.Fun lift(Cps.Fun main, Names names) {
    Census census = new Census(main, names.poller());
    return census.isEmpty()
        ? main
        : new LambdaLifting(main, names, census).rewrite(main, Scope.ofProgram());
  }

  private void decide(Cps.Fix group) {
    Set<Var> needed = new LinkedHashSet<>();
    for (Var variable : free.of(group)) {
      names.poller().step();
      needed.addAll(extras.getOrDefault(variable, List.of(variable)));
      if (needed.size() > MAX_EXTRA) {
        return;
      }
    }
    boolean lifts = true;
    for (Cps.Fun fun : group.functions()) {
      lifts &= !census.of(fun).escapes() && fun.arity() + needed.size() <= Function.MAX_PARAMETERS;
    }
    if (lifts || needed.isEmpty()) {
      for (Cps.Fun fun : group.functions()) {
        extras.put(fun.name(), List.copyOf(needed));
      }
    }
  }

  private Cps.Fun rewrite(Cps.Fun fun, Scope outer) {
    List<Var> passed = extras.getOrDefault(fun.name(), List.of());
    List<Var> received = names.copies(passed);
    Scope scope = passed.isEmpty() ? outer : new Scope(null);
    for (int i = 0; i < passed.size(); i++) {
      scope.bind(passed.get(i), received.get(i));
    }
    List<Cps.Cont> conts = new ArrayList<>(fun.conts().size());
    for (Cps.Cont cont : fun.conts()) {
      names.poller().step();
      List<Cps.Stmt> body = cont.body();
      for (int i = 0; i < body.size(); i++) {
        names.poller().step();
        Cps.Stmt stmt = body.get(i);
        Cps.Stmt rewritten =
            stmt instanceof Cps.Fix fix ? rewrite(fix, scope) : Walk.map((Cps.Let) stmt, scope);
        body = Walk.replace(body, cont.body(), i, rewritten);
      }
      List<Atom> atoms = cont.exit().atoms();
      if (cont.exit() instanceof Cps.Call call) {
        atoms = Walk.concat(atoms, extras.getOrDefault(call.callee(), List.of()));
      }
      List<Var> parameters =
          conts.isEmpty() ? Walk.concat(cont.parameters(), received) : cont.parameters();
      conts.add(
          cont.with(parameters, body, cont.exit().with(scope.applyAll(atoms), Walk.SAME_LABELS)));
    }
    return fun.with(conts);
  }

  private Cps.Fix rewrite(Cps.Fix group, Scope scope) {
    decide(group);
    List<Cps.Fun> functions = new ArrayList<>();
    for (Cps.Fun fun : group.functions()) {
      functions.add(rewrite(fun, scope));
    }
    return group.with(functions);
  }
}
