package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minicaml.compiler.library.Catalog;
import org.minicaml.compiler.source.CompileException;

/** Compares, under {@code -Docaml}, the library's signatures with OCaml's, in both directions. */
@EnabledIfSystemProperty(named = "ocaml", matches = ".*")
class LibrarySignaturesTest {
  private static final List<String> OUR_OWN =
      List.of("Decimal", "Host", "Json", "Regex", "Text", "Time");

  /** Of these we have a few values only. */
  private static final List<String> PARTIAL = List.of("Printexc", "Sys");

  private static final String KEY = "(struct type t = int let equal = ( = ) let hash _ = 0 end)";

  private static final List<String> NESTED =
      List.of(
          "Float.Array",
          "Float.ArrayLabels",
          "Random.State",
          "Map.Make (Int)",
          "Set.Make (Int)",
          "Hashtbl.Make " + KEY,
          "MoreLabels.Hashtbl",
          "MoreLabels.Hashtbl.Make " + KEY,
          "MoreLabels.Map.Make (Int)",
          "MoreLabels.Set.Make (Int)");

  /** What the library's guide lists as left out. */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "open_(in|out).*|(seek|pos)_(in|out)|.*_channel_length|(in|out)put_value"
              + "|.*nativeint|format");

  private static final Pattern VALUE =
      Pattern.compile("^(?:val|external) (\\( \\S+ \\)|\\w+) :([^=]*)=", Pattern.MULTILINE);

  static List<String> modules() {
    return Catalog.PUBLIC.stream().filter(module -> !OUR_OWN.contains(module)).toList();
  }

  static List<String> completeModules() {
    List<String> modules = new ArrayList<>(modules());
    modules.removeAll(PARTIAL);
    modules.removeAll(List.of("Map", "MoreLabels", "Set", "StdLabels"));
    modules.addAll(NESTED);
    return modules;
  }

  @ParameterizedTest
  @MethodSource("completeModules")
  void weHaveEachOfOcamlsValues(String module) {
    String binding = "module M = " + module + "\n";
    List<String> faults = new ArrayList<>();
    int count = 0;
    for (Matcher value = VALUE.matcher(signatureOf(binding)); value.find(); count++) {
      if (!LEFT_OUT.matcher(value.group(1)).matches()) {
        String item = "val " + value.group(1) + " :" + value.group(2).replaceAll("\\[@.*?]", "");
        try {
          new Subject("check.ml", binding + "open M module N : sig " + item + " end = M");
        } catch (CompileException refusal) {
          faults.add(item + ": " + refusal.diagnostic().message());
        }
      }
    }
    assertThat(count).isPositive();
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void ocamlHasEachOfOurs(String module) {
    String signature =
        Objects.requireNonNull(Catalog.interfaceOf(module))
            .text()
            .replaceAll("(?m)^external (reset|shift|escape) .*|^module .* = Float_array.*", "")
            .replaceAll("(?m)^( *)external ", "$1val ")
            .replaceAll("= \"%?\\w+\"", "");
    String script = "module M : sig\n" + signature + "end = " + module;
    assertThat(Ocaml.run("check.ml", script, "").errorOutput()).isEmpty();
  }

  /** Returns the items of {@code M}, one on each line. */
  private static String signatureOf(String binding) {
    String script =
        """
        #directory "+compiler-libs";;
        let phrase = Lexing.from_string {|%s;; include M;;|};;
        let run shown = Toploop.(execute_phrase shown Format.std_formatter (!parse_toplevel_phrase phrase));;
        Stdlib.Format.set_margin 10_000; ignore (run false); ignore (run true);;
        """
            .formatted(binding);
    return Ocaml.run("show.ml", script, "").output();
  }
}
