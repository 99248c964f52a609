package org.minicaml.benchmarks.race;

import java.util.List;
import java.util.Locale;
import org.minicaml.benchmarks.Resources;

/** A program that defines {@code run}, the argument to time it at, and what it must return. */
record Workload(String name, Suite suite, int n, long checksum) {
  /** Workloads that share a table, and the contestant whose time counts as 1 in it. */
  enum Suite {
    /** Written in every language. */
    CORE("Core workloads", Contestant.OCAMLOPT),
    MORE("Other shapes", Contestant.OCAMLOPT),
    CONTROL("Shift and reset", Contestant.GUILE),
    HOST("Host calls", Contestant.LUAJ);

    final String title;
    final Contestant baseline;

    Suite(String title, Contestant baseline) {
      this.title = title;
      this.baseline = baseline;
    }
  }

  static List<Workload> all() {
    return Resources.read("workloads/workloads.tsv").lines().skip(1).map(Workload::parse).toList();
  }

  private static Workload parse(String line) {
    String[] fields = line.split("\t", -1);
    return new Workload(
        fields[0],
        Suite.valueOf(fields[1].toUpperCase(Locale.ROOT)),
        Integer.parseInt(fields[2]),
        Long.parseLong(fields[3]));
  }
}
