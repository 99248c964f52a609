package org.minicaml.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.Limits;
import org.minicaml.Tier;
import org.minicaml.engine.settings.SettingSyntax;
import org.minicaml.engine.tool.Workbench;
import picocli.CommandLine.Option;

/** The flags that say how scripts run. Unlike a host's, these limits start wide open. */
final class LimitFlags {
  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      description = "Limit memory, as in 512k or 64m. Default and most: 1g.")
  String heap = "1g";

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "Limit elapsed time, as in 500ms or 10s.")
  String timeout = "none";

  @Option(
      names = "--fuel",
      paramLabel = "COUNT",
      description = "Limit work, as in 5000 or 10m. A script uses the same fuel on every run.")
  String fuel = "none";

  @Option(names = "--max-output", paramLabel = "SIZE", description = "Limit what is printed.")
  String maxOutput = "none";

  @Option(
      names = "--tier",
      paramLabel = "TIER",
      description =
          "auto (the default) compiles what is hot, machine only interprets, "
              + "native compiles everything.")
  String tier = "auto";

  @Option(names = "--no-warnings", description = "Do not print the compiler's warnings.")
  boolean noWarnings;

  Workbench open(
      Console console, InputStream in, OutputStream out, List<String> argv, boolean profile) {
    Workbench.Options options =
        new Workbench.Options(
            limits(),
            tier(),
            profile,
            argv,
            in,
            out,
            console.err(),
            noWarnings ? warning -> {} : console::report);
    try {
      return new Workbench(options);
    } catch (IllegalStateException nativeCodeUnavailable) {
      throw wrong("tier", nativeCodeUnavailable.getMessage());
    }
  }

  private Limits limits() {
    Limits limits = with(Limits.defaults(), "heap", heap);
    limits = with(limits, "timeout", timeout);
    limits = with(limits, "fuel", fuel);
    return with(limits, "max-output", maxOutput);
  }

  private Tier tier() {
    try {
      return SettingSyntax.tier(tier);
    } catch (IllegalArgumentException e) {
      throw wrong("tier", e.getMessage());
    }
  }

  private static Limits with(Limits limits, String flag, String value) {
    try {
      return SettingSyntax.with(limits, flag, value);
    } catch (IllegalArgumentException e) {
      throw wrong(flag, e.getMessage());
    }
  }

  private static CommandException wrong(String flag, @Nullable String reason) {
    return new CommandException("--" + flag + ": " + reason);
  }
}
