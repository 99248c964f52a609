package org.minicaml.engine.compile;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.CompilationException;
import org.minicaml.InputException;
import org.minicaml.MiniCamlException;
import org.minicaml.engine.meter.Meters;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Job;
import org.minicaml.engine.run.Session;

/** Takes a script to its result: compiles it against a scope, fetches its inputs, and runs it. */
public class Evaluator {
  private final Units units;

  public Evaluator(Units units) {
    this.units = units;
  }

  public final Unit compile(Key key, Definitions definitions, Inputs inputs, Conditions conditions)
      throws MiniCamlException {
    return units.get(key, definitions, inputs, conditions.machineLimits().timeoutNanos());
  }

  /**
   * Evaluates a script.
   *
   * @param known the script as compiled before, to be used if it still fits
   * @param scope where its earlier definitions are, and where its own go if its key is persistent
   */
  public final @Nullable Object evaluate(
      Key key,
      @Nullable Unit known,
      @Nullable ScopeOwner scope,
      Inputs inputs,
      Conditions conditions)
      throws MiniCamlException {
    while (true) {
      ScriptRun job = prepare(key, known, scope, inputs, conditions);
      Object result = job == null ? Job.STALE : run(job, conditions);
      if (result != Job.STALE) {
        return result;
      }
    }
  }

  /**
   * Lets Java's arguments decide the weak types of a function, as in {@code let add x = seen := x
   * :: !seen}. Later scripts must know them, so a script that mentions such a call is checked.
   */
  public final void settle(
      String function, @Nullable Object[] arguments, ScopeOwner scope, Conditions conditions)
      throws MiniCamlException {
    StringBuilder source = new StringBuilder("let _ = fun () -> ").append(function);
    Map<String, @Nullable Object> inputs = new HashMap<>();
    for (Object argument : arguments) {
      String name = "argument " + (inputs.size() + 1);
      inputs.put(name, argument);
      source.append(" (Host.get \"").append(name).append("\")");
    }
    try {
      evaluate(
          Key.open(function, source.toString(), true), null, scope, Inputs.of(inputs), conditions);
    } catch (CompilationException | InputException misfit) {
      // The call itself will say what is wrong, in the host's terms.
    }
  }

  /** Evaluates a script that has no scope. */
  public final @Nullable Object evaluate(Unit unit, Inputs inputs, Conditions conditions)
      throws MiniCamlException {
    return run(prepare(unit, inputs, conditions), conditions);
  }

  /** Returns the job for a script that has no scope. A failure counts as an evaluation. */
  public final ScriptRun prepare(Unit unit, Inputs inputs, Conditions conditions)
      throws MiniCamlException {
    try {
      return job(unit, unit.fetch(inputs), null, Definitions.NONE, conditions);
    } catch (MiniCamlException e) {
      throw counted(e, conditions);
    }
  }

  private @Nullable ScriptRun prepare(
      Key key,
      @Nullable Unit known,
      @Nullable ScopeOwner scope,
      Inputs inputs,
      Conditions conditions)
      throws MiniCamlException {
    try {
      Definitions definitions = scope == null ? Definitions.NONE : scope.definitions();
      Unit unit = known != null && known.fits(definitions) ? known : units.find(key, definitions);
      return unit != null && unit.openInDefinitions.isEmpty()
          ? job(unit, unit.fetch(inputs), scope, definitions, conditions)
          : compileAndPrepare(key, unit, scope, definitions, inputs, conditions);
    } catch (MiniCamlException e) {
      throw counted(e, conditions);
    }
  }

  /** Compiling and running share one time limit. */
  private @Nullable ScriptRun compileAndPrepare(
      Key key,
      @Nullable Unit found,
      @Nullable ScopeOwner scope,
      Definitions definitions,
      Inputs inputs,
      Conditions conditions)
      throws MiniCamlException {
    long start = System.nanoTime();
    Unit unit = found != null ? found : compile(key, definitions, inputs, conditions);
    Unit.Given values = unit.fetch(inputs);
    if (!unit.openInDefinitions.isEmpty()) {
      Rehearsal rehearsal = new Rehearsal(unit, values, scope, definitions, conditions);
      rehearsal.spend(System.nanoTime() - start);
      if (Session.evaluate(rehearsal, conditions) == Job.STALE) {
        return null;
      }
      long left = conditions.machineLimits().timeoutNanos() - (System.nanoTime() - start);
      unit = units.get(key.deciding(rehearsal.decided()), definitions, inputs, left);
    }
    ScriptRun job = job(unit, values, scope, definitions, conditions);
    job.spend(System.nanoTime() - start);
    return job;
  }

  private static MiniCamlException counted(MiniCamlException failure, Conditions conditions) {
    Meters meters = conditions.platform().meters();
    if (meters != null) {
      meters.evaluated(failure, 0, null);
    }
    return failure;
  }

  ScriptRun job(
      Unit unit,
      Unit.Given inputs,
      @Nullable ScopeOwner scope,
      Definitions definitions,
      Conditions conditions) {
    return new ScriptRun(unit, inputs, scope, definitions, conditions);
  }

  @Nullable Object run(ScriptRun job, Conditions conditions) throws MiniCamlException {
    Object result = job.sprint();
    return result != null ? result : Session.evaluate(job, conditions);
  }
}
