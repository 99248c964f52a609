package org.minicaml.cli;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.minicaml.MiniCamlException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Picks the command, and turns each way of ending into a message and an exit status. */
@Command(
    name = "minicaml",
    customSynopsis = {"minicaml [FLAGS] FILE [ARG...]", "       minicaml COMMAND [FLAGS] ..."},
    description = "Runs scripts in MiniCaml, a sandboxed subset of OCaml.%n",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:success",
      "1:the script failed while running",
      "2:it did not compile, or the command was wrong",
      "3:it reached a limit",
      "n:it called exit n"
    },
    footer = {
      "%nExamples:",
      "  minicaml --timeout 2s script.ml",
      "  minicaml eval --set price=9.5 'price *. 1.2'",
      "  minicaml run --input order.json --json rule.ml",
      "  minicaml run --help"
    })
public final class Main {
  private static final List<String> GLOBAL_FLAGS = List.of("-h", "--help", "-V", "--version");
  private static final char UNDECODABLE = (char) 0xFFFD;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) {
    // The engine logs why it has no native code; show that as one plain line.
    System.setProperty("java.util.logging.SimpleFormatter.format", "minicaml: %5$s%n");
    System.exit(execute(Console.ofProcess(), List.of(arguments)));
  }

  static int execute(Console console, List<String> arguments) {
    try {
      int status = dispatch(console, arguments);
      console.flush();
      return status;
    } catch (UncheckedIOException e) {
      return console.reportStreamFailure(Objects.requireNonNull(e.getCause()));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      console.reportFault(e);
      return ExitStatus.FAILED;
    }
  }

  private static int dispatch(Console console, List<String> arguments) {
    CommandLine parser = parser(console);
    try {
      requireDecoded(arguments);
      List<CommandLine> parsed =
          parser.parseArgs(withCommand(parser, arguments, console)).asCommandLineList();
      CommandLine command = parsed.get(parsed.size() - 1);
      if (parser.isVersionHelpRequested()) {
        console.println(versionText());
      } else if (parser.isUsageHelpRequested() || command.isUsageHelpRequested()) {
        console.print(command.getUsageMessage(console.helpStyle()));
      } else {
        return command.<Action>getCommand().perform();
      }
      return ExitStatus.SUCCESS;
    } catch (ParameterException e) {
      console.reportMisuse(e);
      return ExitStatus.REFUSED;
    } catch (CommandException e) {
      console.report(e);
      return ExitStatus.REFUSED;
    } catch (MiniCamlException e) {
      console.report(e);
      return ExitStatus.of(e);
    }
  }

  private static CommandLine parser(Console console) {
    return new CommandLine(new Main())
        .addSubcommand(new CommandLine(new RunCommand(console)).setStopAtPositional(true))
        .addSubcommand(
            new CommandLine(new EvalCommand(console)).setUnmatchedOptionsArePositionalParams(true))
        .addSubcommand(new CheckCommand(console))
        .addSubcommand(new DumpCommand(console))
        .addSubcommand(new ReplCommand(console))
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true);
  }

  /** Supplies the command that may be left out. */
  private static String[] withCommand(CommandLine parser, List<String> given, Console console) {
    List<String> arguments = new ArrayList<>(given);
    if (given.isEmpty()) {
      arguments.addAll(console.isInteractive() ? List.of("repl") : List.of("run", "-"));
    } else if (given.get(0).equals("help")) {
      arguments.remove(0);
      arguments.add("--help");
    } else if (!parser.getSubcommands().containsKey(given.get(0))
        && !GLOBAL_FLAGS.contains(given.get(0))) {
      arguments.add(0, "run");
    }
    return arguments.toArray(new String[0]);
  }

  /** The JVM decodes arguments by the locale, and replaces what that cannot express. */
  private static void requireDecoded(List<String> arguments) {
    for (String argument : arguments) {
      if (argument.indexOf(UNDECODABLE) >= 0) {
        throw new CommandException(
            "an argument is not text in this locale's encoding: "
                + argument
                + "\nUse UTF-8, and a locale such as LC_ALL=C.UTF-8.");
      }
    }
  }

  static String versionText() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "MiniCaml " + Objects.requireNonNullElse(version, "(development)");
  }
}
