package org.minicaml.compiler.translate;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedModule;
import org.minicaml.compiler.types.tree.TypedPattern;
import org.minicaml.compiler.types.tree.TypedStep;

/**
 * Finds how much the evaluation of an expression needs of each variable (Reynaud, Scherer and
 * Yallop, "A practical mode system for recursive definitions"). A body is walked before the
 * definitions that it uses, since they are needed as much as their variables are.
 */
final class Demands {
  /** How a value is used, from the least need to the most. */
  enum Demand {
    NONE,
    /** Under a function or {@code lazy}. */
    DELAY,
    /** Put in a block, or dropped. */
    STORE,
    RETURN,
    READ;

    boolean exceeds(Demand other) {
      return compareTo(other) > 0;
    }

    Demand max(Demand other) {
      return other.exceeds(this) ? other : this;
    }

    /** Returns the demand on a part, of which a whole that is under this demand makes that use. */
    Demand then(Demand inner) {
      return switch (this) {
        case NONE, DELAY, READ -> this;
        case STORE -> inner == RETURN ? STORE : inner;
        case RETURN -> inner;
      };
    }
  }

  private final Map<Ident, Demand> demands = new LinkedHashMap<>();
  private final IdentityHashMap<Typed, Demand> recursiveValuesWalked = new IdentityHashMap<>();
  private final Effort effort;

  private Demands(Effort effort) {
    this.effort = effort;
  }

  static Map<Ident, Demand> of(Typed expression, Effort effort) {
    Demands analysis = new Demands(effort);
    analysis.walk(expression, Demand.RETURN);
    return analysis.demands;
  }

  static boolean isRef(Typed.Apply call) {
    return call.function() instanceof Typed.Variable function
        && "%ref".equals(function.primitive())
        && call.arguments().size() == 1;
  }

  private Demands walk(@Nullable Typed expression, Demand demand) {
    if (expression == null) {
      return this;
    }
    effort.spend(1, expression.span());
    Demand store = demand.then(Demand.STORE);
    Demand read = demand.then(Demand.READ);
    return switch (expression.kind()) {
      case LITERAL, FORMAT, CONTROL, OMITTED, UNREACHABLE -> this;
      case VARIABLE -> address(((Typed.Variable) expression).address(), demand);
      case LET ->
          walk(((Typed.Let) expression).body(), demand)
              .steps(((Typed.Let) expression).steps(), demand);
      case FUN -> function((Typed.Fun) expression, demand.then(Demand.DELAY));
      case FUNCTION -> cases(((Typed.Function) expression).cases(), demand.then(Demand.DELAY));
      case APPLY -> call((Typed.Apply) expression, demand);
      case MATCH -> match((Typed.Match) expression, demand);
      case TRY ->
          walk(((Typed.Try) expression).body(), demand)
              .cases(((Typed.Try) expression).handlers(), demand);
      case TUPLE -> all(((Typed.Tuple) expression).elements(), store);
      case CONSTRUCT -> all(((Typed.Construct) expression).arguments(), store);
      case VARIANT -> walk(((Typed.Variant) expression).argument(), store);
      case LIST_OF ->
          all(((Typed.ListOf) expression).elements(), store)
              .walk(((Typed.ListOf) expression).tail(), store);
      case ARRAY_OF -> array(((Typed.ArrayOf) expression).elements(), demand);
      case RECORD_OF -> record((Typed.RecordOf) expression, demand);
      case GET_FIELD -> walk(((Typed.GetField) expression).record(), read);
      case GET_INPUT_FIELD -> walk(((Typed.GetInputField) expression).record(), read);
      case SET_FIELD ->
          walk(((Typed.SetField) expression).record(), read)
              .walk(((Typed.SetField) expression).value(), read);
      case IF -> branches((Typed.If) expression, demand);
      case WHILE ->
          walk(((Typed.While) expression).test(), read)
              .walk(((Typed.While) expression).body(), store);
      case FOR -> loop((Typed.For) expression, demand);
      case ASSERT -> walk(((Typed.Assert) expression).test(), read);
      case LAZY -> lazy(((Typed.Lazy) expression).body(), demand);
    };
  }

  private Demands all(List<Typed> expressions, Demand demand) {
    for (Typed expression : expressions) {
      walk(expression, demand);
    }
    return this;
  }

  private Demands address(Address address, Demand demand) {
    if (address instanceof Address.Local local) {
      demands.put(local.ident(), demand.max(on(local.ident())));
    }
    return address instanceof Address.Dot dot
        ? address(dot.module(), demand.then(Demand.READ))
        : this;
  }

  private Demand on(Ident ident) {
    return demands.getOrDefault(ident, Demand.NONE);
  }

  /** Returns the use that a pattern makes of its value, once its scope has been walked. */
  private Demand of(TypedPattern pattern) {
    Demand demand = Demand.STORE;
    for (TypedPattern node : Patterns.nodes(pattern)) {
      demand =
          demand.max(
              switch (node.kind()) {
                case ANY, OR -> Demand.NONE;
                case VARIABLE -> on(((TypedPattern.Variable) node).ident());
                case ALIAS -> on(((TypedPattern.Alias) node).ident());
                case LITERAL, RANGE, TUPLE, CONSTRUCT, VARIANT, ARRAY_OF, RECORD_OF, LAZY ->
                    Demand.READ;
              });
    }
    return demand;
  }

