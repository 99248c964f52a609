package org.minicaml;

import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Script}: set it up, run it once, then read its report. Any thread may call
 * {@link #cancel()} and {@link #report()}; the rest is not thread-safe.
 *
 * @param <T> the Java type of the result
 */
public interface Evaluation<T extends @Nullable Object> {

  /** Replaces the builder's limits for this evaluation. */
  Evaluation<T> limits(Limits limits);

  /** Sets where the script prints, which is {@code System.out} unless set. */
  Evaluation<T> output(Writer writer);

  /** Sets where the script prints errors, which is {@code System.err} unless set. */
  Evaluation<T> errorOutput(Writer writer);

  /** Sets the script's standard input, which is empty unless set. */
  Evaluation<T> input(Reader reader);

  /** Sets what follows the script's name in {@code Sys.argv}. */
  Evaluation<T> arguments(List<String> arguments);

  /** Asks for a {@link Profile} in the report, which slows the script down. */
  Evaluation<T> profiled();

  /**
   * Runs the script on this thread, which blocks while the script waits for a {@code
   * CompletionStage} from a host function.
   *
   * @throws MiniCamlException as {@link Script#evaluate} does
   * @throws IllegalStateException if this evaluation has been started before
   */
  T run() throws MiniCamlException;

  /**
   * Runs the script on {@code executor}. While it waits for a {@code CompletionStage} from a host
   * function it holds no thread and no arena; its deadline still holds.
   *
   * @return a future that fails as {@link #run()} does; cancelling it cancels the evaluation
   * @throws IllegalStateException if this evaluation has been started before
   */
  CompletableFuture<T> runAsync(Executor executor);

  /**
   * Stops the script, whether it is running, waiting or yet to start, with a {@link LimitException}
   * of {@link LimitException.Limit#CANCELLED}. A host function that is running is not interrupted.
   */
  void cancel();

  /**
   * Returns what the evaluation used, whether or not it succeeded.
   *
   * @throws IllegalStateException if it has not ended
   */
  Report report();
}
