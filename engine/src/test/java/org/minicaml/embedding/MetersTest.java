package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.minicaml.Evaluation;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.Script;

class MetersTest {
  private final MeterRegistry registry = new SimpleMeterRegistry();
  private final MiniCaml.Builder builder =
      MiniCaml.builder().registry(registry).tags("tenant", "a");

  private long evaluations(String outcome) {
    return registry.get("minicaml.eval").tags("outcome", outcome, "tenant", "a").timer().count();
  }

  private double gets(String result) {
    return registry.get("cache.gets").tag("result", result).functionCounter().count();
  }

  @Test
  void evaluationsAreCountedByOutcome() throws Exception {
    ScriptEngine engine = builder.limits(Limits.defaults().withFuel(1_000_000)).build().newEngine();
    engine.eval("let n = List.length (List.init 10_000 succ)");
    engine.get("n");
    int meters = registry.getMeters().size();
    for (String script : List.of("1 +", "missing", "raise Exit", "while true do () done")) {
      assertThatThrownBy(() -> engine.eval(script)).isInstanceOf(ScriptException.class);
    }
    for (String outcome :
        List.of("success", "compile_error", "input_error", "error", "fuel_limit")) {
      assertThat(evaluations(outcome)).as(outcome).isEqualTo(1);
    }
    assertThat(registry.get("minicaml.fuel").counter().count()).isGreaterThan(1_000_000);
    assertThat(registry.get("minicaml.memory.peak").summary().max()).isGreaterThan(240_000);
    assertThat(registry.getMeters()).hasSize(meters);
  }

  @Test
  void theCacheOutlivesEngines() throws Exception {
    MiniCaml miniCaml = builder.build();
    for (int i = 0; i < 3; i++) {
      ScriptEngine engine = miniCaml.newEngine();
      engine.eval("let n = " + i);
      engine.eval("n + 1");
    }
    assertThat(List.of(gets("miss"), gets("hit"))).containsExactly(4.0, 2.0);
  }

  @Test
  void theCacheIsBoundedByWeight() throws Exception {
    ScriptEngine engine = builder.cacheSize(50_000).build().newEngine();
    for (int i = 0; i < 100; i++) {
      engine.eval(i + " + 1");
    }
    assertThat(registry.get("cache.size").gauge().value()).isBetween(1.0, 25.0);
  }

  @Test
  void nativeCodeIsMetered() throws Exception {
    Script<Object> hot =
        builder
            .build()
            .compile("hot.ml", "let s = ref 0 in for i = 1 to n do s := !s lxor i done; !s");
    assumeTrue(registry.get("minicaml.native.available").gauge().value() == 1);
    double before = registry.get("minicaml.native.compilations").functionCounter().count();
    Evaluation<Object> run = hot.newEvaluation(Map.of("n", 3_000_000));
    assertThat(run.run()).isEqualTo(3_000_000L);
    assertThat(run.report().nativeFuel()).isPositive();
    assertThat(registry.get("minicaml.native.compilations").functionCounter().count())
        .isGreaterThan(before);
    assertThat(registry.get("minicaml.native.code").gauge().value()).isPositive();
  }

  @Test
  void aDroppedEngineLeavesNothingBehind() throws Exception {
    WeakReference<Object> bound = bindAndDrop(builder.build());
    for (int i = 0; i < 10 && bound.get() != null; i++) {
      System.gc();
    }
    assertThat(bound.get()).isNull();
  }

  private static WeakReference<Object> bindAndDrop(MiniCaml miniCaml) throws Exception {
    ScriptEngine engine = miniCaml.newEngine();
    Object thing = new Object();
    engine.put("thing", thing);
    engine.put("visit", (Consumer<Object>) callback -> {});
    engine.eval("let kept = thing let large = Array.make 100_000 0;; visit (fun () -> kept)");
    return new WeakReference<>(thing);
  }
}