  private Demands function(Typed.Fun function, Demand demand) {
    for (Typed.Parameter parameter : function.parameters()) {
      walk(parameter.fallback(), demand);
    }
    return walk(function.body(), demand);
  }

  private Demands cases(List<Typed.Case> cases, Demand demand) {
    for (Typed.Case each : cases) {
      walk(each.guard(), demand.then(Demand.READ)).walk(each.body(), demand);
    }
    return this;
  }

  private Demands match(Typed.Match match, Demand demand) {
    cases(match.cases(), demand).cases(match.handlers(), demand);
    Demand use = Demand.STORE;
    for (Typed.Case each : match.cases()) {
      use = use.max(of(each.pattern()));
    }
    return walk(match.scrutinee(), demand.then(use));
  }

  /** A call that skips its first parameter runs nothing yet. */
  private Demands call(Typed.Apply call, Demand demand) {
    Demand use =
        demand.then(
            isRef(call) || call.arguments().get(0) instanceof Typed.Omitted
                ? Demand.STORE
                : Demand.READ);
    return walk(call.function(), use).all(call.arguments(), use);
  }

  /** An element that may be a float is looked at. */
  private Demands array(List<Typed> elements, Demand demand) {
    ValueKind kind = elements.isEmpty() ? ValueKind.ANY : Shape.kindOf(elements.get(0).type());
    return all(
        elements,
        demand.then(kind == ValueKind.ANY || kind == ValueKind.FLOAT ? Demand.READ : Demand.STORE));
  }

  private Demands record(Typed.RecordOf record, Demand demand) {
    for (Typed.FieldValue field : record.fields()) {
      walk(field.value(), demand.then(field.field().owner().isFlat() ? Demand.READ : Demand.STORE));
    }
    return walk(record.base(), demand.then(Demand.READ));
  }

  private Demands branches(Typed.If choice, Demand demand) {
    for (Typed.Branch branch : choice.branches()) {
      walk(branch.test(), demand.then(Demand.READ)).walk(branch.then(), demand);
    }
    return walk(choice.otherwise(), demand);
  }

  private Demands loop(Typed.For loop, Demand demand) {
    return all(List.of(loop.first(), loop.last()), demand.then(Demand.READ))
        .walk(loop.body(), demand.then(Demand.STORE));
  }

  private Demands lazy(Typed body, Demand demand) {
    return walk(body, Data.isEvaluated(body) ? demand : demand.then(Demand.DELAY));
  }

  private Demands steps(List<TypedStep> steps, Demand demand) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      step(steps.get(i), demand);
    }
    return this;
  }

  private Demands step(TypedStep step, Demand demand) {
    return switch (step.kind()) {
      case VALUES -> values(((TypedStep.Values) step).bindings(), demand);
      case RECURSIVE -> recursive(((TypedStep.Recursive) step).bindings(), demand);
      case STATEMENT -> walk(((TypedStep.Statement) step).expression(), demand.then(Demand.STORE));
      case MODULE -> {
        TypedStep.BindModule bind = (TypedStep.BindModule) step;
        yield module(bind.module(), demand.then(Demand.STORE.max(on(bind.ident()))));
      }
      case EXTERNAL, NEW_EXCEPTION -> this;
    };
  }

  private Demands values(List<TypedStep.Binding> bindings, Demand demand) {
    for (TypedStep.Binding binding : bindings) {
      walk(binding.value(), demand.then(of(binding.pattern())));
    }
    return this;
  }

  /** Walks each value again whenever the demand on it has grown. */
  private Demands recursive(List<TypedStep.RecursiveBinding> group, Demand demand) {
    for (boolean grown = true; grown; ) {
      grown = false;
      effort.spend(group.size(), group.get(0).span());
      for (TypedStep.RecursiveBinding binding : group) {
        Demand needed = demand.then(Demand.STORE.max(on(binding.ident())));
        if (needed.exceeds(recursiveValuesWalked.getOrDefault(binding.value(), Demand.NONE))) {
          recursiveValuesWalked.put(binding.value(), needed);
          walk(binding.value(), needed);
          grown = true;
        }
      }
    }
    return this;
  }

  private Demands module(@Nullable TypedModule module, Demand demand) {
    if (module == null) {
      return this;
    }
    return switch (module.kind()) {
      case PATH -> address(((TypedModule.Path) module).address(), demand);
      case STRUCTURE -> structure((TypedModule.Structure) module, demand);
      case FUNCTOR -> module(((TypedModule.Functor) module).body(), demand.then(Demand.DELAY));
      case APPLY ->
          module(((TypedModule.Apply) module).functor(), demand.then(Demand.READ))
              .module(((TypedModule.Apply) module).argument(), demand.then(Demand.READ));
    };
  }

  private Demands structure(TypedModule.Structure structure, Demand demand) {
    for (TypedModule.Export export : structure.exports()) {
      address(export.address(), demand.then(Demand.STORE));
    }
    return steps(structure.steps(), demand);
  }
}
