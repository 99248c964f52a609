package org.minicaml.benchmarks.soak;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.minicaml.LimitException;
import org.minicaml.LimitException.Limit;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.ScriptFunction;
import org.minicaml.benchmarks.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs well-behaved and hostile scripts side by side on many threads. */
@Command(name = "crowd", description = "Runs many threads, with a tenth of the scripts hostile.")
public final class Crowd implements Callable<Integer> {
  private static final int HOSTILE_EVERY = 10;

  /** Each gives {@code n * (n + 1) / 2}. */
  private static final List<String> WELL_BEHAVED =
      List.of(
          "n * (n + 1) / 2",
          "let rec sum k = if k = 0 then 0 else k + sum (k - 1);; sum n",
          "List.fold_left ( + ) 0 (List.init n succ)",
          "let t = Hashtbl.create 9 in for i = 1 to n do Hashtbl.add t (string_of_int i) i done;"
              + " Hashtbl.fold (fun _ i sum -> sum + i) t 0",
          "let s = ref 0 in reset (fun () -> let i = shift (fun k -> for i = 1 to n do k i done) in"
              + " s := !s + i); !s",
          "via (fun k -> k * (k + 1)) n / 2");

  private static final List<String> HOSTILE =
      List.of(
          "while true do try ignore (Sys.opaque_identity n) with _ -> () done",
          "let rec down k = 1 + down (k + 1);; down n",
          "let rec hoard l = hoard (Array.make 100 n :: l);; hoard []",
          "let rec double s = double (s ^ s);; double \"x\"",
          "while true do print_string (String.make 1000 'x') done",
          "let rec l = 1 :: l in l = l",
          "let rec f k = via f k + 1 in f n",
          "type t = L | N of t * t;; let rec d k t = if k = 0 then t else d (k - 1) (N (t, t));; d 60 L");

  @Option(names = "--threads", description = "Default: ${DEFAULT-VALUE}.")
  int threads = 64;

  @Option(names = "--seconds", description = "Default: ${DEFAULT-VALUE}.")
  int seconds = 300;

  private final MeterRegistry registry = new SimpleMeterRegistry();
  private final MiniCaml miniCaml =
      MiniCaml.builder()
          .registry(registry)
          .limits(
              Limits.defaults()
                  .withHeap(8 << 20)
                  .withTimeout(Duration.ofMinutes(1))
                  .withMaxOutput(1 << 20))
          .build();
  private final LongAdder right = new LongAdder();
  private final LongAdder wrong = new LongAdder();
  private final Map<Limit, LongAdder> stopped = new ConcurrentSkipListMap<>();

  @Override
  public Integer call() throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    for (int seed = 0; seed < threads; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      pool.execute(() -> work(random, end));
    }
    pool.shutdown();
    long resident = 0;
    long jvm = 0;
    double used = 0;
    while (!pool.awaitTermination(100, TimeUnit.MILLISECONDS)) {
      resident = Math.max(resident, Memory.resident());
      jvm = Math.max(jvm, Memory.committed());
      used = Math.max(used, registry.get("minicaml.budget.used").gauge().value());
    }
    double budget = registry.get("minicaml.budget.limit").gauge().value();
    Table table = new Table(List.of(threads + " threads for " + seconds + " s", ""));
    table.add(List.of("Well-behaved scripts with the right result", right.toString()));
    stopped.forEach(
        (limit, count) ->
            table.add(List.of("Hostile scripts stopped: " + limit, count.toString())));
    table.add(List.of("Any other ending", wrong.toString()));
    table.add(List.of("Budget, MiB", Memory.mebibytes(budget)));
    table.add(List.of("Most of it in use", Memory.mebibytes(used)));
    table.add(List.of("Most that the JVM had committed", Memory.mebibytes((double) jvm)));
    table.add(List.of("Most resident memory", Memory.mebibytes((double) resident)));
    System.out.println(table);
    return wrong.sum() == 0 && resident <= budget + (double) jvm ? 0 : 1;
  }

  private void work(SplittableRandom random, long end) {
    while (System.nanoTime() < end) {
      boolean hostile = random.nextInt(HOSTILE_EVERY) == 0;
      List<String> sources = hostile ? HOSTILE : WELL_BEHAVED;
      String source = sources.get(random.nextInt(sources.size()));
      long n = 1L + random.nextInt(5000);
      Object ending = evaluate(source, n, hostile);
      if (hostile && ending instanceof LimitException limit) {
        stopped.computeIfAbsent(limit.limit(), unused -> new LongAdder()).increment();
      } else if (!hostile && Long.valueOf(n * (n + 1) / 2).equals(ending)) {
        right.increment();
      } else {
        wrong.increment();
        System.err.println(source + "\n  ended in " + ending);
      }
    }
  }

  private Object evaluate(String source, long n, boolean hostile) {
    ScriptEngine engine = miniCaml.newEngine();
    engine.getContext().setWriter(Writer.nullWriter());
    engine.put("n", n);
    engine.put("via", (BiFunction<ScriptFunction, Object, Object>) ScriptFunction::apply);
    if (hostile) {
      engine.put("minicaml.timeout", "1s");
    }
    try {
      return engine.eval(source);
    } catch (ScriptException | RuntimeException e) {
      return e;
    }
  }
}
