package org.minicaml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;

/** What one run of the command, in this JVM, gave. */
record Invocation(int status, String out, String err) {
  static Invocation of(String... arguments) {
    return withInput("", arguments);
  }

  static Invocation withInput(String input, String... arguments) {
    return run(input, Map.of(), false, arguments);
  }

  static Invocation atTerminal(Map<String, String> environment, String... arguments) {
    return run("", environment, true, arguments);
  }

  static Invocation printing(String out) {
    return new Invocation(0, out, "");
  }

  private static Invocation run(
      String input, Map<String, String> environment, boolean terminal, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Console console = new Console(in, out, err, environment, stream -> terminal);
    int status = Main.execute(console, List.of(arguments));
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
