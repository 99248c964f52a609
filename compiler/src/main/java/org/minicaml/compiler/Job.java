package org.minicaml.compiler;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.parser.SyntaxException;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.translate.Effort;
import org.minicaml.runtime.Abort;

/**
 * Work on one script, within its time and on enough stack.
 *
 * <p>Nearly every script is short and shallow, and is compiled on the caller's thread. The others
 * get a thread of their own, with room for the deepest that the language allows. The caller can
 * then leave at its deadline, however far apart the passes' polls are; the thread stops at its
 * next.
 */
abstract class Job<T> implements Runnable {
  /** Address space, of which a script uses only what it needs. */
  private static final long LARGE_STACK = 512L << 20;

  /** In a shorter source the polls are at most some milliseconds apart. */
  private static final int LONG_SOURCE = 100_000;

  /** Functors can make a large program of a short source. The front end then polls more often. */
  private static final int MANY_POLLS = 64;

  private final Request request;
  private final long start = System.nanoTime();
  private boolean onCallersThread = true;
  private int polls;

  Job(Request request) {
    this.request = request;
  }

  /** Does the work, or refuses a script that is nested more deeply than {@code maxDepth}. */
  abstract T attempt(int maxDepth);

  /**
   * Ends the work if its time is up or its thread is interrupted. The passes call it now and then.
   */
  @Override
  public final void run() {
    polls++;
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    if (System.nanoTime() - start > request.timeoutNanos()) {
      throw outOfTime();
    }
  }

  final T result() {
    if (request.source().text().length() > LONG_SOURCE) {
      return onOwnThread();
    }
    try {
      return attempt(Parser.SHALLOW_DEPTH);
    } catch (SyntaxException e) {
      if (e.reason() != SyntaxException.Reason.TOO_DEEP) {
        throw e;
      }
      return onOwnThread();
    } catch (Effort.TooDeep | StackOverflowError e) {
      // The caller may have had little stack left. No pass leaves shared state half changed.
      return onOwnThread();
    }
  }

  /**
   * Does the rest of an attempt, on a thread of its own if the work so far says that it is long.
   */
  final T finish(Supplier<T> rest) {
    return onCallersThread && polls > MANY_POLLS ? onOwnThread(rest) : rest.get();
  }

  private T onOwnThread() {
    return onOwnThread(() -> attempt(Parser.MAX_DEPTH));
  }

  private T onOwnThread(Supplier<T> work) {
    onCallersThread = false;
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "minicaml-compiler", LARGE_STACK);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(request.timeoutNanos() - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      thread.interrupt();
      throw outOfTime();
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw interrupted();
    } catch (ExecutionException e) {
      throw unwrap(e);
    }
  }

  private RuntimeException unwrap(ExecutionException failure) {
    if (failure.getCause() instanceof StackOverflowError) {
      return new CompileException(
          request.source().span(0, 0),
          "The script is nested more deeply than the compiler's limit");
    }
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    return failure.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(failure);
  }

  private static Abort outOfTime() {
    return new Abort(
        Abort.Reason.TIME, "The script passed its time limit while it was being compiled");
  }

  private static Abort interrupted() {
    return new Abort(
        Abort.Reason.CANCELLED, "The script was interrupted while it was being compiled");
  }
}
