package org.minicaml.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** What the {@code ocaml} command, which must be 4.13, did with a script. */
record Ocaml(String output, String errorOutput, int status) {
  private static final int PATIENCE_SECONDS = 60;

  static Ocaml run(String fileName, String text, String input) {
    try {
      Path folder = Files.createTempDirectory("minicaml-ocaml");
      Path script = Files.writeString(folder.resolve(fileName), text);
      Path in = Files.writeString(folder.resolve("in"), input);
      Path out = folder.resolve("out");
      Path err = folder.resolve("err");
      try {
        Process process =
            new ProcessBuilder("ocaml", "-w", "-a", "-alert", "-all", fileName)
                .directory(folder.toFile())
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        int status = statusOf(process);
        return new Ocaml(CorpusFile.contentOf(out), CorpusFile.contentOf(err), status);
      } finally {
        for (Path each : new Path[] {script, in, out, err, folder}) {
          Files.deleteIfExists(each);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int statusOf(Process process) {
    try {
      return process.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join().exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  boolean refused() {
    return errorOutput.lines().anyMatch(line -> line.startsWith("Error:"));
  }
}
