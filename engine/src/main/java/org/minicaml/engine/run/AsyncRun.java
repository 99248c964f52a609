package org.minicaml.engine.run;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.machine.Limits;
import org.minicaml.runtime.machine.Outcome;

/** Runs a session in stretches on an executor, and parks it whenever it waits for the host. */
public final class AsyncRun implements Runnable {
  private static final LongAdder PARKED = new LongAdder();

  private final Session session;
  private final Job job;
  private final Executor executor;
  private final Runnable whenEnded;
  private final CompletableFuture<@Nullable Object> result =
      new CompletableFuture<>() {
        @Override
        public boolean cancel(boolean mayInterruptIfRunning) {
          session.cancel();
          return super.cancel(mayInterruptIfRunning);
        }
      };

  private HostCalls.@Nullable Wait wait;

  private AsyncRun(Session session, Job job, Executor executor, Runnable whenEnded) {
    this.session = session;
    this.job = job;
    this.executor = executor;
    this.whenEnded = whenEnded;
  }

  /** Starts a job that has no store. {@code whenEnded} runs before the future completes. */
  public static CompletableFuture<@Nullable Object> start(
      Session session, Job job, Executor executor, Runnable whenEnded) {
    AsyncRun run = new AsyncRun(session, job, executor, whenEnded);
    run.schedule();
    return run.result;
  }

  /** Returns how many scripts are waiting without a thread. */
  public static long parked() {
    return PARKED.sum();
  }

  private void schedule() {
    try {
      executor.execute(this);
    } catch (RuntimeException refused) {
      if (wait != null) {
        wake();
      }
      Abort abort = new Abort(Abort.Reason.CANCELLED, "cancelled: the executor refused the script");
      session.outside().blame(abort, refused);
      end(null, session.stopped(job, abort));
    }
  }

  @Override
  public void run() {
    Object value = null;
    Throwable failure = null;
    try {
      HostCalls.Progress progress = wait == null ? begin() : resume();
      HostCalls.Wait next = progress.waiting();
      if (next != null) {
        park(next);
        return;
      }
      value = session.conclude(job, progress.outcome());
      session.outside().finish();
    } catch (Abort abort) {
      failure = session.stopped(job, abort);
      value = null;
    } catch (MiniCamlException | RuntimeException | Error e) {
      failure = e;
    }
    end(value, failure);
  }

  private HostCalls.Progress begin() throws MiniCamlException {
    session.open(job, null);
    int arguments = job.prepare(session);
    Outcome outcome = session.machine().call(arguments);
    return session.hostCalls().serve(outcome);
  }

  private HostCalls.Progress resume() {
    HostCalls.Wait ended = wake();
    session.hostCalls().unpark();
    return session.hostCalls().resume(ended);
  }

  private HostCalls.Wait wake() {
    HostCalls.Wait ended = Objects.requireNonNull(wait);
    wait = null;
    PARKED.decrement();
    session.hostCalls().takeTurn();
    return ended;
  }

  private void park(HostCalls.Wait next) {
    HostCalls calls = session.hostCalls();
    calls.tryToPark();
    session.machine().checkLimits();
    long nanos = session.machine().remainingNanos();
    if (nanos < Limits.NONE / 2) {
      var unused = next.answer().orTimeout(nanos, TimeUnit.NANOSECONDS);
    }
    wait = next;
    PARKED.increment();
    calls.yieldTurn();
    var unused = next.answer().whenComplete((answer, cutShort) -> schedule());
  }

  private void end(@Nullable Object value, @Nullable Throwable failure) {
    try {
      session.close(failure, true);
      whenEnded.run();
    } finally {
      if (failure == null) {
        result.complete(value);
      } else {
        result.completeExceptionally(failure);
      }
    }
  }
}
