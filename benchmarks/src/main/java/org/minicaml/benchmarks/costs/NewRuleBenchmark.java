package org.minicaml.benchmarks.costs;

import dev.cel.bundle.Cel;
import dev.cel.bundle.CelFactory;
import dev.cel.common.CelException;
import dev.cel.common.types.SimpleType;
import dev.cel.extensions.CelExtensions;
import java.util.HashMap;
import java.util.Map;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.minicaml.benchmarks.Resources;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Compiling and first running a rule that no cache has seen, in a warm JVM. */
@State(Scope.Thread)
public class NewRuleBenchmark {
  /** The charge for express delivery. The sample order does not pay it, so it is free to vary. */
  private static final String VARIED = "12.5";

  private final ScriptEngine miniCaml = Engine.MINICAML.create();
  private final String miniCamlRule = Engine.MINICAML.rule();
  private final String celRule = Resources.read("rule/rule.cel");
  private final Cel cel =
      CelFactory.plannerCelBuilder()
          .addCompilerLibraries(CelExtensions.bindings())
          .addVar("quantity", SimpleType.INT)
          .addVar("price", SimpleType.DOUBLE)
          .addVar("tier", SimpleType.STRING)
          .addVar("country", SimpleType.STRING)
          .addVar("express", SimpleType.BOOL)
          .build();

  private long rules;

  /** For JMH. */
  public NewRuleBenchmark() {}

  @Setup
  public void setUp() throws ScriptException, CelException {
    Order.SAMPLE.check(miniCaml());
    Order.SAMPLE.check(cel());
  }

  @Benchmark
  public Object miniCaml() throws ScriptException {
    return miniCaml.eval(unseen(miniCamlRule), Order.SAMPLE.fill(new SimpleBindings()));
  }

  @Benchmark
  public Object cel() throws CelException {
    Map<String, Object> inputs = Order.SAMPLE.fill(new HashMap<>());
    inputs.put("quantity", (long) Order.SAMPLE.quantity());
    return cel.createProgram(cel.compile(unseen(celRule)).getAst()).eval(inputs);
  }

  private String unseen(String rule) {
    rules++;
    return rule.replace(VARIED, rules + ".5");
  }
}
