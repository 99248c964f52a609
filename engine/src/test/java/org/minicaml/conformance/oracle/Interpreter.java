package org.minicaml.conformance.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.machine.World;

/**
 * The meaning of lambda terms, as a definitional interpreter in the manner of Reynolds.
 *
 * <p>A term is evaluated with two continuations, {@code k} for its result and {@code h} for an
 * exception. Both reach only as far as the nearest reset. What lies beyond is the third, Danvy and
 * Filinski's meta-continuation, which is kept in {@link #resets}.
 */
public final class Interpreter {
  private static final Step HALT =
      () -> {
        throw new IllegalStateException("the interpreter has halted");
      };

  /** A reset, with the two continuations that wait for it. */
  private record Reset(Value token, Continuation k, Continuation h, @Nullable Reset outer) {}

  private final Primitives primitives = new Primitives();
  private final World world;
  private long stepsLeft;
  private @Nullable Reset resets;
  private Value answer = Value.UNIT;
  private boolean raised;

  /** Makes an interpreter that gives up, as if out of fuel, after so many steps. */
  public Interpreter(World world, long steps) {
    this.world = world;
    this.stepsLeft = steps;
  }

  /** Applies a closed function to its argument. */
  public Value run(Lambda.Function main, Value argument) throws Raised {
    Step step =
        closure(main, Environment.EMPTY)
            .call(argument, result -> halt(result, false), exception -> halt(exception, true));
    while (step != HALT) {
      if (--stepsLeft < 0) {
        throw new Abort(Abort.Reason.FUEL, "the interpreter's step limit was reached");
      }
      step = step.take();
    }
    if (raised) {
      throw new Raised(answer);
    }
    return answer;
  }

  private Step halt(Value value, boolean exceptional) {
    answer = value;
    raised = exceptional;
    return HALT;
  }

  private static Step give(Continuation k, Value value) {
    return () -> k.resume(value);
  }

  private Step eval(Lambda term, Environment env, Continuation k, Continuation h) {
    return () ->
        switch (term.kind()) {
          case VAR -> k.resume(env.valueOf(((Lambda.Var) term).variable()));
          case INT -> k.resume(new Value.Int(((Lambda.Int) term).value()));
          case FLOAT -> k.resume(Value.Words.ofFloat(((Lambda.Real) term).value()));
          case BOXED_INT -> k.resume(boxedInt((Lambda.BoxedInt) term));
          case STRING -> k.resume(primitives.literal((Lambda.Text) term));
          case FUNCTION -> k.resume(closure((Lambda.Function) term, env));
          case APPLY -> evalApply((Lambda.Apply) term, env, k, h);
          case LET -> evalLet((Lambda.Let) term, 0, env, k, h);
          case PRIM -> evalPrimitive((Lambda.Prim) term, env, k, h);
          case CALL_BUILTIN -> evalBuiltin((Lambda.CallBuiltin) term, env, k, h);
          case BLOCK -> evalBlock((Lambda.Block) term, env, k, h);
          case FIELD -> evalField((Lambda.Field) term, env, k, h);
          case SET_FIELD -> evalSetField((Lambda.SetField) term, env, k, h);
          case IF -> evalIf((Lambda.If) term, env, k, h);
          case SWITCH -> evalSwitch((Lambda.Switch) term, env, k, h);
          case CATCH -> evalCatch((Lambda.Catch) term, env, k, h);
          case EXIT -> evalExit((Lambda.Exit) term, env, h);
          case TRY -> evalTry((Lambda.Try) term, env, k, h);
          case RAISE -> eval(((Lambda.Raise) term).exception(), env, h, h);
          case WHILE -> evalWhile((Lambda.While) term, env, k, h);
          case FOR -> evalFor((Lambda.For) term, env, k, h);
        };
  }

  /** Evaluates terms from right to left. */
  private Step evalAll(
      List<Lambda> terms, Environment env, Function<List<Value>, Step> k, Continuation h) {
    return evalFirst(terms.size(), terms, null, env, k, h);
  }

  /** The operands evaluated so far, which a second resumption must find unchanged. */
  private record Evaluated(Value first, @Nullable Evaluated rest) {}

