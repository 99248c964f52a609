package org.minicaml.cli;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.Report;
import org.minicaml.engine.tool.Workbench;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code eval} share: inputs, limits, a JSON result and the reports. */
abstract class ScriptCommand implements Action {
  @Mixin final InputFlags inputFlags = new InputFlags();

  @Option(
      names = "--json",
      description = "Print the result as JSON. What the script prints goes to standard error.")
  boolean json;

  @Mixin final LimitFlags limitFlags = new LimitFlags();
  @Mixin final ReportFlags reportFlags = new ReportFlags();

  final Console console;

  ScriptCommand(Console console) {
    this.console = console;
  }

  /** Runs the script and prints what this command prints when JSON is not asked for. */
  abstract void runPlainly(Workbench workbench, TextFile script, Map<String, ?> inputs)
      throws MiniCamlException;

  final int execute(TextFile script, List<String> argv) throws MiniCamlException {
    Map<String, @Nullable Object> inputs = inputFlags.read(console);
    OutputStream printed = json ? console.err() : console.out();
    Workbench workbench =
        limitFlags.open(console, console.in(), printed, argv, reportFlags.needsProfile());
    int status = ExitStatus.SUCCESS;
    try {
      if (json) {
        console.println(JsonWriter.write(workbench.evaluate(script.name(), script.text(), inputs)));
      } else {
        runPlainly(workbench, script, inputs);
      }
    } catch (MiniCamlException e) {
      console.report(e);
      status = ExitStatus.of(e);
    }
    Report report = workbench.report();
    if (report != null) {
      reportFlags.print(report, console);
    }
    return status;
  }

  /** Standard input can hold the script or the inputs, but not both. */
  final TextFile readScript(String path) throws MiniCamlException {
    if (path.equals(TextFile.STANDARD_INPUT) && inputFlags.files.contains(path)) {
      throw new CommandException("the script and --input cannot both come from standard input");
    }
    return TextFile.read(path, console);
  }
}
