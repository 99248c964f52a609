package org.minicaml.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.MiniCamlException;
import picocli.CommandLine.Command;

/** Checks that a problem ten times the size costs about ten times the time. */
@Command(
    name = "scaling",
    description = "Times ten times the live data, recursion depth and script size.")
final class Scaling implements Callable<Integer> {
  private static final int FACTOR = 10;
  private static final int ROUNDS = 12;

  /** A script for each size, and the result that it must give. */
  record Problem(String name, int size, IntFunction<String> source, IntToLongFunction result) {}

  static final List<Problem> PROBLEMS =
      List.of(
          new Problem("live list cells", 400_000, sized("live"), n -> 3 * triangle(n)),
          new Problem("live table entries", 100_000, sized("table"), Scaling::triangle),
          new Problem("recursion depth", 400_000, sized("depth"), Scaling::triangle),
          new Problem("frames captured", 200_000, sized("capture"), n -> 2 * triangle(n)),
          new Problem("lines of functions", 1_000, Scaling::functions, Scaling::triangle),
          new Problem("chained lets", 500, Scaling::chainedLets, Scaling::triangle));

  /** Caches nothing, so that each round pays for compiling too. */
  private final MiniCaml miniCaml =
      MiniCaml.builder().cacheSize(0).limits(Limits.defaults().withHeap(1L << 30)).build();

  @Override
  public Integer call() throws MiniCamlException {
    Table table = new Table(List.of("Compile and run", "size", "time", "at 10x", "ratio"));
    for (Problem problem : PROBLEMS) {
      long small = Long.MAX_VALUE;
      long large = Long.MAX_VALUE;
      for (int round = 0; round < ROUNDS; round++) {
        small = Math.min(small, time(problem, problem.size()));
        large = Math.min(large, time(problem, FACTOR * problem.size()));
      }
      table.add(
          List.of(
              problem.name(),
              Integer.toString(problem.size()),
              Table.time((double) small),
              Table.time((double) large),
              Table.figure((double) large / small)));
    }
    System.out.println(table);
    return 0;
  }

  long time(Problem problem, int size) throws MiniCamlException {
    String source = problem.source().apply(size);
    long start = System.nanoTime();
    long result = miniCaml.compile("scaling.ml", source, long.class).evaluate(Map.of("zero", 0));
    long nanos = System.nanoTime() - start;
    if (result != problem.result().applyAsLong(size)) {
      throw new IllegalStateException(problem.name() + " at " + size + " gave " + result);
    }
    return nanos;
  }

  private static IntFunction<String> sized(String script) {
    return size -> Resources.read("scaling/" + script + ".ml") + ";; run " + size;
  }

  /** Both generated scripts start from the input {@code zero}, so that nothing folds away. */
  private static String functions(int lines) {
    StringBuilder source = new StringBuilder("let f0 items = List.length items\n");
    for (int line = 1; line <= lines; line++) {
      source.append(
          "let f%d = function [] -> 0 | x :: rest as all -> x + %d + f%d (if x < 0 then rest else all)\n"
              .formatted(line, line, line - 1));
    }
    return source.append(";; f").append(lines).append(" [zero] - 1").toString();
  }

  private static String chainedLets(int count) {
    StringBuilder source = new StringBuilder("let x0 = zero in\n");
    for (int index = 1; index <= count; index++) {
      source.append("let x%d = abs x%d + %d in\n".formatted(index, index - 1, index));
    }
    return source.append('x').append(count).toString();
  }

  private static long triangle(int n) {
    return n * (n + 1L) / 2;
  }
}
