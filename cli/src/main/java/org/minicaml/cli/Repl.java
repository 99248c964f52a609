package org.minicaml.cli;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minicaml.ExitException;
import org.minicaml.LimitException;
import org.minicaml.MiniCamlException;
import org.minicaml.engine.tool.Workbench;

/** Evaluates phrases one by one. A phrase that fails defines nothing, and the session goes on. */
final class Repl {
  static final String NAME = "<repl>";
  static final List<String> DIRECTIVES = List.of("#help", "#quit", "#use");

  private static final String INTERRUPTED = "Interrupted.";
  private static final Pattern USE = Pattern.compile("#use\\s*\"(.*)\"");
  private static final String HELP =
      """
      Enter runs a finished line. A phrase of several lines ends with ;; or an empty line.

        Alt-Enter       start another line
        Tab             complete a name, such as List.ma
        Up, Ctrl-R      recall or search earlier phrases
        Ctrl-C          stop the running phrase and keep the definitions
        #use "FILE"     run a file and keep its definitions
        #quit, Ctrl-D   leave
      """;

  private final Console console;
  private final Workbench workbench;

  Repl(Console console, Workbench workbench) {
    this.console = console;
    this.workbench = workbench;
  }

  /** Returns the exit status. */
  int run(Phrases phrases) {
    while (true) {
      console.flush();
      String phrase = phrases.next();
      if (phrase == null || withoutTerminator(phrase).equals("#quit")) {
        return ExitStatus.SUCCESS;
      }
      try {
        answer(phrase);
      } catch (ExitException e) {
        return e.status();
      } catch (MiniCamlException e) {
        report(e);
      } catch (CommandException e) {
        console.report(e);
      } catch (UncheckedIOException e) {
        if (!(e.getCause() instanceof InterruptedIOException)) {
          throw e;
        }
        console.note(INTERRUPTED);
      }
    }
  }

  private void answer(String phrase) throws MiniCamlException {
    String bare = withoutTerminator(phrase);
    Matcher use = USE.matcher(bare);
    if (use.matches()) {
      enter(TextFile.read(use.group(1), console));
    } else if (bare.equals("#help")) {
      console.print(HELP);
    } else if (bare.startsWith("#")) {
      throw new CommandException("the directives are #help, #quit and #use \"FILE\"");
    } else if (!bare.isEmpty()) {
      enter(new TextFile(NAME, phrase));
    }
  }

  private void enter(TextFile phrase) throws MiniCamlException {
    workbench.enter(phrase.name(), phrase.text()).forEach(console::println);
  }

  private void report(MiniCamlException failure) {
    if (failure instanceof LimitException stop && stop.limit() == LimitException.Limit.CANCELLED) {
      console.note(INTERRUPTED);
    } else {
      console.report(failure);
    }
  }

  private static String withoutTerminator(String phrase) {
    String bare = phrase.strip();
    return bare.endsWith(";;") ? bare.substring(0, bare.length() - 2).strip() : bare;
  }
}
