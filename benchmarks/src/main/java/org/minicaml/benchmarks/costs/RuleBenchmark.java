package org.minicaml.benchmarks.costs;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One evaluation of the rule with fresh bindings, filling them included. Threads share it all. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class RuleBenchmark {
  @Param public Engine engine;

  /** The global registry records nothing until a real one joins it. */
  @Param({"true", "false"})
  public boolean recorded;

  /** Not final, so that the JIT cannot treat the inputs as constants. */
  Order order = Order.SAMPLE;

  private ScriptEngine scriptEngine;
  private String rule;
  private CompiledScript compiled;

  /** For JMH. */
  public RuleBenchmark() {}

  @Setup
  public void setUp() throws ScriptException {
    if (recorded) {
      Metrics.addRegistry(new SimpleMeterRegistry());
    }
    scriptEngine = engine.create();
    rule = engine.rule();
    // Jactl wants to see the names when it compiles.
    order.fill(scriptEngine.getBindings(ScriptContext.ENGINE_SCOPE));
    compiled = ((Compilable) scriptEngine).compile(rule);
    order.check(compiled());
    order.check(cached());
  }

  @Benchmark
  public Object compiled() throws ScriptException {
    return compiled.eval(order.fill(new SimpleBindings()));
  }

  @Benchmark
  public Object cached() throws ScriptException {
    return scriptEngine.eval(rule, order.fill(new SimpleBindings()));
  }
}
