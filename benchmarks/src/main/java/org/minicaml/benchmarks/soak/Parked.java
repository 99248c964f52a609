package org.minicaml.benchmarks.soak;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.Script;
import org.minicaml.benchmarks.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Parks many scripts at once, weighs them, and lets them all finish on two threads. */
@Command(name = "parked", description = "Parks many scripts at once, and weighs them.")
public final class Parked implements Callable<Integer> {
  private static final int THREADS = 2;
  private static final String SOURCE =
      """
      let lines = List.init 3 (fun i -> (Printf.sprintf "item-%d" i, order + i)) in
      let cost (name, quantity) = try quantity * price name with Host.Error _ -> 0 in
      List.fold_left (fun total line -> total + cost line) 0 lines
      """;

  @Option(names = "--scripts", description = "How many (default: ${DEFAULT-VALUE}).")
  int scripts = 100_000;

  @Override
  public Integer call() throws Exception {
    MeterRegistry registry = new SimpleMeterRegistry();
    Limits limits = Limits.defaults().withTimeout(Duration.ofMinutes(10));
    Script<Long> script =
        MiniCaml.builder()
            .registry(registry)
            .limits(limits)
            .build()
            .compile("order.ml", SOURCE, long.class);
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      return measure(script, pool, registry);
    } finally {
      pool.shutdownNow();
    }
  }

  private int measure(Script<Long> script, Executor pool, MeterRegistry registry) throws Exception {
    CompletableFuture<Long> prices = new CompletableFuture<>();
    Function<String, CompletionStage<Long>> price =
        name -> prices.thenApplyAsync(Function.identity(), pool);
    List<CompletableFuture<Long>> results = new ArrayList<>(scripts);
    long before = Memory.liveHeap();
    long start = System.nanoTime();
    for (int order = 0; order < scripts; order++) {
      results.add(script.newEvaluation(Map.of("order", order, "price", price)).runAsync(pool));
    }
    while (registry.get("minicaml.parked").gauge().value() < scripts) {
      for (CompletableFuture<Long> result : results) {
        if (result.isDone()) {
          throw new IllegalStateException("A script ended early with " + result.get());
        }
      }
      Thread.sleep(20);
    }
    long parking = System.nanoTime() - start;
    long bytes = (Memory.liveHeap() - before) / scripts;
    double arenas = registry.get("minicaml.arenas").tag("state", "used").gauge().value();

    start = System.nanoTime();
    prices.complete(7L);
    int wrong = 0;
    for (int order = 0; order < scripts; order++) {
      wrong += results.get(order).get() == 7 * (3L * order + 3) ? 0 : 1;
    }
    Table table = new Table(List.of(scripts + " scripts on " + THREADS + " threads", ""));
    table.add(List.of("Java heap for each while parked (target: under 4096)", bytes + " bytes"));
    table.add(List.of("Arenas in use meanwhile", Long.toString((long) arenas)));
    table.add(List.of("Time to start and park all", Table.time((double) parking)));
    table.add(List.of("Time to finish all", Table.time((double) (System.nanoTime() - start))));
    table.add(List.of("Wrong results", Integer.toString(wrong)));
    System.out.println(table);
    return wrong == 0 ? 0 : 1;
  }
}
