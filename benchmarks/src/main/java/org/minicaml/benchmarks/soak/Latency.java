package org.minicaml.benchmarks.soak;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.minicaml.LimitException;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.Tier;
import org.minicaml.benchmarks.Resources;
import org.minicaml.benchmarks.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stops scripts at random moments of their longest steps, and times how late each one ends. */
@Command(name = "latency", description = "Times how late deadlines and interrupts take effect.")
public final class Latency implements Callable<Integer> {
  /** Each keeps about {@code bytes} of data, and never ends. */
  private static final List<String> RUNNING =
      List.of(
          "full heap",
          "filling",
          "copying",
          "comparing",
          "deep stack",
          "continuations",
          "conversions",
          "mutable scope");

  private static final String COMPILING = "compiling";
  private static final double LIVE_SHARE = 0.35;
  private static final int LINES = 9000;

  @Parameters(paramLabel = "SCRIPT", description = "The rows to measure. Default: all.")
  List<String> selection = new ArrayList<>();

  @Option(names = "--heap", description = "The limit in MiB. Default: ${DEFAULT-VALUE}.")
  long heapMebibytes = 64;

  @Option(names = "--tier", description = "Default: ${DEFAULT-VALUE}.")
  Tier tier = Tier.AUTO;

  @Option(names = "--rounds", description = "Stops of each kind. Default: ${DEFAULT-VALUE}.")
  int rounds = 10;

  @Option(names = "--within", description = "The latest stop, in ms. Default: ${DEFAULT-VALUE}.")
  int withinMillis = 1000;

  private final SplittableRandom random = new SplittableRandom(1);

  @Override
  public Integer call() throws ScriptException {
    Limits limits = Limits.defaults().withHeap(heapMebibytes << 20).withoutTimeout();
    MiniCaml miniCaml = MiniCaml.builder().tier(tier).cacheSize(0).limits(limits).build();
    List<String> names = new ArrayList<>(RUNNING);
    names.add(COMPILING);
    Table table = new Table(List.of("Late by at most", "deadline", "interrupt"));
    for (String name : selection.isEmpty() ? names : selection) {
      long deadline = 0;
      long interrupt = 0;
      for (int round = 0; round < rounds; round++) {
        try (Subject subject = subject(miniCaml, name)) {
          deadline = Math.max(deadline, pastDeadline(subject));
        }
        try (Subject subject = subject(miniCaml, name)) {
          interrupt = Math.max(interrupt, pastInterrupt(subject));
        }
      }
      table.add(List.of(name, Table.time((double) deadline), Table.time((double) interrupt)));
    }
    System.out.println(table);
    return 0;
  }

  private record Subject(ScriptEngine engine, String source, Duration delay)
      implements AutoCloseable {
    /** Returns the time at which a limit of the given kind ended it. */
    long stoppedBy(LimitException.Limit expected) {
      try {
        throw new IllegalStateException("the script gave " + engine.eval(source));
      } catch (ScriptException e) {
        long end = System.nanoTime();
        if (e instanceof LimitException limit && limit.limit() == expected) {
          return end;
        }
        throw new IllegalStateException(e);
      }
    }

    /** Waits for the scope to be saved, and empties it: two of a gigabyte outgrow the budget. */
    @Override
    public void close() throws ScriptException {
      engine.put("minicaml.timeout", Duration.ofMinutes(1));
      engine.eval("kept := []");
    }
  }

  private Subject subject(MiniCaml miniCaml, String name) throws ScriptException {
    ScriptEngine engine = miniCaml.newEngine();
    engine.put("bytes", (long) (LIVE_SHARE * (double) (heapMebibytes << 20)));
    engine.put("echo", (UnaryOperator<Object>) value -> value);
    engine.eval("let kept : int list ref = ref []");
    String source =
        name.equals(COMPILING)
            ? longScript()
            : Resources.read("latency/" + name.replace(' ', '_') + ".ml");
    return new Subject(engine, source, Duration.ofMillis(1L + random.nextInt(withinMillis)));
  }

  private static String longScript() {
    return IntStream.rangeClosed(1, LINES)
        .mapToObj(
            line ->
                "let f%d = function [] -> 0 | x :: rest -> x + f%d (List.rev rest)\n"
                    .formatted(line, line - 1))
        .collect(
            Collectors.joining(
                "", "let f0 = List.length\n", ";; while f" + LINES + " [bytes] > 0 do () done"));
  }

  private static long pastDeadline(Subject subject) {
    subject.engine().put("minicaml.timeout", subject.delay());
    long deadline = System.nanoTime() + subject.delay().toNanos();
    return subject.stoppedBy(LimitException.Limit.TIME) - deadline;
  }

  private static long pastInterrupt(Subject subject) {
    Thread evaluator = Thread.currentThread();
    Executor later =
        CompletableFuture.delayedExecutor(subject.delay().toNanos(), TimeUnit.NANOSECONDS);
    CompletableFuture<Long> sent =
        CompletableFuture.supplyAsync(
            () -> {
              long now = System.nanoTime();
              evaluator.interrupt();
              return now;
            },
            later);
    long end = subject.stoppedBy(LimitException.Limit.CANCELLED);
    Thread.interrupted();
    return end - sent.join();
  }
}
