package org.minicaml.benchmarks;

import java.util.concurrent.Callable;
import org.minicaml.benchmarks.costs.Costs;
import org.minicaml.benchmarks.race.Race;
import org.minicaml.benchmarks.soak.Crowd;
import org.minicaml.benchmarks.soak.Latency;
import org.minicaml.benchmarks.soak.Leaks;
import org.minicaml.benchmarks.soak.Parked;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point. A wrong result makes it fail; a missed target is only reported. */
@Command(
    name = "benchmarks/run",
    description = "Measures MiniCaml. With no command, runs race, costs and scaling.",
    subcommands = {
      Race.class,
      Costs.class,
      Scaling.class,
      Parked.class,
      Leaks.class,
      Crowd.class,
      Latency.class
    })
public final class Benchmarks implements Callable<Integer> {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Benchmarks() {}

  /** Runs the benchmarks that the arguments select. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    return new Race().call() | new Costs().call() | new Scaling().call();
  }
}
