package org.minicaml.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.CompilationException;
import org.minicaml.Diagnostic;
import org.minicaml.Diagnostic.Severity;
import org.minicaml.compiler.source.Printable;
import org.minicaml.engine.tool.Workbench;
import org.minicaml.engine.tool.Workbench.Checked;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    customSynopsis = "minicaml check [--json] FILE...",
    description = "Print types and warnings, and run nothing.")
final class CheckCommand implements Action {
  private static final int MAX_NAME_LENGTH = 500;

  @Option(names = "--json", description = "Print one JSON array, with an object for each file.")
  boolean json;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A script; - is standard input.")
  List<String> files = new ArrayList<>();

  private final Console console;

  /** What was found in one file, which has no types if it was refused. */
  private record Finding(String file, @Nullable Checked types, List<Diagnostic> diagnostics) {}

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public int perform() {
    List<Finding> findings = files.stream().map(this::check).toList();
    if (json) {
      console.println(JsonWriter.write(findings.stream().map(CheckCommand::toJson).toList()));
    } else {
      findings.forEach(this::print);
    }
    boolean refused = findings.stream().anyMatch(finding -> finding.types() == null);
    return refused ? ExitStatus.REFUSED : ExitStatus.SUCCESS;
  }

  private Finding check(String path) {
    String name = TextFile.nameOf(path);
    try {
      Checked types = Workbench.check(name, TextFile.read(path, console).text());
      return new Finding(name, types, types.warnings());
    } catch (CompilationException e) {
      return new Finding(name, null, List.of(e.diagnostic()));
    } catch (CommandException unreadable) {
      String message = Printable.line(String.valueOf(unreadable.getMessage()), 2 * MAX_NAME_LENGTH);
      Diagnostic error =
          new Diagnostic(
              Severity.ERROR, name, 1, 1, 1, 1, message, List.of(), "minicaml: " + message);
      return new Finding(name, null, List.of(error));
    }
  }

  private void print(Finding finding) {
    finding.diagnostics().forEach(console::report);
    Checked types = finding.types();
    if (types == null) {
      return;
    }
    if (files.size() > 1) {
      console.println("(* " + Printable.line(finding.file(), MAX_NAME_LENGTH) + " *)");
    }
    types
        .inputs()
        .forEach(
            (name, type) ->
                console.println("input " + Printable.line(name, MAX_NAME_LENGTH) + " : " + type));
    types.items().forEach(console::println);
    if (types.resultType() != null) {
      console.println("- : " + types.resultType());
    }
  }

  private static Map<String, @Nullable Object> toJson(Finding finding) {
    Checked types = finding.types();
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("file", finding.file());
    members.put("ok", types != null);
    members.put("diagnostics", finding.diagnostics().stream().map(CheckCommand::toJson).toList());
    members.put("inputs", types == null ? Map.of() : types.inputs());
    members.put("definitions", types == null ? List.of() : types.items());
    members.put("result", types == null ? null : types.resultType());
    return members;
  }

  private static Map<String, Object> toJson(Diagnostic diagnostic) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
    members.put("line", diagnostic.line());
    members.put("column", diagnostic.column());
    members.put("endLine", diagnostic.endLine());
    members.put("endColumn", diagnostic.endColumn());
    members.put("message", diagnostic.message());
    members.put("hints", diagnostic.hints());
    return members;
  }
}
