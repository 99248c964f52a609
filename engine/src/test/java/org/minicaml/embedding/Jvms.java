package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Starts other JVMs that have the engine. */
final class Jvms {
  private static final Pattern DEPENDENCY =
      Pattern.compile(
          "(minicaml|caffeine|re2j|micrometer|jspecify|HdrHistogram|LatencyUtils)-.*jar");

  private Jvms() {}

  /** Returns the jars and folders of the engine and of what it depends on. */
  static List<Path> parts() throws Exception {
    List<Path> parts = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path part = Path.of(entry);
      boolean ours =
          Files.isDirectory(part) && !entry.matches(".*[/\\\\]test(-classes|.resources)?");
      if (ours || DEPENDENCY.matcher(part.getFileName().toString()).matches()) {
        parts.add(part);
      }
    }
    return parts;
  }

  static Path locate(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  static String classPath() throws Exception {
    return parts().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  static String java(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(arguments));
    return run(new ProcessBuilder(command));
  }

  /** Returns all that a command prints, and checks that it succeeds. */
  static String run(ProcessBuilder command) throws Exception {
    Process process = command.redirectErrorStream(true).start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
      return output;
    } finally {
      process.destroy();
    }
  }
}
