package org.minicaml.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.minicaml.CompilationException;
import org.minicaml.engine.tool.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "dump",
    customSynopsis = "minicaml dump --stage NAME FILE",
    description = "Print a script at one stage of compilation.")
final class DumpCommand implements Action {
  private static final String ASSEMBLY = "assembly";

  @Option(
      names = "--stage",
      required = true,
      paramLabel = "NAME",
      completionCandidates = Stages.class,
      description = "In order: ${COMPLETION-CANDIDATES}.")
  String stage = "";

  @Parameters(paramLabel = "FILE", description = "The script; - is standard input.")
  String file = "";

  private final Console console;

  DumpCommand(Console console) {
    this.console = console;
  }

  @Override
  public int perform() throws CompilationException {
    if (!stages().contains(stage)) {
      throw new CommandException(
          "--stage: expected one of " + String.join(", ", stages()) + ", got '" + stage + "'");
    }
    TextFile script = TextFile.read(file, console);
    if (stage.equals(ASSEMBLY)) {
      int offset = 0;
      for (Workbench.MachineCode code : Workbench.machineCode(script.name(), script.text())) {
        console.println(Disassembly.of(code.function(), offset, code.code()));
        offset += code.code().length;
      }
    } else {
      console.println(Workbench.dump(script.name(), script.text(), stage).stripTrailing());
    }
    return ExitStatus.SUCCESS;
  }

  private static List<String> stages() {
    List<String> stages = new ArrayList<>(Workbench.stages());
    stages.add(ASSEMBLY);
    return stages;
  }

  /** Lists the stages when help is shown, and no sooner. */
  static final class Stages implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return stages().iterator();
    }
  }
}
