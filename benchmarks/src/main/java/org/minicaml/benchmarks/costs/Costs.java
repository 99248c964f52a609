package org.minicaml.benchmarks.costs;

import static org.minicaml.benchmarks.costs.Engine.JACTL;
import static org.minicaml.benchmarks.costs.Engine.LUAJ;
import static org.minicaml.benchmarks.costs.Engine.MINICAML;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.minicaml.benchmarks.Jvm;
import org.minicaml.benchmarks.Table;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures each small cost beside the peer that is best at it. */
@Command(
    name = "costs",
    description = "Measures the cost of one small rule, against LuaJ, Jactl and CEL.")
public final class Costs implements Callable<Integer> {
  private static final int COLD_STARTS = 20;
  private static final int TURNS = 3;

  /** A compiler is much more code than an evaluation, and the JIT takes longer over it. */
  private static final int COMPILER_WARM_UP_FACTOR = 4;

  enum Measure {
    COMPILED("CompiledScript.eval", "LuaJ"),
    UNRECORDED("The same, with no registry", "LuaJ"),
    CACHED("eval(String), cached", "Jactl"),
    NEW("Compile and first run", "CEL"),
    COLD("New JVM to first result", "LuaJ"),
    THREADS("Per result, on two threads", "one thread");

    final String title;
    final String peer;

    Measure(String title, String peer) {
      this.title = title;
      this.peer = peer;
    }
  }

  private record Nanos(double ours, double theirs) {}

  @Parameters(paramLabel = "MEASURE", description = "${COMPLETION-CANDIDATES}. Default: all.")
  List<Measure> selection = new ArrayList<>();

  @Option(names = "--seconds", description = "How long to warm up, and to measure. Default: 5.")
  int seconds = 5;

  @Override
  public Integer call() throws RunnerException, IOException, InterruptedException {
    Table table = new Table(List.of("The pricing rule", "MiniCaml", "peer", "its time", "ratio"));
    for (Measure measure : selection.isEmpty() ? EnumSet.allOf(Measure.class) : selection) {
      System.err.println(measure.title);
      Nanos nanos = take(measure);
      table.add(
          List.of(
              measure.title,
              Table.time(nanos.ours),
              measure.peer,
              Table.time(nanos.theirs),
              Table.figure(nanos.ours / nanos.theirs) + "x"));
    }
    System.out.println(table);
    return 0;
  }

  private Nanos take(Measure measure) throws RunnerException, IOException, InterruptedException {
    return switch (measure) {
      case COMPILED -> inTurns(rule("compiled", MINICAML), rule("compiled", LUAJ));
      case UNRECORDED -> inTurns(rule("compiled", MINICAML, false), rule("compiled", LUAJ));
      case CACHED -> inTurns(rule("cached", MINICAML), rule("cached", JACTL));
      case NEW -> new Nanos(newRule("miniCaml"), newRule("cel"));
      case COLD -> coldStarts();
      case THREADS -> inTurns(rule("compiled", MINICAML).threads(2), rule("compiled", MINICAML));
    };
  }

  /** The computer's speed drifts, so each side gets several JVMs, in turn, and keeps its best. */
  private static Nanos inTurns(ChainedOptionsBuilder ours, ChainedOptionsBuilder theirs)
      throws RunnerException {
    Nanos best = new Nanos(Double.MAX_VALUE, Double.MAX_VALUE);
    for (int turn = 0; turn < TURNS; turn++) {
      best =
          new Nanos(Math.min(best.ours, bestNanos(ours)), Math.min(best.theirs, bestNanos(theirs)));
    }
    return best;
  }

  private ChainedOptionsBuilder rule(String method, Engine engine) {
    return rule(method, engine, true);
  }

  private ChainedOptionsBuilder rule(String method, Engine engine, boolean recorded) {
    return options(RuleBenchmark.class, method)
        .param("engine", engine.name())
        .param("recorded", Boolean.toString(recorded));
  }

  private double newRule(String method) throws RunnerException {
    return bestNanos(
        options(NewRuleBenchmark.class, method)
            .warmupIterations(COMPILER_WARM_UP_FACTOR * seconds));
  }

  private ChainedOptionsBuilder options(Class<?> benchmark, String method) {
    return new OptionsBuilder()
        .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
        .mode(Mode.Throughput)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .jvmArgs(Jvm.NATIVE_ACCESS)
        .warmupIterations(seconds)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(seconds)
        .measurementTime(TimeValue.seconds(1))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  /** Returns the time for each result in the best second, all threads' results counted. */
  private static double bestNanos(ChainedOptionsBuilder options) throws RunnerException {
    return 1 / new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMax();
  }

  private static Nanos coldStarts() throws IOException, InterruptedException {
    long ours = Long.MAX_VALUE;
    long theirs = Long.MAX_VALUE;
    for (int start = 0; start < COLD_STARTS; start++) {
      ours = Math.min(ours, ColdStart.measure(MINICAML));
      theirs = Math.min(theirs, ColdStart.measure(LUAJ));
    }
    return new Nanos((double) ours, (double) theirs);
  }
}
