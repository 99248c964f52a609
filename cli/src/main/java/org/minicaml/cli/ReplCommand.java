package org.minicaml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.minicaml.engine.tool.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "repl",
    customSynopsis = "minicaml repl [FLAGS]",
    description = {
      "Evaluate phrases as you type them.",
      "Limits apply to each phrase. #help lists the keys and directives."
    },
    sortOptions = false)
final class ReplCommand implements Action {
  @Mixin final LimitFlags limitFlags = new LimitFlags();

  private final Console console;

  ReplCommand(Console console) {
    this.console = console;
  }

  @Override
  public int perform() {
    if (!console.isInteractive()) {
      return new Repl(console, open(console.in())).run(new PipedPhrases(console.in()));
    }
    try (Terminal terminal = TerminalBuilder.builder().system(true).encoding(UTF_8).build()) {
      TerminalInput input = new TerminalInput(terminal);
      Workbench workbench = open(input);
      terminal.handle(
          Terminal.Signal.INT,
          signal -> {
            workbench.cancel();
            input.abandonRead();
          });
      console.println(Main.versionText() + ". Type #help for help, Ctrl-D to leave.");
      return new Repl(console, workbench).run(new LineEditor(terminal, console, workbench));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Workbench open(InputStream in) {
    return limitFlags.open(console, in, console.out(), List.of(Repl.NAME), false);
  }
}
