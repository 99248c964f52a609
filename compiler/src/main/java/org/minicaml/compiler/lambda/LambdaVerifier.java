package org.minicaml.compiler.lambda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the rules of lambda terms.
 *
 * <ol>
 *   <li>Each variable is bound once, and used only in its scope.
 *   <li>An exit lies in the body of its catch and in the same function, and has its arity.
 *   <li>A function has parameters, a call has arguments, and a primitive has its operands.
 *   <li>A switch has cases, with distinct keys.
 * </ol>
 */
public final class LambdaVerifier {
  private final Set<Variable> everBound = new HashSet<>();
  private final Set<Variable> inScope = new HashSet<>();
  private final List<Variable> scopes = new ArrayList<>();
  private Map<Lambda.ExitLabel, Integer> exits = new HashMap<>();

  private LambdaVerifier() {}

  /**
   * Checks a closed term.
   *
   * @throws IllegalStateException if it breaks a rule
   */
  public static void verify(Lambda term) {
    new LambdaVerifier().scoped(List.of(), term);
  }

  private void scoped(List<Variable> variables, Lambda term) {
    int outer = scopes.size();
    bind(variables);
    for (Lambda rest = term; rest != Lambda.UNIT; ) {
      rest = step(rest);
    }
    while (scopes.size() > outer) {
      inScope.remove(scopes.remove(scopes.size() - 1));
    }
  }

  /** Checks a term but for its last part, which it returns, so that chains take no stack. */
  private Lambda step(Lambda term) {
    return switch (term.kind()) {
      case INT, FLOAT, BOXED_INT, STRING -> Lambda.UNIT;
      case VAR -> use(((Lambda.Var) term).variable());
      case FUNCTION -> function((Lambda.Function) term);
      case APPLY -> apply((Lambda.Apply) term);
      case LET -> let((Lambda.Let) term);
      case PRIM -> primitive((Lambda.Prim) term);
      case CALL_BUILTIN -> all(((Lambda.CallBuiltin) term).operands());
      case BLOCK -> all(((Lambda.Block) term).fields());
      case FIELD -> ((Lambda.Field) term).block();
      case SET_FIELD ->
          all(List.of(((Lambda.SetField) term).block(), ((Lambda.SetField) term).value()));
      case IF -> branch((Lambda.If) term);
      case SWITCH -> choice((Lambda.Switch) term);
      case CATCH -> join((Lambda.Catch) term);
      case EXIT -> exit((Lambda.Exit) term);
      case TRY -> attempt((Lambda.Try) term);
      case RAISE -> ((Lambda.Raise) term).exception();
      case WHILE -> all(List.of(((Lambda.While) term).test(), ((Lambda.While) term).body()));
      case FOR -> loop((Lambda.For) term);
    };
  }

  private Lambda use(Variable variable) {
    require(inScope.contains(variable), "is used outside its scope", variable);
    return Lambda.UNIT;
  }

  private Lambda function(Lambda.Function function) {
    require(!function.parameters().isEmpty(), "has no parameters", function.name());
    Map<Lambda.ExitLabel, Integer> outer = exits;
    exits = new HashMap<>();
    scoped(function.parameters(), function.body());
    exits = outer;
    return Lambda.UNIT;
  }

  private Lambda apply(Lambda.Apply call) {
    require(!call.arguments().isEmpty(), "has no arguments", "a call");
    all(call.arguments());
    return call.function();
  }

  private Lambda let(Lambda.Let let) {
    for (Lambda.Definition definition : let.definitions()) {
      if (definition instanceof Lambda.Bind bind) {
        scoped(List.of(), bind.value());
        bind(bind.variable() == null ? List.of() : List.of(bind.variable()));
      } else if (definition instanceof Lambda.Recursive group) {
        require(
            group.variables().size() == group.functions().size(),
            "lack functions",
            group.variables());
        bind(group.variables());
        all(group.functions());
      }
    }
    return let.body();
  }

  private Lambda primitive(Lambda.Prim prim) {
    require(
        prim.operands().size() == prim.primitive().arity(),
        "has the wrong number of operands",
        prim.primitive());
    return all(prim.operands());
  }

  private Lambda branch(Lambda.If branch) {
    all(List.of(branch.test(), branch.then()));
    return branch.otherwise();
  }

  private Lambda choice(Lambda.Switch choice) {
    require(!choice.cases().isEmpty(), "has no cases", "a switch");
    scoped(List.of(), choice.scrutinee());
    Set<Long> keys = new HashSet<>();
    for (Lambda.Case arm : choice.cases()) {
      require(keys.add(arm.key()), "is the key of two cases", arm.key());
      scoped(List.of(), arm.body());
    }
    return choice.fallback() == null ? Lambda.UNIT : choice.fallback();
  }

  private Lambda join(Lambda.Catch join) {
    require(exits.put(join.label(), join.parameters().size()) == null, "is bound twice", "a label");
    scoped(List.of(), join.body());
    exits.remove(join.label());
    bind(join.parameters());
    return join.handler();
  }

  private Lambda exit(Lambda.Exit exit) {
    int arity = exits.getOrDefault(exit.label(), -1);
    require(arity >= 0, "is outside its catch", "an exit");
    require(arity == exit.arguments().size(), "has the wrong number of arguments", "an exit");
    return all(exit.arguments());
  }

  private Lambda attempt(Lambda.Try attempt) {
    scoped(List.of(), attempt.body());
    bind(List.of(attempt.exception()));
    return attempt.handler();
  }

  private Lambda loop(Lambda.For loop) {
    all(List.of(loop.first(), loop.last()));
    bind(List.of(loop.counter()));
    return loop.body();
  }

  private Lambda all(List<? extends Lambda> terms) {
    for (Lambda term : terms) {
      scoped(List.of(), term);
    }
    return Lambda.UNIT;
  }

  private void bind(List<Variable> variables) {
    for (Variable variable : variables) {
      require(everBound.add(variable), "is bound twice", variable);
      inScope.add(variable);
      scopes.add(variable);
    }
  }

  private static void require(boolean holds, String fault, Object subject) {
    if (!holds) {
      throw new IllegalStateException("Broken lambda term: " + subject + " " + fault);
    }
  }
}
