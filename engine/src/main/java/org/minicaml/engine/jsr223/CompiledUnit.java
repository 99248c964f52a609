package org.minicaml.engine.jsr223;

import java.util.Objects;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.engine.compile.Definitions;
import org.minicaml.engine.compile.Evaluator;
import org.minicaml.engine.compile.Key;
import org.minicaml.engine.compile.Unit;
import org.minicaml.engine.run.Conditions;

/**
 * A compiled script that takes any bindings, on any number of threads. Where the bindings have
 * other definitions than it was compiled against, it is compiled again, through the cache.
 */
final class CompiledUnit extends CompiledScript {
  private final MiniCamlEngine engine;
  private final Unit unit;

  /** The bindings whose definitions it uses, if it uses any. */
  private final @Nullable EngineBindings home;

  /** The variant that hands over its definitions, once one has been needed. */
  private volatile @Nullable Unit persistent;

  CompiledUnit(MiniCamlEngine engine, Unit unit, @Nullable EngineBindings home) {
    this.engine = engine;
    this.unit = unit;
    this.home = home;
  }

  @Override
  public @Nullable Object eval(ScriptContext context) throws ScriptException {
    return eval(new ContextView(Objects.requireNonNull(context, "context"), null));
  }

  @Override
  public @Nullable Object eval(@Nullable Bindings bindings) throws ScriptException {
    return eval(bindings == null ? engine.view() : engine.view(bindings));
  }

  private @Nullable Object eval(ContextView view) throws MiniCamlException {
    Evaluator evaluator = engine.installation().evaluator();
    Conditions conditions = engine.conditions(view);
    EngineBindings own = view.own();
    Definitions there = own == null ? Definitions.NONE : own.definitions();
    boolean defines = own != null && unit.hasDefinitions();
    if (home == null && !defines && !unit.hasInputIn(there)) {
      return evaluator.evaluate(unit, view, conditions);
    }
    if (home != null && own != home) {
      if (!defines && !unit.fits(there)) {
        return evaluator.evaluate(unit.key(), unit, home, view, conditions);
      }
      // What it defines must live in the other bindings, so what it uses is copied as an input.
      view.fallBackOn(home);
    }
    if (!defines) {
      return evaluator.evaluate(unit.key(), unit, own, view, conditions);
    }
    Key key = unit.key().persisting(true);
    if (persistent == null && home == null) {
      persistent = evaluator.compile(key, Definitions.NONE, view, conditions);
    }
    return evaluator.evaluate(key, persistent, own, view, conditions);
  }

  @Override
  public ScriptEngine getEngine() {
    return engine;
  }
}
