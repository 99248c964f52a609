package org.minicaml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.minicaml.cli.Invocation.printing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minicaml.engine.tool.Workbench;

/** The commands and flags that tell about a script: check, dump and the profile. */
class InspectionTest {
  private static final String POWER =
      "let rec power x n = if n = 0 then 1 else x * power x (n - 1);; power base 10";

  @TempDir Path folder;

  @Test
  void checkPrintsTypesAndRunsNothing() {
    assertThat(Invocation.withInput("let total n = n * price;; exit (total 2) + 1", "check", "-"))
        .isEqualTo(printing("input price : int\nval total : int -> int\n- : int\n"));
  }

  @Test
  void checkGoesOnAfterABadFile() {
    Invocation check = Invocation.withInput("let x = 1", "check", "absent.ml", "-");

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("cannot read absent.ml");
    assertThat(check.out()).isEqualTo("(* <stdin> *)\nval x : int\n");
  }

  @Test
  void checkGivesEditorsTheSpan() {
    Invocation check = Invocation.withInput("let x =\n  1 + \"two\"", "check", "--json", "-");

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).isEmpty();
    assertThat(check.out())
        .startsWith(
            """
            [{"file":"<stdin>","ok":false,"diagnostics":[{"severity":"error",\
            "line":2,"column":7,"endLine":2,"endColumn":12,"message":\
            """);
  }

  @Test
  void everyStageShowsTheFunction() {
    assertThat(Workbench.stages()).hasSizeGreaterThan(5);
    for (String stage : Workbench.stages()) {
      assertThat(Invocation.withInput(POWER, "dump", "--stage", stage, "-").out())
          .as(stage)
          .contains("power");
    }
    assertThat(Invocation.withInput(POWER, "dump", "--stage", "assembly", "-").out())
        .contains("power", "imul")
        .doesNotContain("(bad)");
  }

  @Test
  void theAssemblyHoldsEveryFunctionOnce() {
    String script =
        "let rec size n = if n = 0 then 0 else 1 + size (n / 2);; size ("
            + POWER.replace(";;", " in")
            + ")";

    assertThat(Invocation.withInput(script, "dump", "--stage", "assembly", "-").out().lines())
        .filteredOn(line -> line.endsWith(":"))
        .doesNotHaveDuplicates()
        .anyMatch(heading -> heading.contains("size"))
        .anyMatch(heading -> heading.contains("power"));
  }

  @Test
  void anUnknownStageListsTheOthers() {
    assertThat(Invocation.of("dump", "--stage", "ssa", "-").err())
        .contains(Workbench.stages())
        .contains("assembly");
  }

  @Test
  void theProfileBlamesTheRightLines() throws IOException {
    String script =
        """
        let rec spin n = if n > 0 then spin (n - 1)
        let rec hoard n = if n = 0 then [] else Bytes.create 4000 :: hoard (n - 1)
        let () = spin (Sys.opaque_identity 1_000_000)
        let () = print_int (List.length (hoard (Sys.opaque_identity 100)))
        """;
    Path fuel = folder.resolve("fuel.txt");
    Path bytes = folder.resolve("bytes.txt");

    Invocation run =
        Invocation.withInput(
            script,
            "--profile",
            "--stats",
            "--profile-fuel=" + fuel,
            "--profile-alloc=" + bytes,
            "-");

    assertThat(run.out()).isEqualTo("100");
    assertThat(run.err()).containsSubsequence("function", "spin (<stdin>)", "line", "(<stdin>:1)");
    assertThat(heaviest(fuel)).contains("spin (<stdin>:1)");
    assertThat(heaviest(bytes)).contains("hoard (<stdin>:2)");
    long total = Files.readAllLines(fuel).stream().mapToLong(InspectionTest::weight).sum();
    String reported = run.err().replaceAll("(?s).*\nfuel: (\\d+).*", "$1");
    assertThat(total).isCloseTo(Long.parseLong(reported), withinPercentage(1));
  }

  private static String heaviest(Path stacks) throws IOException {
    List<String> lines = Files.readAllLines(stacks);
    return lines.stream().max(Comparator.comparing(InspectionTest::weight)).orElseThrow();
  }

  private static long weight(String line) {
    return Long.parseLong(line.substring(line.lastIndexOf(' ') + 1));
  }
}
