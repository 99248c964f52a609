package org.minicaml.benchmarks.race;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.minicaml.benchmarks.Table;

/** The best times of one suite, as ratios to its baseline. */
final class Results {
  private static final String ABSENT = "-";

  private final Workload.Suite suite;
  private final Map<Workload, Map<Contestant, Long>> nanos = new LinkedHashMap<>();

  Results(Workload.Suite suite) {
    this.suite = suite;
  }

  void add(Workload workload, Map<Contestant, Long> bestNanos) {
    nanos.put(workload, bestNanos);
  }

  /** Returns the geometric mean of each contestant that finished every workload. */
  Map<Contestant, Double> means() {
    Map<Contestant, Double> means = new EnumMap<>(Contestant.class);
    for (Contestant contestant : contestants()) {
      List<OptionalDouble> ratios =
          nanos.values().stream().map(times -> ratio(times, contestant)).toList();
      if (ratios.stream().allMatch(OptionalDouble::isPresent)) {
        double logarithms = ratios.stream().mapToDouble(r -> Math.log(r.getAsDouble())).sum();
        means.put(contestant, Math.exp(logarithms / ratios.size()));
      }
    }
    return means;
  }

  /** Shows the baseline's time and the others' ratios to it; or their times, if it did not run. */
  Table table() {
    List<Contestant> contestants = contestants();
    List<String> headings = new ArrayList<>(List.of(suite.title));
    contestants.forEach(contestant -> headings.add(contestant.title));
    Table table = new Table(headings);
    nanos.forEach(
        (workload, times) -> {
          List<String> row = new ArrayList<>(List.of(workload.name()));
          contestants.forEach(contestant -> row.add(cell(times, contestant)));
          table.add(row);
        });
    Map<Contestant, Double> means = means();
    if (nanos.size() > 1 && !means.isEmpty()) {
      List<String> row = new ArrayList<>(List.of("geometric mean"));
      for (Contestant contestant : contestants) {
        Double mean = means.get(contestant);
        row.add(mean == null ? ABSENT : Table.figure(mean) + "x");
      }
      table.add(row);
    }
    return table;
  }

  private List<Contestant> contestants() {
    List<Contestant> contestants =
        new ArrayList<>(
            nanos.values().stream()
                .flatMap(times -> times.keySet().stream())
                .distinct()
                .sorted()
                .toList());
    if (contestants.remove(suite.baseline)) {
      contestants.add(0, suite.baseline);
    }
    return contestants;
  }

  private String cell(Map<Contestant, Long> times, Contestant contestant) {
    OptionalDouble ratio = ratio(times, contestant);
    if (ratio.isPresent() && contestant != suite.baseline) {
      return Table.figure(ratio.getAsDouble()) + "x";
    }
    Long time = times.get(contestant);
    return time == null ? ABSENT : Table.time(time.doubleValue());
  }

  private OptionalDouble ratio(Map<Contestant, Long> times, Contestant contestant) {
    Long time = times.get(contestant);
    Long baseline = times.get(suite.baseline);
    return time == null || baseline == null
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) time / baseline);
  }
}
