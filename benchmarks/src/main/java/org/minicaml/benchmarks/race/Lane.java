package org.minicaml.benchmarks.race;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A process that runs one workload on request, and the best of its times so far. */
final class Lane implements AutoCloseable {
  private static final int MIN_RUNS = 3;
  private static final int MAX_COMPLAINT_LINES = 12;

  private final Workload workload;
  private final Path errors;
  private final Process process;
  private final Writer requests;
  private final BufferedReader answers;

  private int runs;
  private long spentNanos;
  private long bestNanos = Long.MAX_VALUE;

  Lane(Workload workload, List<String> command, Path folder) throws IOException {
    this.workload = workload;
    errors = Files.createTempFile(folder, "errors", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
    // Guile keeps what it compiles here.
    builder.environment().put("XDG_CACHE_HOME", folder.toString());
    process = builder.start();
    requests = process.outputWriter(UTF_8);
    answers = process.inputReader(UTF_8);
  }

  boolean wantsAnotherRun(Duration budget) {
    return runs < MIN_RUNS || spentNanos < budget.toNanos();
  }

  /**
   * Runs the workload once.
   *
   * @throws IOException if the process fails, or gives a wrong checksum
   */
  void run(Stopwatch stopwatch) throws IOException {
    long start = stopwatch.nanos(process);
    requests.write(workload.n() + "\n");
    requests.flush();
    String answer = answers.readLine();
    if (answer == null) {
      List<String> complaint = Files.readAllLines(errors);
      throw new IOException(
          String.join("\n", complaint.stream().limit(MAX_COMPLAINT_LINES).toList()));
    }
    long nanos = stopwatch.nanos(process) - start;
    if (!answer.equals(Long.toString(workload.checksum()))) {
      throw new IOException("expected the checksum " + workload.checksum() + ", got " + answer);
    }
    runs++;
    // A thread that ends takes its processor time out of the total.
    if (nanos > 0) {
      spentNanos += nanos;
      bestNanos = Math.min(bestNanos, nanos);
    }
  }

  long bestNanos() {
    return bestNanos;
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
