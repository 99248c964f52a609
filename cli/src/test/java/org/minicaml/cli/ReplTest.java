package org.minicaml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.minicaml.cli.Invocation.printing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.minicaml.engine.tool.Workbench;

@Timeout(60)
class ReplTest {
  @TempDir Path home;

  @Test
  void definitionsLastAndValuesHaveTypes() {
    assertThat(repl("let x = 20\nlet twice n = 2 * n;;\n[twice x]\n"))
        .isEqualTo(
            printing("val x : int = 20\nval twice : int -> int = <fun>\n- : int list = [40]\n"));
  }

  @Test
  void anOpenLastsUntilALaterDefinitionHidesIt() {
    assertThat(repl("open List;;\nlength [1]\nlet length = 'x'\nlength\n"))
        .isEqualTo(printing("- : int = 1\nval length : char = 'x'\n- : char = 'x'\n"));
  }

  @Test
  void severalLinesWaitForTheirEnd() {
    assertThat(repl("let f = function\n| 0 -> 'a'\n| _ -> 'b'\n\nf\n").out())
        .isEqualTo("val f : int -> char = <fun>\n- : int -> char = <fun>\n");
    assertThat(repl("(1 +\n\n2);;\n4")).isEqualTo(printing("- : int = 3\n- : int = 4\n"));
  }

  @Test
  void aFailureDefinesNothingAndTheSessionGoesOn() {
    Invocation session = repl("let x = 1\nlet x = 1 / 0\nwhile true do () done\n#what\nx\n");

    assertThat(session.out()).isEqualTo("val x : int = 1\n- : int = 1\n");
    assertThat(session.err()).containsSubsequence("Division_by_zero", "fuel limit", "directives");
  }

  @Test
  void useRunsAFileAndExitEndsTheSession() throws IOException {
    Path file = Files.writeString(home.resolve("status.ml"), "let status = 4");

    assertThat(repl("#use \"" + file + "\";;\nexit status\n1\n"))
        .isEqualTo(new Invocation(4, "val status : int = 4\n", ""));
  }

  @Test
  void theEditorCompletesHighlightsAndRemembers() throws IOException {
    String first = type("let counter = ref (List.leng\t[1;\r2]);;\r!coun\t\r#quit\r");
    String up = "\020";
    String second = type("let counter = ref 7\r" + up.repeat(3) + "\r#quit\r");

    assertThat(first).contains("- : int = 2").containsPattern("\033\\[[0-9;]*35[0-9;]*mlet");
    assertThat(second).contains("- : int = 7");
  }

  private static Invocation repl(String input) {
    return Invocation.withInput(input, "repl", "--fuel", "100k");
  }

  /** Types keys at an emulated terminal, and returns all that it was sent. */
  private String type(String keys) throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    InputStream nothing = InputStream.nullInputStream();
    Map<String, String> environment = Map.of("HOME", home.toString());
    Console console = new Console(nothing, screen, screen, environment, stream -> true);
    try (LineDisciplineTerminal terminal =
        new LineDisciplineTerminal("test", "xterm", screen, UTF_8)) {
      terminal.setSize(new Size(100, 24));
      terminal.enterRawMode();
      terminal.processInputBytes(keys.getBytes(UTF_8));
      Workbench workbench = new LimitFlags().open(console, nothing, screen, List.of("repl"), false);
      new Repl(console, workbench).run(new LineEditor(terminal, console, workbench));
    }
    return screen.toString(UTF_8);
  }
}
