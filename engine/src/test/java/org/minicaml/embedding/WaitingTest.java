package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.minicaml.embedding.Engines.assertStopped;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.minicaml.Evaluation;
import org.minicaml.LimitException;
import org.minicaml.LimitException.Limit;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.Script;
import org.minicaml.ScriptFunction;
import org.minicaml.engine.run.AsyncRun;
import org.minicaml.runtime.heap.Arenas;

class WaitingTest {
  private static final Executor HERE = Runnable::run;

  private final MiniCaml miniCaml = Engines.builder().build();
  private final List<CompletableFuture<Object>> asked = new ArrayList<>();
  private final Map<String, Object> inputs = Map.of("ask", (Supplier<Object>) this::ask);

  private CompletionStage<Object> ask() {
    CompletableFuture<Object> answer = new CompletableFuture<>();
    asked.add(answer);
    return answer;
  }

  private Evaluation<Object> evaluation(String source) throws Exception {
    return miniCaml.compile("wait.ml", source).newEvaluation(inputs);
  }

  private static void join(CompletableFuture<?> result) throws Throwable {
    try {
      result.get(30, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause();
    }
  }

  @Test
  void plainEvalBlocksForTheValue() throws Exception {
    Function<Long, CompletableFuture<Long>> later =
        n ->
            CompletableFuture.supplyAsync(
                () -> 10 / n, CompletableFuture.delayedExecutor(1, TimeUnit.MILLISECONDS));
    assertThat(Engines.eval("later 2 + try later 0 with Host.Error _ -> 100", "later", later))
        .isEqualTo(105L);
    assertThatThrownBy(() -> Engines.eval("later 0 + 1", "later", later))
        .cause()
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aParkedScriptHoldsNoArenaAndResumesWithItsStack() throws Exception {
    Evaluation<Object> run =
        evaluation("let rec sum n = if n = 0 then 0 else sum (n - 1) + n * ask () in sum 3");
    long parked = AsyncRun.parked();
    int arenas = Arenas.inUse();
    CompletableFuture<Object> result = run.runAsync(HERE);
    for (int i = 0; i < 3; i++) {
      assertThat(AsyncRun.parked()).isEqualTo(parked + 1);
      assertThat(Arenas.inUse()).isLessThanOrEqualTo(arenas);
      asked.get(i).complete(10);
    }
    assertThat(result).isCompletedWithValue(60L);
    assertThat(AsyncRun.parked()).isEqualTo(parked);
  }

  @Test
  void aContinuationSurvivesParking() throws Exception {
    CompletableFuture<Object> result =
        evaluation("reset (fun () -> let x = shift (fun k -> k 1 + k 2) in x * ask ())")
            .runAsync(HERE);
    asked.get(0).complete(10);
    asked.get(1).complete(100);
    assertThat(result).isCompletedWithValue(120L);
  }

  @Test
  void theDeadlineHoldsWhileItWaits() throws Exception {
    Limits brief = Limits.defaults().withTimeout(Duration.ofMillis(50));
    String source = "try ask () with _ -> 0";
    assertStopped(Limit.TIME, evaluation(source).limits(brief)::run);
    assertStopped(Limit.TIME, () -> join(evaluation(source).limits(brief).runAsync(HERE)));
  }

  @Test
  void cancellationHoldsWhileItWaits() throws Exception {
    long parked = AsyncRun.parked();
    Evaluation<Object> run = evaluation("try ask () with _ -> 0");
    CompletableFuture<Object> result = run.runAsync(HERE);
    run.cancel();
    assertStopped(Limit.CANCELLED, () -> join(result));
    evaluation("ask () + 1").runAsync(HERE).cancel(true);
    assertThat(AsyncRun.parked()).isEqualTo(parked);
    assertThat(asked).noneMatch(CompletableFuture::isDone);
  }

  @Test
  void fuelCarriesOver() throws Exception {
    CompletableFuture<Object> result =
        evaluation("while true do ask () done")
            .limits(Limits.defaults().withFuel(5000))
            .runAsync(HERE);
    for (int i = 0; i < 100 && !result.isDone(); i++) {
      asked.get(i).complete(null);
    }
    assertStopped(Limit.FUEL, () -> join(result));
  }

  @Test
  void anExecutorThatRefusesEndsTheScript() throws Exception {
    AtomicInteger turns = new AtomicInteger();
    Executor once =
        task -> {
          if (turns.getAndIncrement() > 0) {
            throw new RejectedExecutionException();
          }
          task.run();
        };
    CompletableFuture<Object> result = evaluation("ask () + 1").runAsync(once);
    asked.get(0).complete(1);
    assertThatThrownBy(() -> join(result))
        .isInstanceOf(LimitException.class)
        .cause()
        .isInstanceOf(RejectedExecutionException.class);
  }

  @Test
  void aParkedScriptAnswersCallbacks() throws Exception {
    AtomicReference<ScriptFunction> listener = new AtomicReference<>();
    Function<ScriptFunction, Object> listen =
        callback -> {
          listener.set(callback);
          return ask();
        };
    CompletableFuture<Object> result =
        miniCaml
            .compile("l.ml", "let sum = ref 0 in listen (fun n -> sum := !sum + n); !sum")
            .newEvaluation(Map.of("listen", listen))
            .runAsync(HERE);
    listener.get().call(2);
    listener.get().call(3);
    asked.get(0).complete(null);
    assertThat(result).isCompletedWithValue(5L);
  }

  @Test
  void aNewScriptRunsOnWhatIsLeftOfItsTime() throws Exception {
    Duration timeout = Duration.ofSeconds(1);
    ScriptEngine engine = Engines.limited(Limits.defaults().withTimeout(timeout));
    engine.eval("for _ = 0 to 1 do () done");
    // Inputs are fetched between compiling and running, so this stands for a slow compilation.
    Bindings slow =
        new SimpleBindings() {
          @Override
          public Object get(Object name) {
            long end = System.nanoTime() + timeout.toNanos();
            while (System.nanoTime() - end < 0) {
              LockSupport.parkNanos(timeout.toNanos() / 10);
            }
            return super.get(name);
          }
        };
    slow.put("rounds", 100_000);
    assertThatThrownBy(() -> engine.eval("for _ = 0 to rounds do () done", slow))
        .hasMessageContaining("time limit of 1000 ms");
  }

  @Test
  void manyScriptsWaitOnTwoThreads() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      CompletableFuture<Long> gate = new CompletableFuture<>();
      Function<Long, CompletableFuture<Long>> lookup = n -> gate.thenApply(rate -> rate * n);
      Script<Long> script = miniCaml.compile("m.ml", "lookup n + lookup 1", long.class);
      List<CompletableFuture<Long>> results = new ArrayList<>();
      for (int n = 0; n < 2000; n++) {
        results.add(script.newEvaluation(Map.of("n", n, "lookup", lookup)).runAsync(pool));
      }
      gate.complete(3L);
      for (int n = 0; n < results.size(); n++) {
        assertThat(results.get(n).get()).isEqualTo(3L * n + 3);
      }
    } finally {
      pool.shutdown();
    }
  }
}
