package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.micrometer.core.instrument.Clock;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleConfig;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minicaml.LimitException.Limit;
import org.minicaml.MiniCaml;
import org.minicaml.Tier;
import org.minicaml.engine.run.Tiers;
import org.minicaml.runtime.heap.Arenas;
import org.minicaml.runtime.heap.Heap;

/** A hot rule that runs without a machine gives, costs and fails just as it does on one. */
class SprintsTest {
  private static final String RULE =
      "if name = \"gold\" && flag then float_of_int n *. price else price";
  private static final Map<String, Object> INPUTS =
      Map.of("n", 12, "price", 9.5, "name", "gold", "flag", true);

  private final Host machine = new Host(Tier.MACHINE);
  private final Host sprinting = new Host(Tier.NATIVE);

  /** All that a host can see of one evaluation. */
  private record Seen(Object outcome, String output, long count, double fuel, double peak) {}

  /** An engine whose registry notices who records an evaluation. */
  private static final class Host implements Clock {
    private final MeterRegistry registry = new SimpleMeterRegistry(SimpleConfig.DEFAULT, this);
    private final ScriptEngine engine;
    private boolean sprinted;

    Host(Tier tier) {
      engine = MiniCaml.builder().tier(tier).registry(registry).build().newEngine();
    }

    @Override
    public long wallTime() {
      sprinted |=
          StackWalker.getInstance()
              .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith("Sprinter")));
      return 0;
    }

    @Override
    public long monotonicTime() {
      return 0;
    }

    Seen evaluate(String script, Map<String, Object> changes) {
      Bindings bindings = new SimpleBindings(new HashMap<>(INPUTS));
      bindings.putAll(changes);
      return evaluate(script, bindings);
    }

    Seen evaluate(String script, Bindings bindings) {
      StringWriter output = new StringWriter();
      engine.getContext().setWriter(output);
      Seen before = totals();
      sprinted = false;
      Object outcome;
      try {
        outcome = engine.eval(script, bindings);
      } catch (ScriptException e) {
        outcome = e.getMessage();
      }
      Seen after = totals();
      return new Seen(
          outcome,
          output.toString(),
          after.count - before.count,
          after.fuel - before.fuel,
          after.peak - before.peak);
    }

    private Seen totals() {
      long count =
          registry.get("minicaml.eval").timers().stream().mapToLong(timer -> timer.count()).sum();
      double fuel = registry.get("minicaml.fuel").counter().count();
      double peak = registry.get("minicaml.memory.peak").summary().totalAmount();
      return new Seen(null, "", count, fuel, peak);
    }
  }

  @BeforeAll
  static void needsNativeCode() {
    assumeTrue(Tiers.isNativeAvailable() || System.getProperty("native.required") != null);
  }

  /** Returns whether it sprinted. A name of its own keeps it clear of earlier failures. */
  private boolean agrees(String script, Map<String, Object> changes) {
    Map<String, Object> named = new HashMap<>(changes);
    named.put(ScriptEngine.FILENAME, "case " + changes.hashCode());
    Seen expected = machine.evaluate(script, named);
    assertThat(machine.sprinted).isFalse();
    sprinting.evaluate(script, Map.of(ScriptEngine.FILENAME, named.get(ScriptEngine.FILENAME)));
    assertThat(sprinting.evaluate(script, named)).as("with %s", changes).isEqualTo(expected);
    return sprinting.sprinted;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        RULE,
        "42",
        "n * n > 100",
        "name ^ \", \" ^ name",
        "if flag then \"\" else name",
        "let rec fact k = if k = 0 then 1 else k * fact (k - 1) in fact n",
        "List.fold_left ( + ) 0 (List.init n (fun i -> i * i))",
        "try 100 / (n - 12) with Division_by_zero -> -1",
        "let exception Stop of int in try raise (Stop n) with Stop k -> k + 1",
        "let cell = Sys.opaque_identity (ref []) in cell := [n]; List.hd !cell + 0",
      })
  void shortScriptsSprint(String script) {
    assertThat(agrees(script, Map.of())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "print_string name; n + 1",
        "100 / (n - 12)",
        "if flag then exit 3 else n + 1",
        "let rec deep k = if k = 0 then 0 else 1 + deep (k - 1) in deep (n * 200)",
        "List.length (List.init (n * 100) succ)",
        "let sum = ref 0 in for i = 1 to n * 10_000 do sum := !sum + i done; !sum",
        "String.make n '\\255'",
        "1 + escape (fun leave -> if n > 3 then leave n else 0)",
        "[n + 1]",
      })
  void theOthersStartAgainUnharmed(String script) {
    assertThat(agrees(script, Map.of())).isFalse();
  }

  @Test
  void everyInputIsConvertedOrRefusedAsUsual() {
    for (String name : List.of("", "8 bytes.", "nine bytes", "é", "😀".repeat(900))) {
      assertThat(agrees("String.length name", Map.of("name", name))).isTrue();
      assertThat(agrees("if flag then name else \"\"", Map.of("name", name))).isTrue();
    }
    for (Object name : List.of("\uD800", "a".repeat(4090), CharBuffer.wrap("gold"), 1)) {
      assertThat(agrees(RULE, Map.of("name", name))).isFalse();
    }
    assertThat(agrees(RULE, Map.of("price", 7, "n", 1L << 61))).isTrue();
    assertThat(agrees(RULE, Map.of("n", 1L << 62))).isFalse();
    assertThat(agrees(RULE, Map.of("price", "9.5"))).isFalse();
  }

  @Test
  void limitsAreMetAtTheSamePoint() {
    String script = "name ^ (if price > 1.0 then \"!\" else \"?\")";
    long needed = (long) machine.evaluate(script, Map.of()).fuel;
    for (long fuel = 1; fuel < needed + 3; fuel++) {
      assertThat(agrees(script, Map.of("minicaml.fuel", fuel))).isEqualTo(fuel >= needed);
    }
    for (String heap : List.of("1k", "64k", "500k", "512k")) {
      assertThat(agrees(script, Map.of("minicaml.heap", heap))).isEqualTo(heap.equals("512k"));
    }
  }

  @Test
  void theEnginesOwnBindingsServeToo() {
    Bindings bindings = sprinting.engine.createBindings();
    bindings.putAll(INPUTS);
    Seen first = sprinting.evaluate(RULE, bindings);
    assertThat(sprinting.evaluate(RULE, bindings)).isEqualTo(first);
    assertThat(sprinting.sprinted).isTrue();
    assertThat(first.outcome).isEqualTo(114.0);
  }

  @Test
  void aRuleInsideAHostFunctionSpendsItsCallersFuel() {
    assertThat(agrees(RULE, Map.of())).isTrue();
    Supplier<Object> many =
        () -> {
          List<Object> outcomes = new ArrayList<>();
          for (int i = 0; i < 100; i++) {
            outcomes.add(sprinting.evaluate(RULE, Map.of()).outcome);
          }
          return outcomes.size();
        };
    Bindings outer = new SimpleBindings(new HashMap<>(Map.of("many", many)));
    outer.put("minicaml.fuel", 2000);
    Engines.assertStopped(Limit.FUEL, () -> sprinting.engine.eval("many () + 1", outer));
  }

  @Test
  void aRuleGetsHotByBeingEvaluatedOften() {
    Host auto = new Host(Tier.AUTO);
    Seen first = auto.evaluate(RULE, Map.of());
    assertThat(auto.sprinted).isFalse();
    for (int i = 0; i < 30_000 && !auto.sprinted; i++) {
      assertThat(auto.evaluate(RULE, Map.of())).isEqualTo(first);
    }
    assertThat(auto.sprinted).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 5000})
  void theArenaIsLeftClear(int depth) {
    String script = "let rec f k = if k = 0 then [name ^ name] else name :: f (k - 1) in";
    assertThat(agrees(script + " List.length (f n)", Map.of("n", depth))).isEqualTo(depth == 12);
    Heap next = Heap.empty(Arenas.SMALLEST, false, Heap.NO_LIMITS);
    for (ByteBuffer part : List.of(next.memory(), next.arena().context())) {
      assertThat(part.mismatch(ByteBuffer.allocate(part.capacity()))).isEqualTo(-1);
    }
    assertThat(next.arena().guardsIntact()).isTrue();
    next.release();
  }
}
