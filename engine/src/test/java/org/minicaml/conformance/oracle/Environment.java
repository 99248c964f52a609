package org.minicaml.conformance.oracle;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Variable;

/** The variables and join points in scope. It is persistent, so a continuation can run twice. */
final class Environment {
  static final Environment EMPTY = new Environment(new Object(), Value.UNIT, null);

  /** The handler of a {@link Lambda.Catch}. */
  @FunctionalInterface
  interface JoinPoint {
    Step jump(List<Value> arguments);
  }

  private final Object name;
  private final @Nullable Environment outer;
  private Object meaning;

  private Environment(Object name, Object meaning, @Nullable Environment outer) {
    this.name = name;
    this.meaning = meaning;
    this.outer = outer;
  }

  Environment with(Variable variable, Value value) {
    return new Environment(variable, Kinds.checked(value, variable.kind(), variable), this);
  }

  Environment with(List<Variable> variables, List<Value> values) {
    Environment extended = this;
    for (int i = 0; i < variables.size(); i++) {
      extended = extended.with(variables.get(i), values.get(i));
    }
    return extended;
  }

  Environment with(Lambda.ExitLabel label, JoinPoint joinPoint) {
    return new Environment(label, joinPoint, this);
  }

  /** Binds functions that {@code close} makes in the very environment that holds them. */
  Environment with(Lambda.Recursive group, BiFunction<Lambda.Function, Environment, Value> close) {
    Environment extended = this;
    for (Variable variable : group.variables()) {
      extended = new Environment(variable, Value.UNIT, extended);
    }
    for (int i = 0; i < group.variables().size(); i++) {
      Value function = close.apply(group.functions().get(i), extended);
      extended.find(group.variables().get(i)).meaning = function;
    }
    return extended;
  }

  Value valueOf(Variable variable) {
    return (Value) find(variable).meaning;
  }

  JoinPoint joinPoint(Lambda.ExitLabel label) {
    return (JoinPoint) find(label).meaning;
  }

  private Environment find(Object wanted) {
    for (Environment entry = this; entry != null; entry = entry.outer) {
      if (entry.name == wanted) {
        return entry;
      }
    }
    throw new IllegalStateException(wanted + " is not in scope");
  }
}
