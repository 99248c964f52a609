package org.minicaml.runtime.heap;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.minicaml.runtime.Abort;

/**
 * Work that takes long and cannot stop halfway, such as clearing a gigabyte. It runs on a thread of
 * its own, while the evaluation waits and polls. If a limit ends the wait, the work still goes on
 * to its end. It must run no script and none of the host's code.
 */
public final class Aside {
  private static final int POLL_MILLIS = 2;

  private Aside() {}

  /** Starts the work. If the system has no thread to spare, it is done before this returns. */
  static <T> CompletableFuture<T> start(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Aside::onNewThread);
  }

  private static void onNewThread(Runnable task) {
    Thread thread = new Thread(null, task, "minicaml-aside", 0, false);
    thread.setDaemon(true);
    try {
      thread.start();
    } catch (OutOfMemoryError noThread) {
      task.run();
    }
  }

  /** Returns the work's result, or throws what it or the poll threw. */
  static <T> T await(CompletableFuture<T> work, Runnable poll) {
    while (true) {
      poll.run();
      try {
        return work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException unfinished) {
        // Time to poll again.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        poll.run();
        // This work has no limits, so it is seen through.
        work.exceptionally(failure -> null).join();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof Abort abort ? abort : new IllegalStateException(e);
      }
    }
  }

  /** Cleans up after an evaluation, which waits for that only while its limits allow. */
  public static void attend(Runnable cleaning, Runnable poll) {
    CompletableFuture<Boolean> work =
        start(
            () -> {
              cleaning.run();
              return true;
            });
    try {
      await(work, poll);
    } catch (Abort limit) {
      // The evaluation has its outcome already.
    }
  }
}
