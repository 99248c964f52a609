package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minicaml.LimitException;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.Tier;

/** Long loops, deep recursion and scripts that never end, as a host meets them. */
class DepthAndEndlessnessTest {
  private static final Limits PATIENT = Limits.defaults().withTimeout(Duration.ofMinutes(2));

  static List<Tier> tiers() {
    return Way.hasNativeCode() ? List.of(Tier.MACHINE, Tier.NATIVE) : List.of(Tier.MACHINE);
  }

  private static ScriptEngine engine(Tier tier, Limits limits) {
    return MiniCaml.builder().tier(tier).limits(limits).build().newEngine();
  }

  @ParameterizedTest
  @MethodSource("tiers")
  void aHundredMillionTailCallsFitInOneMebibyte(Tier tier) throws ScriptException {
    ScriptEngine engine = engine(tier, PATIENT.withHeap(1 << 20));
    engine.put("steps", 100_000_000);
    String script =
        "let rec loop n sum = if n = 0 then sum else loop (n - 1) (sum + n) in loop steps 0";
    assertThat(engine.eval(script)).isEqualTo(5_000_000_050_000_000L);
  }

  @ParameterizedTest
  @MethodSource("tiers")
  void recursionAMillionDeepNeedsNoJavaStack(Tier tier)
      throws InterruptedException, ExecutionException {
    ScriptEngine engine = engine(tier, PATIENT.withHeap(128 << 20));
    String script =
        """
        let rec upto n = if n = 0 then [] else n :: upto (n - 1)
        let rec sum = function [] -> 0 | n :: rest -> n + sum rest;;
        sum (upto 1_000_000)
        """;
    FutureTask<Object> result = new FutureTask<>(() -> engine.eval(script));
    new Thread(null, result, "small stack", 256 << 10).start();
    assertThat(result.get()).isEqualTo(500_000_500_000L);
  }

  @ParameterizedTest
  @MethodSource("tiers")
  void anEndlessLoopMeetsTheTimeLimit(Tier tier) throws ScriptException {
    Limits brief = PATIENT.withTimeout(Duration.ofMillis(100));
    assertStopsAndRecovers(tier, brief, "while true do () done", "time limit");
  }

  @ParameterizedTest
  @MethodSource("tiers")
  void anEndlessAllocationMeetsTheMemoryLimit(Tier tier) throws ScriptException {
    String script = "let rec grow list = grow (1 :: list) in grow []";
    assertStopsAndRecovers(tier, PATIENT.withHeap(4 << 20), script, "memory limit");
  }

  private static void assertStopsAndRecovers(Tier tier, Limits limits, String script, String limit)
      throws ScriptException {
    ScriptEngine engine = engine(tier, PATIENT);
    engine.eval("let kept = ref [ 20; 22 ]");
    engine.put(Limits.ATTRIBUTE, limits);
    assertThatThrownBy(() -> engine.eval("ignore !kept; " + script))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining(limit);
    engine.put(Limits.ATTRIBUTE, PATIENT);
    assertThat(engine.eval("List.fold_left ( + ) 0 !kept")).isEqualTo(42L);
  }
}
