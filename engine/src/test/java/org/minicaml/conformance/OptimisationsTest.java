package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minicaml.compiler.MiddleEnd;
import org.minicaml.compiler.Request;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.runtime.program.ProgramPrinter;

class OptimisationsTest {
  private static final String SCRIPT =
      """
      let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)
      let rec halve x n = if n = 0 then x else 1. +. halve (x /. 2.) (n - 1)
      let scale = Sys.opaque_identity 3
      let rec scaled n = if n = 0 then 0 else scale * scale + scaled (n - 1) + scale
      let rec count n total = if n = 0 then total else count (n - 1) (total + n)
      let twice x = x + x
      let () =
        let sum = ref 0. in
        for i = 1 to 100 do
          let rec seek j = if j * j > i then j else seek (j + 1) in
          sum := !sum +. halve (float_of_int (twice i + twice (seek 0))) 3
        done;
        print_float !sum;
        print_int (fib 15 + scaled 100 + count 100 0)
      """;

  private static Subject compile(String text, Set<String> disabled) {
    return new Subject(Request.of(Source.of("script.ml", text), Host.CLOSED).without(disabled));
  }

  private static String output(Subject subject) {
    return subject.runInEveryTier(Subject.ROOMY, "").output();
  }

  @ParameterizedTest
  @CsvSource({
    "loops",
    "contify",
    "inline",
    "simplify",
    "promote",
    "workers",
    "unbox",
    "peel",
    "lift"
  })
  void anOptimisationChangesTheProgramAndNotItsResult(String name) {
    Subject with = compile(SCRIPT, Set.of());
    Subject without = compile(SCRIPT, Set.of(name));
    assertThat(ProgramPrinter.print(without.program()))
        .isNotEqualTo(ProgramPrinter.print(with.program()));
    assertThat(output(without)).isEqualTo(output(with));
  }

  @Test
  void theCorpusNeedsNoOptimisation() {
    for (String folder : List.of("core", "control")) {
      for (CorpusFile file : CorpusFile.under(Path.of("src/test/resources/corpus", folder))) {
        if (!file.has("heavy") && !file.has("error")) {
          Subject plain = compile(file.text(), Set.copyOf(MiddleEnd.OPTIMISATIONS));
          assertThat(output(plain)).as(file.name()).isEqualTo(file.expectedOutput());
        }
      }
    }
  }
}
