package org.minicaml.engine.run;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.machine.Limits;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.machine.Usage;
import org.minicaml.runtime.machine.World;

/**
 * What surrounds a session: the host's streams and clock, its wish to cancel, and the evaluation
 * whose host function started this one, whose time, fuel and output it spends.
 */
final class Outside implements World {
  private final Conditions conditions;
  private Streams.Provider provider;
  private @Nullable Streams streams;
  private @Nullable HostCalls caller;
  private long writtenBytes;
  private long nanosSpent;

  /** The Java exception behind an abort. */
  private @Nullable Blame blame;

  private volatile boolean cancelled;
  private volatile @Nullable CompletableFuture<?> awaited;

  private record Blame(Abort abort, Throwable cause) {}

  /** Work that is done with other streams. */
  interface Work {
    @Nullable Object run() throws MiniCamlException;
  }

  Outside(Conditions conditions) {
    this.conditions = conditions;
    this.provider = conditions.streams();
  }

  /** Returns the limits: the session's own, or what its caller has left if that is less. */
  Limits enter(@Nullable HostCalls from) {
    if (cancelled) {
      throw cancellation();
    }
    Limits own = conditions.machineLimits();
    if (from == null) {
      return own;
    }
    from.descend();
    caller = from;
    Machine machine = from.session().machine();
    return new Limits(
        own.heapBytes(),
        Math.min(own.timeoutNanos(), Math.max(1, machine.remainingNanos())),
        Math.min(own.fuel(), from.session().remainingFuel()),
        own.outputBytes());
  }

  /** Counts time that passes before the machine starts, on compiling or on waiting. */
  void spend(long nanos) {
    nanosSpent += nanos;
  }

  @Override
  public long nanosSpent() {
    return nanosSpent;
  }

  /** Writes out what a failed script had printed, and charges the caller. */
  void leave(@Nullable Usage usage) {
    try {
      finish();
    } catch (Abort unwritten) {
      // The evaluation has already failed for a reason of its own.
    }
    blame = null;
    if (caller != null) {
      caller.ascend(usage == null ? 0 : usage.fuel());
      caller = null;
    }
  }

  @Nullable HostCalls caller() {
    return caller;
  }

  void finish() {
    Streams open = streams;
    if (open != null) {
      streams = null;
      try {
        open.finish();
      } catch (IOException | RuntimeException e) {
        throw failed("write its output", e);
      }
    }
  }

  void drain() {
    try {
      if (streams != null) {
        streams.drain();
      }
    } catch (IOException | RuntimeException e) {
      throw failed("write its output", e);
    }
  }

  @Nullable Object redirected(Streams.Provider other, Work work) throws MiniCamlException {
    if (other == provider) {
      try {
        return work.run();
      } finally {
        drain();
      }
    }
    Streams.Provider ownProvider = provider;
    Streams own = streams;
    provider = other;
    streams = null;
    try {
      return work.run();
    } finally {
      try {
        finish();
      } finally {
        provider = ownProvider;
        streams = own;
      }
    }
  }

  private Streams streams() {
    if (streams == null) {
      streams = provider.open();
    }
    return streams;
  }

  private Abort failed(String action, Exception cause) {
    return blame(
        new Abort(Abort.Reason.ERROR, "The script cannot " + action + ": " + cause), cause);
  }

  Abort blame(Abort abort, @Nullable Throwable cause) {
    if (cause != null) {
      blame = new Blame(abort, cause);
    }
    return abort;
  }

  @Nullable Throwable causeOf(Abort abort) {
    return blame != null && blame.abort() == abort ? blame.cause() : abort.getCause();
  }

  @Override
  public void write(int channel, byte[] bytes) {
    count(bytes.length);
    try {
      streams().write(channel, bytes);
    } catch (IOException | RuntimeException e) {
      throw failed("write its output", e);
    }
  }

  /** The machine counts its own output, but not that of the sessions within it. */
  private void count(int bytes) {
    writtenBytes += bytes;
    long limit = conditions.machineLimits().outputBytes();
    if (writtenBytes > limit) {
      throw new Abort(Abort.Reason.OUTPUT, "output limit of " + limit + " bytes exceeded");
    }
    if (caller != null) {
      try {
        caller.session().outside().count(bytes);
      } catch (Abort abort) {
        throw caller.session().machine().trip(abort);
      }
    }
  }

  @Override
  public void flush(int channel) {
    try {
      streams().flush(channel);
    } catch (IOException | RuntimeException e) {
      throw failed("write its output", e);
    }
  }

  @Override
  public int read() {
    try {
      return streams().read();
    } catch (IOException | RuntimeException e) {
      throw cancelled() ? cancellation() : failed("read its input", e);
    }
  }

  @Override
  public List<String> arguments() {
    return streams().arguments();
  }

  @Override
  public Clock clock() {
    Clock clock = conditions.platform().clock();
    return clock == null ? Clock.systemUTC() : clock;
  }

  @Override
  public boolean cancelled() {
    return cancelled || (caller != null && caller.session().outside().cancelled());
  }

  void cancel() {
    cancelled = true;
    CompletableFuture<?> waiting = awaited;
    if (waiting != null) {
      waiting.cancel(false);
    }
  }

  /** Notes what the script waits for, or null, so that cancelling ends the wait. */
  void awaiting(@Nullable CompletableFuture<?> answer) {
    awaited = answer;
    if (caller != null) {
      caller.session().outside().awaiting(answer);
    }
    if (answer != null && cancelled) {
      answer.cancel(false);
    }
  }

  static Abort cancellation() {
    return new Abort(Abort.Reason.CANCELLED, "the evaluation was cancelled");
  }
}
