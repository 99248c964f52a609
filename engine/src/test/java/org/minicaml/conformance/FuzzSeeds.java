package org.minicaml.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The project's test scripts, from which fuzzing starts. */
final class FuzzSeeds {
  private static final Path CORPUS = Path.of("src/test/resources/corpus");

  /** Longer scripts slow the search more than they add to it. */
  static final int MAX_BYTES = 4096;

  private FuzzSeeds() {}

  static List<String> scripts() {
    List<String> scripts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CORPUS)) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(".ml") && Files.size(file) <= MAX_BYTES) {
          scripts.add(Files.readString(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return scripts;
  }
}
