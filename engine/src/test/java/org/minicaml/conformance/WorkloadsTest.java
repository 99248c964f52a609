package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The benchmarks' workloads at small sizes, against the checksums that OCaml gives. */
class WorkloadsTest {
  private static final Path FOLDER = Path.of("../benchmarks/src/main/resources/workloads/ocaml");

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "fib, 18, 2584",
    "tak, 1, 10",
    "queens, 6, 4",
    "sieve, 1, 9592",
    "fannkuch, 1, 149957",
    "nbody, 200, 61343",
    "spectral, 12, 1272735511",
    "mandelbrot, 20, 33118",
    "trees, 5, 1055",
    "pipeline, 1, 145142",
    "evaluator, 2, 620898",
    "words, 1, 249724",
  })
  void givesItsChecksumEveryWay(String name, int size, String checksum) {
    String workload = CorpusFile.contentOf(FOLDER.resolve(name + ".ml"));
    Subject subject = new Subject(name + ".ml", workload + "let () = print_int (run " + size + ")");
    Run run = subject.runInEveryTier(Subject.ROOMY, "");
    assertThat(run.output()).as("%s", run).isEqualTo(checksum);
    subject.confirmUnderStress(run, "");
  }
}
