package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minicaml.embedding.Engines.assertStopped;
import static org.minicaml.embedding.Engines.inParallel;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minicaml.LimitException.Limit;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.runtime.heap.Arenas;

class ThreadsTest {
  private static final int THREADS = 4;

  private final MeterRegistry registry = new SimpleMeterRegistry();
  private final ScriptEngine engine = MiniCaml.builder().registry(registry).build().newEngine();

  /** Returns only once every thread is inside a script, so a lock between them would fail. */
  private static Callable<Integer> meeting() {
    CyclicBarrier barrier = new CyclicBarrier(THREADS);
    return () -> barrier.await(20, TimeUnit.SECONDS);
  }

  @Test
  void oneCompiledScriptRunsOnManyThreadsAtOnce() throws Exception {
    CompiledScript script = ((Compilable) engine).compile("let twice = 2 * n;; meet (); twice");
    Callable<Integer> meet = meeting();
    List<Object> results =
        inParallel(
            THREADS,
            n -> {
              Bindings bindings = engine.createBindings();
              bindings.putAll(Map.of("n", n, "meet", meet));
              return script.eval(bindings);
            });
    assertThat(results).containsExactly(0L, 2L, 4L, 6L);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 50_000})
  void immutableDefinitionsTakeNoLock(int size) throws Exception {
    engine.put("size", size);
    engine.put("meet", meeting());
    engine.eval(
        "let counter = ref 0 let table = List.init size succ let at n = meet (); List.nth table n");
    assertThat(inParallel(THREADS, n -> ((Invocable) engine).invokeFunction("at", n)))
        .containsExactly(1L, 2L, 3L, 4L);
    assertThat(inParallel(THREADS, n -> engine.eval("at 5"))).containsOnly(6L);
  }

  @Test
  void mutableDefinitionsAreUsedOneAtATime() throws Exception {
    engine.eval("let count = ref 0 let total = 0 let step = 1");
    inParallel(
        THREADS,
        thread -> {
          for (int i = 0; i < 200; i++) {
            engine.eval("count := !count + step");
            engine.eval("let total = total + 1 let step = 1");
            assertThat(engine.eval("step")).isEqualTo(1L);
          }
          return null;
        });
    assertThat(engine.eval("!count, total")).isEqualTo(List.of(200L * THREADS, 200L * THREADS));
  }

  @Test
  void virtualThreadsSpinAndWaitSideBySide() throws Exception {
    Assumptions.assumeTrue(Runtime.version().feature() >= 21);
    ExecutorService threads =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    try {
      // More spinners than there are carriers: the others run only if these give way.
      for (int i = 0; i <= Runtime.getRuntime().availableProcessors(); i++) {
        Bindings endless = new SimpleBindings(new HashMap<>(Map.of("minicaml.timeout", "none")));
        var unused = threads.submit(() -> engine.eval("while true do () done", endless));
      }
      CountDownLatch waiting = new CountDownLatch(200);
      CompletableFuture<Long> answer = new CompletableFuture<>();
      Supplier<CompletionStage<Long>> ask =
          () -> {
            waiting.countDown();
            return answer;
          };
      engine.put("ask", ask);
      List<Future<Object>> results = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        results.add(threads.submit(() -> engine.eval("ask () + 1")));
      }
      assertThat(waiting.await(20, TimeUnit.SECONDS)).isTrue();
      answer.complete(1L);
      for (Future<Object> result : results) {
        assertThat(result.get(20, TimeUnit.SECONDS)).isEqualTo(2L);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void simultaneousFirstUseCompilesOnce() throws Exception {
    String script = "List.length [" + "1; ".repeat(2000) + "]";
    assertThat(inParallel(THREADS, n -> engine.eval(script))).containsOnly(2000L);
    assertThat(registry.get("minicaml.compile").tag("outcome", "success").timer().count())
        .isEqualTo(1);
  }

  @Test
  void aSpentBudgetIsAnErrorAndAMeter() throws Exception {
    long budget = Arenas.budget();
    double refusals = registry.get("minicaml.budget.refusals").functionCounter().count();
    String script = "Array.length (Array.make 2_000_000 0)";
    try {
      Arenas.setBudget(4 << 20);
      assertStopped(
          Limit.BUDGET,
          () ->
              Engines.limited(Limits.defaults().withHeap(1 << 30))
                  .eval(script.replace("2_", "40_")));
    } finally {
      Arenas.setBudget(budget);
    }
    assertThat(registry.get("minicaml.budget.refusals").functionCounter().count())
        .isGreaterThan(refusals);
    assertThat(engine.eval(script)).isEqualTo(2_000_000L);
  }
}
