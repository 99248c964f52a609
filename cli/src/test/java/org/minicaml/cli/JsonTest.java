package org.minicaml.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.minicaml.cli.Invocation.printing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values into a script and out of it. */
class JsonTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x=9.5            | x *. 2.                     | 19.           | 19.0
          x=0.1            | x +. 0.                     | 0.1           | 0.1
          x=3              | -x                          | -3            | -3
          x="é"            | x ^ "!"                     | "é!"          | "é!"
          x=[1, 2]         | List.rev_map succ x         | [3; 2]        | [3,2]
          x={"a": {"b":1}} | (x.a.b + 1, true)           | (2, true)     | [2,true]
          x=null           | Option.map succ x           | None          | null
          x=1              | type t = {a: int};; {a = x} | {a = 1}       | {"a":1}
          x=1              | type t = A of int;; A x     | A 1           | {"A":1}
          x=1              | type t = A;; ignore (x + 1); A | A          | "A"
          """)
  void evalPrintsOcamlOrJson(String setting, String source, String ocaml, String json) {
    assertThat(Invocation.of("eval", "--set", setting, source)).isEqualTo(printing(ocaml + "\n"));
    assertThat(Invocation.of("eval", source, "--json", "--set", setting))
        .isEqualTo(printing(json + "\n"));
  }

  @Test
  void numbersKeepTheirDigits() {
    String doubled = "Decimal.add x x";
    assertThat(Invocation.of("eval", "--json", "--set", "x=0.10000000000000000001", doubled))
        .isEqualTo(printing("0.20000000000000000002\n"));
    assertThat(
            Invocation.of("eval", "--json", "--set", "x={\"b\":1.50,\"a\":[null]}", "(x : Json.t)"))
        .isEqualTo(printing("{\"b\":1.50,\"a\":[null]}\n"));
  }

  @Test
  void setOverridesAFileHoweverThatWasSaved() throws IOException {
    Path file = folder.resolve("an order.json");
    Files.writeString(file, "{\r\n\"a\": 1,\r\n\"b\": 2, \"unused\": null}\r\n", UTF_16);

    assertThat(Invocation.of("eval", "--set", "b=40", "--input", file.toString(), "a + b"))
        .isEqualTo(printing("41\n"));
  }

  @Test
  void standardOutputHoldsOnlyTheJson() {
    assertThat(Invocation.withInput("print_string \"noise\"; 1", "--json", "-"))
        .isEqualTo(new Invocation(0, "1\n", "noise"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                | <stdin>:1:1: error: Invalid JSON: it is empty
          {"a": 1           | it ends too soon
          {"a": 1,}         | <stdin>:1:9: error: Invalid JSON
          {"a": 1} {}       | there is more after the first value
          {"a": 1, "a": 2}  | Duplicate field 'a'
          {“a”: 1}          | curly quote
          {"a":\u00A01}     | non-breaking
          {"a": NaN}        | NaN
          {"a": 1e99999999999} | out of range
          [1]               | must hold a JSON object
          {"a": "one"}      | int
          """)
  void badInputIsExplained(String json, String message) {
    Invocation run = Invocation.withInput(json, "eval", "--input", "-", "a + 1");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("Feature", "java.");
  }

  @Test
  void deepInputIsRefused() {
    Invocation run = Invocation.withInput("[".repeat(100_000), "eval", "--input", "-", "1");

    assertThat(run.err()).contains("nesting depth").doesNotContain("Constraints");
  }

  @Test
  void aBareWordIsNotGuessedToBeAString() {
    assertThat(Invocation.of("eval", "--set", "tier=gold", "tier").err())
        .contains("--set 'tier=\"gold\"'");
  }

  @Test
  void aResultWithNoJsonFormIsAnError() {
    assertThat(Invocation.of("eval", "--json", "[nan]").err()).contains("holds the float NaN");
    assertThat(Invocation.of("eval", "--json", "succ").err()).contains("holds a function");
  }
}
