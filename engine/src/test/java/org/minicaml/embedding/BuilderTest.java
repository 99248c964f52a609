package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.minicaml.embedding.Engines.assertStopped;

import java.io.StringReader;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minicaml.Diagnostic;
import org.minicaml.Evaluation;
import org.minicaml.LimitException.Limit;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.Script;
import org.minicaml.Signature;
import org.minicaml.Tier;
import org.minicaml.TypeToken;
import org.minicaml.engine.run.Tiers;

class BuilderTest {
  private final MiniCaml miniCaml = Engines.builder().build();

  enum Level {
    GOLD,
    BASIC
  }

  record Line(String name, int quantity) {}

  record Order(List<Line> lines, Level level, @Nullable String coupon) {}

  record Quote(int units, Level level, Optional<String> note, Set<String> names) {}

  private static final Signature<Double> PRICING =
      Signature.returning(double.class).input("order", Order.class).input("max", double.class);

  private Diagnostic error(String source, Signature<?> signature) {
    List<Diagnostic> found = miniCaml.validate("rule.ml", source, signature);
    assertThat(found).hasSize(1);
    assertThat(found.get(0).severity()).isEqualTo(Diagnostic.Severity.ERROR);
    assertThatThrownBy(() -> miniCaml.compile("rule.ml", source, signature))
        .hasMessage(found.get(0).rendered());
    return found.get(0);
  }

  @Test
  void aSignatureChecksEverythingAtCompileTime() throws Exception {
    Script<Double> rule =
        miniCaml.compile(
            "rule.ml",
            "if order.level = \"GOLD\" && order.coupon = None then max else 0.",
            PRICING);
    assertThat(rule.evaluate(Map.of("order", new Order(List.of(), Level.GOLD, null), "max", 3)))
        .isEqualTo(3.0);
    assertThat(error("1. +.\n rate", PRICING))
        .extracting("line", "column", "message")
        .containsExactly(2, 2, "Unbound value rate");
    assertThat(error("float (List.length order.lnes)", PRICING).rendered()).contains("lines");
    assertThat(error("(List.hd order.lines).name *. 2.", PRICING).message())
        .contains("string", "float");
    assertThat(error("\"free\"", PRICING).message()).contains("string", "float");
    assertThat(error("let x = 1.", PRICING).message()).contains("unit");
  }

  @Test
  void resultsConvertToTheJavaType() throws Exception {
    String types =
        "type l = Gold | Basic type q = { units : int; level : l; names : string list };;";
    Script<Quote> quote =
        miniCaml.compile(
            "q.ml", types + "{ units = n; level = Basic; names = [\"a\"; \"a\"] }", Quote.class);
    assertThat(quote.evaluate(Map.of("n", 2)))
        .isEqualTo(new Quote(2, Level.BASIC, Optional.empty(), Set.of("a")));
    assertThatThrownBy(() -> quote.evaluate(Map.of("n", 1L << 40)))
        .hasMessageContaining("The result.units is 1099511627776");
    assertThat(
            error("type q = { units : int };; { units = 1 }", Signature.returning(Quote.class))
                .message())
        .contains("no field level");
    Signature<Map<String, int[]>> table =
        Signature.returning(new TypeToken<Map<String, int[]>>() {});
    assertThat(miniCaml.compile("t.ml", "[\"a\", [1; 2]]", table).evaluate(Map.of()).get("a"))
        .containsExactly(1, 2);
  }

  @Test
  void aScriptTellsItsTypesAndWarnings() throws Exception {
    Script<Object> script = miniCaml.compile("s.ml", "match n with 1 -> [price +. 1.]");
    assertThat(script.inputTypes()).containsExactly(entry("n", "int"), entry("price", "float"));
    assertThat(script.resultType()).isEqualTo("float list");
    assertThat(script.warnings())
        .hasSize(1)
        .isEqualTo(miniCaml.validate("s.ml", "match n with 1 -> [price +. 1.]"));
  }

