package org.minicaml.benchmarks.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minicaml.benchmarks.race.Workload.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Races the contestants. They take turns on a workload, so that a busy spell slows them all; each
 * keeps its best time, and every run's checksum is checked.
 */
@Command(
    name = "race",
    description = "Races MiniCaml against other engines, and prints ratios.",
    sortOptions = false)
public final class Race implements Callable<Integer> {
  /** After this long a slow contestant's time has settled, and more runs only cost patience. */
  private static final Duration BUDGET = Duration.ofSeconds(4);

  @Parameters(
      paramLabel = "WORKLOAD",
      description = "Workloads, or the suites core, more, control and host. Default: all.")
  List<String> selection = new ArrayList<>();

  @Option(
      names = "--with",
      split = ",",
      paramLabel = "NAME",
      description = "Who races the baseline: ${COMPLETION-CANDIDATES}. Default: all.")
  List<Contestant> chosen = new ArrayList<>();

  @Option(names = "--quick", description = "The same as --with auto --runs 8.")
  boolean quick;

  @Option(names = "--runs", paramLabel = "N", description = "The most runs of each. Default: 20.")
  int maxRuns;

  @Option(names = "--clock", description = "wall (the default), or cpu on a busy Linux computer.")
  Stopwatch stopwatch = Stopwatch.WALL;

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "Draw the core suite's means as SVG.")
  @Nullable Path chart;

  private boolean failed;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Workload> all = Workload.all();
    for (String name : selection) {
      if (all.stream().noneMatch(workload -> isNamed(workload, name))) {
        List<String> names = all.stream().map(Workload::name).toList();
        System.err.println("There is no workload or suite " + name + ". The workloads: " + names);
        return 2;
      }
    }
    for (Suite suite : Suite.values()) {
      List<Workload> workloads =
          all.stream().filter(each -> each.suite() == suite && isSelected(each)).toList();
      if (!workloads.isEmpty()) {
        raceSuite(suite, workloads);
      }
    }
    return failed ? 1 : 0;
  }

  private boolean isSelected(Workload workload) {
    return selection.isEmpty() || selection.stream().anyMatch(name -> isNamed(workload, name));
  }

  private static boolean isNamed(Workload workload, String name) {
    return workload.name().equals(name) || workload.suite().name().equalsIgnoreCase(name);
  }

  private void raceSuite(Suite suite, List<Workload> workloads)
      throws IOException, InterruptedException {
    Set<Contestant> contestants = contestants(suite, workloads.get(0));
    Results results = new Results(suite);
    for (Workload workload : workloads) {
      System.err.print(workload.name() + " ");
      results.add(workload, race(workload, contestants));
    }
    System.err.println();
    System.out.println(results.table());
    if (chart != null && suite == Suite.CORE && !results.means().isEmpty()) {
      Files.writeString(chart, Chart.of(results.means()));
    }
  }

  private Set<Contestant> contestants(Suite suite, Workload sample) {
    Set<Contestant> contestants = EnumSet.of(suite.baseline);
    contestants.addAll(chosen);
    if (chosen.isEmpty()) {
      contestants.addAll(quick ? List.of(Contestant.AUTO) : List.of(Contestant.values()));
    }
    contestants.removeIf(contestant -> !contestant.canRun(sample));
    for (Contestant contestant : List.copyOf(contestants)) {
      if (!contestant.isInstalled()) {
        System.err.println(
            "Leaving out " + contestant.title + ": no " + contestant.command + " on the PATH");
        contestants.remove(contestant);
      }
    }
    return contestants;
  }

  private Map<Contestant, Long> race(Workload workload, Set<Contestant> contestants)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("minicaml-race");
    Map<Contestant, Lane> lanes = new EnumMap<>(Contestant.class);
    try {
      for (Contestant contestant : contestants) {
        lanes.put(contestant, new Lane(workload, contestant.prepare(workload, folder), folder));
      }
      int runs = maxRuns > 0 ? maxRuns : quick ? 8 : 20;
      for (int round = 0; round < runs; round++) {
        lanes.entrySet().removeIf(lane -> !takeTurn(workload, lane.getKey(), lane.getValue()));
      }
      Map<Contestant, Long> best = new EnumMap<>(Contestant.class);
      lanes.forEach((contestant, lane) -> best.put(contestant, lane.bestNanos()));
      return best;
    } finally {
      lanes.values().forEach(Lane::close);
      delete(folder);
    }
  }

  /** Returns whether the contestant is still in the race. */
  private boolean takeTurn(Workload workload, Contestant contestant, Lane lane) {
    try {
      if (lane.wantsAnotherRun(BUDGET)) {
        lane.run(stopwatch);
      }
      return true;
    } catch (IOException e) {
      System.err.printf(
          "%n%s failed on %s: %s%n", contestant.title, workload.name(), e.getMessage());
      failed = true;
      lane.close();
      return false;
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