  private Step evalFirst(
      int count,
      List<Lambda> terms,
      @Nullable Evaluated later,
      Environment env,
      Function<List<Value>, Step> k,
      Continuation h) {
    if (count > 0) {
      Continuation next = v -> evalFirst(count - 1, terms, new Evaluated(v, later), env, k, h);
      return eval(terms.get(count - 1), env, next, h);
    }
    List<Value> values = new ArrayList<>(terms.size());
    for (Evaluated each = later; each != null; each = each.rest()) {
      values.add(each.first());
    }
    return k.apply(values);
  }

  private static Value boxedInt(Lambda.BoxedInt literal) {
    return Value.Words.of(literal.tag(), literal.value());
  }

  private Value.Function closure(Lambda.Function function, Environment env) {
    return awaiting(0, function, env);
  }

  private Value.Function awaiting(int parameter, Lambda.Function function, Environment env) {
    return (argument, k, h) -> {
      Environment inner = env.with(function.parameters().get(parameter), argument);
      return parameter + 1 < function.parameters().size()
          ? give(k, awaiting(parameter + 1, function, inner))
          : eval(function.body(), inner, k, h);
    };
  }

  private Step evalApply(Lambda.Apply call, Environment env, Continuation k, Continuation h) {
    return evalAll(
        call.arguments(),
        env,
        arguments -> eval(call.function(), env, f -> apply(f, arguments, k, h), h),
        h);
  }

  private static Step apply(Value function, List<Value> arguments, Continuation k, Continuation h) {
    int count = arguments.size();
    Continuation next = count == 1 ? k : f -> apply(f, arguments.subList(1, count), k, h);
    return ((Value.Function) function).call(arguments.get(0), next, h);
  }

  private Step evalLet(Lambda.Let let, int index, Environment env, Continuation k, Continuation h) {
    if (index == let.definitions().size()) {
      return eval(let.body(), env, k, h);
    }
    Lambda.Definition definition = let.definitions().get(index);
    if (definition instanceof Lambda.Recursive group) {
      return () -> evalLet(let, index + 1, env.with(group, this::closure), k, h);
    }
    Lambda.Bind bind = (Lambda.Bind) definition;
    Continuation rest =
        value -> {
          Environment inner = bind.variable() == null ? env : env.with(bind.variable(), value);
          return evalLet(let, index + 1, inner, k, h);
        };
    return eval(bind.value(), env, rest, h);
  }

  private Step evalPrimitive(Lambda.Prim prim, Environment env, Continuation k, Continuation h) {
    return evalAll(prim.operands(), env, operands -> perform(prim, operands, k, h), h);
  }

  private Step perform(Lambda.Prim prim, List<Value> operands, Continuation k, Continuation h) {
    Value first = operands.get(0);
    return switch (prim.primitive()) {
      case RESET -> {
        resets = new Reset(first, k, h, resets);
        yield delimited(operands.get(1), Value.UNIT);
      }
      case RESET_TOKEN -> give(k, resets == null ? Value.UNIT : resets.token());
      case SHIFT -> delimited(first, composable(k, resets.token()));
      case ESCAPE -> ((Value.Function) first).call(abortive(k, resets), k, h);
      default -> compute(prim, operands, k, h);
    };
  }

  /** Calls a function with nothing between it and the nearest reset. */
  private Step delimited(Value function, Value argument) {
    return ((Value.Function) function)
        .call(
            argument,
            result -> give(leaveReset().k(), result),
            exception -> give(leaveReset().h(), exception));
  }

  private Reset leaveReset() {
    Reset nearest = resets;
    resets = nearest.outer();
    return nearest;
  }

  /** The handlers inside the reset need no capturing: {@code captured} has closed over them. */
  private Value.Function composable(Continuation captured, Value token) {
    return (argument, k, h) -> {
      resets = new Reset(token, k, h, resets);
      return give(captured, argument);
    };
  }

  private Value.Function abortive(Continuation captured, @Nullable Reset capturedResets) {
    return (argument, k, h) -> {
      resets = capturedResets;
      return give(captured, argument);
    };
  }

  private Step compute(Lambda.Prim prim, List<Value> operands, Continuation k, Continuation h) {
    try {
      Value result = primitives.apply(prim.primitive(), operands);
      Value described = prim.primitive() == Primitive.ARRAY_SET ? operands.get(2) : result;
      Kinds.checked(described, prim.result(), prim.primitive());
      return give(k, result);
    } catch (Raised failure) {
      return give(h, failure.exception());
    }
  }

