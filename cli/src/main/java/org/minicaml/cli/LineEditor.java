package org.minicaml.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.parser.Highlighter;
import org.minicaml.engine.tool.Workbench;

/** Phrases typed at a terminal, with history, completion and highlighting. */
final class LineEditor implements Phrases {
  private static final String PROMPT = "# ";
  private static final String CONTINUATION_PROMPT = "  ";

  private final LineReader reader;

  LineEditor(Terminal terminal, Console console, Workbench workbench) {
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("minicaml")
            .parser(new PhraseParser())
            .completer((editor, line, found) -> found.addAll(candidates(line.word(), workbench)))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, CONTINUATION_PROMPT)
            .variable(LineReader.HISTORY_FILE, historyFile(console))
            // In MiniCaml ! reads a reference, and \ belongs to the string it is in.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.INSERT_TAB, true);
    if (console.hasColour(SystemStream.Output)) {
      builder.highlighter((editor, text) -> highlight(text));
    } else {
      builder.variable(LineReader.COMPLETION_STYLE_STARTING, "fg:default");
      builder.variable(LineReader.COMPLETION_STYLE_LIST_BACKGROUND, "bg:default");
      builder.variable(LineReader.COMPLETION_STYLE_BACKGROUND, "bg:default");
    }
    reader = builder.build();
  }

  @Override
  public @Nullable String next() {
    try {
      return reader.readLine(PROMPT);
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException e) {
      return null;
    }
  }

  static List<Candidate> candidates(String prefix, Workbench workbench) {
    List<String> names = new ArrayList<>(Repl.DIRECTIVES);
    names.addAll(Highlighter.keywords());
    names.removeIf(name -> !name.startsWith(prefix));
    names.addAll(workbench.complete(prefix));
    return names.stream().map(LineEditor::candidate).toList();
  }

  /** A capitalised name gets no space after it, since a dot may follow. */
  private static Candidate candidate(String name) {
    String last = name.substring(name.lastIndexOf('.') + 1);
    boolean finished = !last.isEmpty() && !Character.isUpperCase(last.charAt(0));
    return new Candidate(name, name, null, null, null, null, finished);
  }

  static AttributedString highlight(String text) {
    AttributedStringBuilder styled = new AttributedStringBuilder();
    int done = 0;
    for (Highlighter.Region region : Highlighter.regions(text)) {
      styled.append(text.substring(done, region.start()));
      styled.append(text.substring(region.start(), region.end()), styleOf(region.style()));
      done = region.end();
    }
    return styled.append(text.substring(done)).toAttributedString();
  }

  private static AttributedStyle styleOf(Highlighter.Style style) {
    AttributedStyle plain = AttributedStyle.DEFAULT;
    return switch (style) {
      case KEYWORD -> plain.bold().foreground(AttributedStyle.MAGENTA);
      case CONSTRUCTOR, LABEL -> plain.foreground(AttributedStyle.CYAN);
      case NUMBER -> plain.foreground(AttributedStyle.YELLOW);
      case STRING -> plain.foreground(AttributedStyle.GREEN);
      case COMMENT -> plain.faint();
      case OPERATOR -> plain.bold();
      case ERROR -> plain.underline().foreground(AttributedStyle.RED);
    };
  }

  private static Path historyFile(Console console) {
    String home = console.environment().getOrDefault("HOME", System.getProperty("user.home"));
    return Path.of(home, ".minicaml_history");
  }
}