  @Test
  void anEvaluationHasItsOwnStreamsLimitsAndReport() throws Exception {
    Script<Object> script =
        miniCaml.compile(
            "s.ml",
            "print_string (read_line () ^ Sys.argv.(1)); List.length (List.init 50_000 succ)");
    StringWriter out = new StringWriter();
    Function<Limits, Evaluation<Object>> prepare =
        limits ->
            script
                .newEvaluation(Map.of())
                .limits(limits)
                .output(out)
                .input(new StringReader("a"))
                .arguments(List.of("b"));
    Evaluation<Object> first = prepare.apply(Limits.defaults());
    assertThatThrownBy(first::report).isInstanceOf(IllegalStateException.class);
    assertThat(first.run()).isEqualTo(50_000L);
    assertThatThrownBy(first::run).isInstanceOf(IllegalStateException.class);
    assertThat(out.toString()).isEqualTo("ab");
    long fuel = first.report().fuel();
    assertThat(first.report().peakMemory()).isGreaterThan(50_000 * 24);
    assertThat(prepare.apply(Limits.defaults().withFuel(fuel)).run()).isEqualTo(50_000L);
    assertStopped(Limit.FUEL, prepare.apply(Limits.defaults().withFuel(fuel - 1))::run);
  }

  @Test
  void aProfileAccountsForTheFuel() throws Exception {
    String source = "let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2);;\n1 + fib n";
    Evaluation<Object> run =
        miniCaml.compile("p.ml", source).newEvaluation(Map.of("n", 15)).profiled();
    run.run();
    var samples = run.report().profile().orElseThrow().samples();
    assertThat(samples)
        .anyMatch(
            sample ->
                sample.callStack().size() > 10
                    && sample.callStack().get(0).function().equals("fib"));
    assertThat(samples.stream().mapToLong(sample -> sample.fuel()).sum())
        .isBetween(run.report().fuel() * 9 / 10, run.report().fuel());
  }

  @Test
  void cancellingOrInterruptingStopsAScript() throws Exception {
    Script<Object> spin = miniCaml.compile("s.ml", "started (); while true do () done");
    AtomicReference<Evaluation<Object>> running = new AtomicReference<>();
    Runnable cancel = () -> new Thread(running.get()::cancel).start();
    running.set(spin.newEvaluation(Map.of("started", cancel)));
    assertStopped(Limit.CANCELLED, running.get()::run);
    Runnable interrupt = Thread.currentThread()::interrupt;
    assertStopped(Limit.CANCELLED, () -> spin.evaluate(Map.of("started", interrupt)));
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void theClockIsTheHosts() throws Exception {
    MiniCaml fixed = Engines.builder().clock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC)).build();
    assertThat(fixed.compile("t.ml", "Time.now ()", Instant.class).evaluate(Map.of()))
        .isEqualTo(Instant.EPOCH);
  }

  @ParameterizedTest
  @EnumSource(Tier.class)
  void limitsHoldInEveryTier(Tier tier) throws Exception {
    assumeTrue(tier != Tier.NATIVE || Tiers.isNativeAvailable());
    ScriptEngine engine = Engines.builder().tier(tier).build().newEngine();
    engine.eval("let rec sum n = if n = 0 then 0 else n + sum (n - 1)");
    engine.put("minicaml.heap", "128m");
    assertThat(Engines.onSmallStack(() -> engine.eval("sum 1_000_000")))
        .isEqualTo(500_000_500_000L);
    engine.put("minicaml.heap", "1m");
    assertStopped(Limit.MEMORY, () -> engine.eval("sum (-1)"));
    engine.put("minicaml.timeout", "100ms");
    assertStopped(
        Limit.TIME, () -> engine.eval("while true do try ignore (sum 9) with _ -> () done"));
    engine.put("minicaml.timeout", "none");
    assertThat(engine.eval("sum 3")).isEqualTo(6L);
  }
}
