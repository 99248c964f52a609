package org.minicaml.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.minicaml.MiniCamlException;
import org.minicaml.engine.tool.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "eval",
    customSynopsis = "minicaml eval [FLAGS] SOURCE",
    description = "Evaluate source text, and print its value.",
    sortOptions = false)
final class EvalCommand extends ScriptCommand {
  private static final String NAME = "<eval>";

  /** Unknown flags land here too, because source text may start with a minus sign. */
  @Parameters(
      arity = "1..*",
      hideParamSyntax = true,
      paramLabel = "SOURCE",
      description = "The text, as one argument; - is standard input.")
  List<String> words = new ArrayList<>();

  EvalCommand(Console console) {
    super(console);
  }

  @Override
  public int perform() throws MiniCamlException {
    for (String word : words) {
      if (word.startsWith("--")) {
        throw new CommandException("Unknown option: '" + word + "'\nTry 'minicaml eval --help'.");
      }
    }
    if (words.size() > 1) {
      throw new CommandException("eval takes one argument: put the source text in quotes");
    }
    String source = words.get(0);
    TextFile script =
        source.equals(TextFile.STANDARD_INPUT) ? readScript(source) : new TextFile(NAME, source);
    return execute(script, List.of(script.name()));
  }

  @Override
  void runPlainly(Workbench workbench, TextFile script, Map<String, ?> inputs)
      throws MiniCamlException {
    String value = workbench.show(script.name(), script.text(), inputs);
    if (value != null) {
      console.println(value);
    }
  }
}