  private Step evalBuiltin(
      Lambda.CallBuiltin call, Environment env, Continuation k, Continuation h) {
    return evalAll(
        call.operands(),
        env,
        operands -> {
          Value result = BuiltinBridge.call(call.builtin(), operands, world);
          return give(k, Kinds.checked(result, call.result(), call.builtin().name()));
        },
        h);
  }

  private Step evalBlock(Lambda.Block block, Environment env, Continuation k, Continuation h) {
    return evalAll(block.fields(), env, fields -> give(k, Fields.block(block.tag(), fields)), h);
  }

  private Step evalField(Lambda.Field field, Environment env, Continuation k, Continuation h) {
    Continuation select =
        block -> {
          Value value = Fields.get(Fields.laidOut(block, field.flat()), field.index());
          return give(k, Kinds.checked(value, field.result(), "a field"));
        };
    return eval(field.block(), env, select, h);
  }

  private Step evalSetField(Lambda.SetField set, Environment env, Continuation k, Continuation h) {
    return evalAll(
        List.of(set.block(), set.value()),
        env,
        operands -> {
          ValueKind stored = set.stored();
          Value value = Kinds.checked(operands.get(1), stored, "a stored value");
          Fields.set(Fields.laidOut(operands.get(0), set.flat()), set.index(), value);
          return give(k, Value.UNIT);
        },
        h);
  }

  private static boolean holds(Value test) {
    return !(test instanceof Value.Int integer && integer.number() == 0);
  }

  private Step evalIf(Lambda.If choice, Environment env, Continuation k, Continuation h) {
    Continuation branch = test -> eval(holds(test) ? choice.then() : choice.otherwise(), env, k, h);
    return eval(choice.test(), env, branch, h);
  }

  private Step evalSwitch(Lambda.Switch choice, Environment env, Continuation k, Continuation h) {
    return eval(choice.scrutinee(), env, key -> eval(arm(choice, key), env, k, h), h);
  }

  private static Lambda arm(Lambda.Switch choice, Value key) {
    for (Lambda.Case each : choice.cases()) {
      if (each.key() == Primitives.integer(key)) {
        return each.body();
      }
    }
    if (choice.fallback() == null) {
      throw new IllegalStateException("a switch has no case for " + key);
    }
    return choice.fallback();
  }

  private Step evalCatch(Lambda.Catch join, Environment env, Continuation k, Continuation h) {
    Environment.JoinPoint handler =
        arguments -> eval(join.handler(), env.with(join.parameters(), arguments), k, h);
    return eval(join.body(), env.with(join.label(), handler), k, h);
  }

  private Step evalExit(Lambda.Exit exit, Environment env, Continuation h) {
    return evalAll(exit.arguments(), env, env.joinPoint(exit.label())::jump, h);
  }

  private Step evalTry(Lambda.Try attempt, Environment env, Continuation k, Continuation h) {
    Continuation handler =
        exception -> eval(attempt.handler(), env.with(attempt.exception(), exception), k, h);
    return eval(attempt.body(), env, k, handler);
  }

  private Step evalWhile(Lambda.While loop, Environment env, Continuation k, Continuation h) {
    Continuation again = unit -> evalWhile(loop, env, k, h);
    Continuation decide =
        test -> holds(test) ? eval(loop.body(), env, again, h) : give(k, Value.UNIT);
    return eval(loop.test(), env, decide, h);
  }

  private Step evalFor(Lambda.For loop, Environment env, Continuation k, Continuation h) {
    // Listed backwards, because the first bound is evaluated first.
    return evalAll(
        List.of(loop.last(), loop.first()),
        env,
        bounds -> {
          long last = Primitives.integer(bounds.get(0));
          return iterate(loop, Primitives.integer(bounds.get(1)), last, env, k, h);
        },
        h);
  }

  /** The counter has a bit to spare, so it cannot wrap. */
  private Step iterate(
      Lambda.For loop, long counter, long last, Environment env, Continuation k, Continuation h) {
    if (loop.upward() ? counter > last : counter < last) {
      return give(k, Value.UNIT);
    }
    long next = loop.upward() ? counter + 1 : counter - 1;
    Environment inner = env.with(loop.counter(), new Value.Int(counter));
    return eval(loop.body(), inner, unit -> iterate(loop, next, last, env, k, h), h);
  }
}
