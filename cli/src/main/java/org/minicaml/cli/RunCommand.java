package org.minicaml.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.minicaml.MiniCamlException;
import org.minicaml.engine.tool.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    customSynopsis = "minicaml [run] [FLAGS] FILE [ARG...]",
    description = "Run a script, and print what it prints.",
    sortOptions = false)
final class RunCommand extends ScriptCommand {
  private static final List<String> COMMANDS = List.of("run", "eval", "check", "dump", "repl");

  @Parameters(index = "0", paramLabel = "FILE", description = "The script; - is standard input.")
  String file = "";

  @Parameters(
      index = "1..*",
      paramLabel = "ARG",
      description = "What follows FILE, flags too, goes to the script in Sys.argv.")
  List<String> arguments = new ArrayList<>();

  RunCommand(Console console) {
    super(console);
  }

  @Override
  public int perform() throws MiniCamlException {
    if (COMMANDS.contains(file) && !Files.exists(Path.of(file))) {
      throw new CommandException("flags go after the command: minicaml " + file + " FLAGS ...");
    }
    List<String> argv = new ArrayList<>(arguments);
    argv.add(0, file);
    return execute(readScript(file), argv);
  }

  @Override
  void runPlainly(Workbench workbench, TextFile script, Map<String, ?> inputs)
      throws MiniCamlException {
    workbench.run(script.name(), script.text(), inputs);
  }
}
