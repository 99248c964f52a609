package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Checks, under {@code -Docaml}, that what the corpus expects is what OCaml does. */
@EnabledIfSystemProperty(named = "ocaml", matches = ".*")
class CorpusOnOcamlTest {
  private static final Pattern OUR_OWN_NAME =
      Pattern.compile(
          "Unbound (value (shift|reset|escape)|module (Decimal|Json|Regex|Text|Time|Host))\\b");

  @TestFactory
  Stream<DynamicTest> ocamlAgrees() {
    return Stream.concat(CorpusTest.corpus(), MachinesTest.families())
        .filter(file -> !file.has("not ocaml") && !file.has("stopped"))
        .map(file -> dynamicTest(file.name(), () -> check(file)));
  }

  private static void check(CorpusFile file) {
    Ocaml ocaml = Ocaml.run(file.path().getFileName().toString(), file.text(), file.input());
    assumeFalse(OUR_OWN_NAME.matcher(ocaml.errorOutput()).find(), "not an OCaml program");
    String story = file.name() + " " + ocaml.errorOutput();
    assertThat(ocaml.refused()).as("%s", story).isEqualTo(file.has("error"));
    if (!file.has("error")) {
      assertThat(ocaml.output()).as("%s", story).isEqualTo(file.expectedOutput());
      int status = file.has("exit") ? Integer.parseInt(file.all("exit").get(0).argument()) : 0;
      assertThat(ocaml.status()).as("%s", story).isEqualTo(file.has("fails") ? 2 : status);
    }
  }
}
