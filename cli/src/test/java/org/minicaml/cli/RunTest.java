package org.minicaml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.minicaml.cli.Invocation.printing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
  private static final String HOT_LOOP =
      "let rec count n sum = if n = 0 then sum else count (n - 1) (sum + n)\n"
          + "let () = print_int (count (Sys.opaque_identity 2_000_000) 0)";

  @TempDir Path folder;

  @Test
  void whatFollowsTheFileGoesToTheScript() throws IOException {
    String script = save("let () = Array.iter print_endline Sys.argv", "UTF-8");

    assertThat(Invocation.of("--heap", "1m", script, "--stats", "@a b"))
        .isEqualTo(printing(script + "\n--stats\n@a b\n"));
  }

  @Test
  void theScriptReadsStandardInput() throws IOException {
    String script = save("let () = print_int (2 * read_int ())", "UTF-8");

    assertThat(Invocation.withInput("21\n", "run", script)).isEqualTo(printing("42"));
  }

  @Test
  void theScriptMayComeFromStandardInput() {
    assertThat(Invocation.withInput("print_int 1", "-")).isEqualTo(printing("1"));
    assertThat(Invocation.withInput("print_int 2")).isEqualTo(printing("2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          failwith "no"                         | --tier=auto     | 1 | Failure
          print_int price                       | --tier=auto     | 2 | Unbound value price
          1 + "a"                               | --tier=auto     | 2 | <stdin>:1:5: error
          while true do () done                 | --fuel=10k      | 3 | fuel limit
          while true do () done                 | --timeout=20ms  | 3 | time limit
          Array.make 1_000_000 0                | --heap=1m       | 3 | memory limit
          while true do print_string "x" done   | --max-output=1k | 3 | output limit
          ()                                    | --heap=lots     | 2 | --heap: expected a size
          ()                                    | --tier=fast     | 2 | auto, machine or native
          ()                                    | --stat          | 2 | Did you mean --stats
          """)
  void eachFailureHasItsStatusAndMessage(String source, String flag, int status, String message) {
    Invocation run = Invocation.withInput(source, flag, "-");

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message).doesNotContain("java.");
  }

  @Test
  void exitGivesItsStatusAndKeepsWhatWasPrinted() {
    assertThat(Invocation.withInput("print_string \"bye\"; exit 7", "-"))
        .isEqualTo(new Invocation(7, "bye", ""));
  }

  @Test
  void aFileThatCannotBeReadIsNamed() {
    assertThat(Invocation.of("absent.ml"))
        .isEqualTo(
            new Invocation(2, "", "minicaml: cannot read absent.ml: no such file or directory\n"));
    assertThat(Invocation.of(folder.toString()).err()).contains("cannot read " + folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aScriptMeansTheSameHoweverItWasSaved(String encoding) throws IOException {
    String script = save("\uFEFF#!/usr/bin/env minicaml\r\nprint_string \"é\r\n\"\r\n", encoding);

    assertThat(Invocation.of(script)).isEqualTo(printing("é\n"));
  }

  @Test
  void anOlderEncodingIsNamedAsTheCause() throws IOException {
    Invocation run = Invocation.of(save("print_string \"é\"", "ISO-8859-1"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(":1:15: error", "not valid UTF-8");
  }

  @Test
  void aClosedPipeEndsQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertThat(flood(out)).isEqualTo(new Invocation(141, "", ""));
    }
  }

  @Test
  void anyOtherFailureToWriteIsReported() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();

    assertThat(flood(closed))
        .isEqualTo(new Invocation(1, "", "minicaml: a standard stream failed: Stream closed\n"));
  }

  @Test
  void statsShowTheSameFuelOnTheMachineAndNatively() {
    assumeTrue(Main.class.getResource("/org/minicaml/jit/linux-x86_64/libminicaml.so") != null);
    Invocation machine = Invocation.withInput(HOT_LOOP, "--stats", "--tier", "machine", "-");
    Invocation auto = Invocation.withInput(HOT_LOOP, "--stats", "-");

    assertThat(auto.out()).isEqualTo("2000001000000").isEqualTo(machine.out());
    assertThat(machine.err()).matches("(?s)fuel: [1-9]\\d{6,}\n.*native functions: 0\n.*");
    assertThat(auto.err())
        .startsWith(machine.err().lines().findFirst().orElseThrow() + "\n")
        .containsPattern("native functions: [1-9]");
  }

  @Test
  void colourNeedsATerminalAndNoObjection() {
    assertThat(Invocation.atTerminal(Map.of(), "eval", "1 +").err()).contains("\033[1;31merror:");
    assertThat(Invocation.atTerminal(Map.of("NO_COLOR", "1"), "eval", "1 +"))
        .isEqualTo(Invocation.of("eval", "1 +"));
    assertThat(Invocation.of("eval", "1 +").err()).contains("error:").doesNotContain("\033");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "eval", "check", "dump", "repl"})
  void everyCommandHasHelp(String command) {
    assertThat(Invocation.of("--help").out()).contains("  " + command + " ");
    assertThat(Invocation.of(command, "--help").out())
        .startsWith("Usage: minicaml")
        .contains(command);
    assertThat(Invocation.of("help", command)).isEqualTo(Invocation.of(command, "-h"));
  }

  private static Invocation flood(OutputStream out) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), out, err, Map.of(), any -> false);
    int status = Main.execute(console, List.of("eval", "while true do print_endline \"y\" done"));
    return new Invocation(status, "", err.toString(UTF_8));
  }

  private String save(String source, String encoding) throws IOException {
    Path file = folder.resolve("my script.ml");
    return Files.writeString(file, source, Charset.forName(encoding)).toString();
  }
}
