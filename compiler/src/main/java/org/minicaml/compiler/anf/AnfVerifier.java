package org.minicaml.compiler.anf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the rules of A-normal form: a variable is bound once and used in its scope, and an exit
 * gives its handler or loop, in the same function, as many atoms as that takes.
 */
public final class AnfVerifier {
  private final Set<Var> bound = new HashSet<>();
  private final Set<Var> visible = new HashSet<>();
  private final List<Var> scope = new ArrayList<>();
  private Map<Anf.Label, Integer> labels = new HashMap<>();

  private AnfVerifier() {}

  /** Throws an {@link IllegalStateException} that names the first broken rule. */
  public static void verify(Anf.Function main) {
    new AnfVerifier().function(main);
  }

  private void function(Anf.Function function) {
    Map<Anf.Label, Integer> outer = labels;
    labels = new HashMap<>();
    term(function.parameters(), function.body());
    labels = outer;
  }

  private AnfVerifier term(List<Var> parameters, Anf term) {
    int mark = scope.size();
    bind(parameters);
    for (Anf.Step step : term.steps()) {
      step(step);
    }
    end(term.end());
    while (scope.size() > mark) {
      visible.remove(scope.remove(scope.size() - 1));
    }
    return this;
  }

  private AnfVerifier step(Anf.Step step) {
    return switch (step.kind()) {
      case LET -> let((Anf.Let) step);
      case FIX -> fix((Anf.Fix) step);
      case BIND ->
          term(List.of(), ((Anf.Bind) step).value()).bind(List.of(((Anf.Bind) step).result()));
      case GUARD -> guard((Anf.Guard) step);
      case CATCH -> handle((Anf.Catch) step);
    };
  }

  private AnfVerifier let(Anf.Let let) {
    Var result = let.result();
    return use(let.operation().operands()).bind(result == null ? List.of() : List.of(result));
  }

  private AnfVerifier fix(Anf.Fix fix) {
    List<Var> names = fix.functions().stream().map(Anf.Function::name).toList();
    bind(fix.recursive() ? names : List.of());
    fix.functions().forEach(this::function);
    return bind(fix.recursive() ? List.of() : names);
  }

  private AnfVerifier guard(Anf.Guard guard) {
    return use(List.of(guard.test())).term(List.of(), guard.then());
  }

  private AnfVerifier handle(Anf.Catch handler) {
    labels.put(handler.label(), handler.parameters().size());
    term(List.of(), handler.body());
    labels.remove(handler.label());
    return bind(handler.parameters());
  }

  private AnfVerifier end(Anf.End end) {
    return switch (end.kind()) {
      case RETURN -> use(List.of(((Anf.Return) end).value()));
      case CALL -> call((Anf.Call) end);
      case SWITCH -> choose((Anf.Switch) end);
      case EXIT -> exit((Anf.Exit) end);
      case RAISE -> use(List.of(((Anf.Raise) end).exception()));
      case TRY -> attempt((Anf.Try) end);
      case LOOP -> loop((Anf.Loop) end);
    };
  }

  private AnfVerifier call(Anf.Call call) {
    require(!call.arguments().isEmpty(), "a call has no argument: ", call.callee());
    return use(List.of(call.callee())).use(call.arguments());
  }

  private AnfVerifier choose(Anf.Switch choice) {
    for (Anf.Case arm : choice.cases()) {
      term(List.of(), arm.body());
    }
    return use(List.of(choice.scrutinee())).term(List.of(), choice.fallback());
  }

  private AnfVerifier exit(Anf.Exit exit) {
    int wanted = labels.getOrDefault(exit.label(), -1);
    require(wanted == exit.arguments().size(), "an exit does not fit ", exit.label());
    return use(exit.arguments());
  }

  private AnfVerifier attempt(Anf.Try attempt) {
    return term(List.of(), attempt.body()).term(List.of(attempt.exception()), attempt.handler());
  }

  private AnfVerifier loop(Anf.Loop loop) {
    labels.put(loop.label(), loop.parameters().size());
    exit(new Anf.Exit(loop.label(), loop.initial())).term(loop.parameters(), loop.body());
    labels.remove(loop.label());
    return this;
  }

  private AnfVerifier bind(List<Var> variables) {
    for (Var variable : variables) {
      require(bound.add(variable), "bound twice: ", variable);
      visible.add(variable);
      scope.add(variable);
    }
    return this;
  }

  private AnfVerifier use(List<Atom> atoms) {
    for (Atom atom : atoms) {
      require(!(atom instanceof Var) || visible.contains(atom), "out of scope: ", atom);
    }
    return this;
  }

  private static void require(boolean rule, String complaint, Object subject) {
    if (!rule) {
      throw new IllegalStateException(complaint + subject);
    }
  }
}
