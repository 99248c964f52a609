package org.minicaml.benchmarks.race;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** What a run is timed by. */
enum Stopwatch {
  /** Elapsed time. */
  WALL,

  /** The processor time of all the process's threads: steadier on a busy computer. Linux only. */
  CPU;

  long nanos(Process process) throws IOException {
    return this == WALL ? System.nanoTime() : processorNanos(process);
  }

  private static long processorNanos(Process process) throws IOException {
    long total = 0;
    try (DirectoryStream<Path> threads =
        Files.newDirectoryStream(Path.of("/proc", Long.toString(process.pid()), "task"))) {
      for (Path thread : threads) {
        try {
          String figures = Files.readString(thread.resolve("schedstat"));
          total += Long.parseLong(figures.substring(0, figures.indexOf(' ')));
        } catch (NoSuchFileException threadEnded) {
          // It is no longer part of the process.
        }
      }
    }
    return total;
  }
}
