package org.minicaml.engine.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.Diagnostic;
import org.minicaml.Evaluation;
import org.minicaml.MiniCamlException;
import org.minicaml.Script;
import org.minicaml.engine.compile.Inputs;
import org.minicaml.engine.compile.Installation;
import org.minicaml.engine.compile.Unit;
import org.minicaml.engine.run.Conditions;

/** A compiled script of the builder API. */
final class TypedScript<T extends @Nullable Object> implements Script<T> {
  private final Installation installation;
  private final Unit unit;
  private final Conditions conditions;

  TypedScript(Installation installation, Unit unit, Conditions conditions) {
    this.installation = installation;
    this.unit = unit;
    this.conditions = conditions;
  }

  @Override
  public T evaluate(Map<String, ?> inputs) throws MiniCamlException {
    Inputs given = Inputs.of(Objects.requireNonNull(inputs, "inputs"));
    return typed(installation.evaluator().evaluate(unit, given, conditions));
  }

  /** The result was converted to the Java type that T stands for. */
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  static <T extends @Nullable Object> T typed(@Nullable Object result) {
    return (T) result;
  }

  @Override
  public Evaluation<T> newEvaluation(Map<String, ?> inputs) {
    return new SingleEvaluation<>(
        installation, unit, Inputs.of(Objects.requireNonNull(inputs, "inputs")));
  }

  @Override
  public Map<String, String> inputTypes() {
    return unit.inputTypes();
  }

  @Override
  public String resultType() {
    return unit.resultType();
  }

  @Override
  public List<Diagnostic> warnings() {
    return unit.warnings();
  }

  @Override
  public String toString() {
    return unit.key().name() + " : " + resultType();
  }
}
