package org.minicaml.engine.run;

import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.minicaml.LimitException;
import org.minicaml.MiniCamlException;
import org.minicaml.UncheckedScriptException;
import org.minicaml.engine.value.Callee;
import org.minicaml.engine.value.ConversionException;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.machine.Outcome;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.PredefinedException;

/**
 * A session's calls to the host, and the host's calls back.
 *
 * <p>A host function may hand a script's function to other threads. So the machine is used in
 * turns: the evaluation gives up its turn while the host has control, and a callback keeps its own
 * until it ends, which keeps the frames in order.
 */
final class HostCalls {
  /** What {@link #join} gives if the evaluation ended first. */
  static final Object ENDED = new Object();

  /** The calls of the innermost evaluation whose host function this thread is running. */
  private static final ThreadLocal<@Nullable HostCalls> CURRENT = new ThreadLocal<>();

  private static final int CALL_FUEL = 100;
  private static final int MAX_MESSAGE_LENGTH = 2000;

  /** Ballast, so that a script which hoards Java's exceptions pays for their stack traces. */
  private static final int THROWABLE_WORDS = 128;

  private final Session session;
  private final Machine machine;
  private final ReentrantLock turn = new ReentrantLock();
  private @Nullable WeakReference<HostCalls> lender;
  private boolean ended;
  private int callbacks;
  private @Nullable Entry entries;

  /** The calls between script and host that are open, those of enclosing evaluations too. */
  private int depth;

  /** The last exception that left a callback, to be raised again if the host lets it through. */
  private @Nullable Escaped escaped;

  private record Entry(@Nullable HostCalls before, @Nullable Entry outer) {}

  private record Escaped(MiniCamlException failure, Slot exception) {}

  /** What a host function returned or threw. */
  record Answer(@Nullable Object value, @Nullable Throwable thrown) {}

  /** A call whose answer is yet to come. The future fails if the wait is cut short. */
  record Wait(Callee callee, CompletableFuture<Answer> answer) {}

  /** Where the script has got to: it waits, or else has this outcome. */
  record Progress(Outcome outcome, @Nullable Wait waiting) {}

  HostCalls(Session session) {
    this.session = session;
    this.machine = session.machine();
    HostCalls caller = session.outside().caller();
    this.depth = caller == null ? 0 : caller.depth;
    turn.lock();
    machine.startClock();
  }

  Session session() {
    return session;
  }

  static @Nullable HostCalls current() {
    return CURRENT.get();
  }

  /** Serves calls until the machine returns or raises, and blocks while the script waits. */
  Outcome serveAll() {
    Progress progress = serve(Outcome.HOST_CALL);
    for (Wait wait = progress.waiting(); wait != null; wait = progress.waiting()) {
      block(wait);
      progress = resume(wait);
    }
    return progress.outcome();
  }

  /** Serves calls until the machine returns or raises, or the script must wait. */
  Progress serve(Outcome first) {
    Outcome outcome = first;
    while (outcome == Outcome.HOST_CALL) {
      Callee callee = (Callee) machine.hostFunction();
      Answer answer = call(callee, arguments(callee));
      if (answer.value() instanceof CompletionStage<?> stage) {
        CompletableFuture<Answer> later = new CompletableFuture<>();
        var unused =
            stage.whenComplete((value, thrown) -> later.complete(new Answer(value, thrown)));
        if (!later.isDone()) {
          session.outside().awaiting(later);
          return new Progress(outcome, new Wait(callee, later));
        }
        answer = later.join();
      }
      outcome = deliver(callee, answer);
    }
    return new Progress(outcome, null);
  }

  private @Nullable Object[] arguments(Callee callee) {
    try {
      @Nullable Object[] arguments = callee.arguments(session, machine.result());
      machine.charge(CALL_FUEL);
      session.outside().drain();
      return arguments;
    } catch (ConversionException e) {
      throw misfit(e);
    } catch (Abort abort) {
      throw stop(abort);
    }
  }

  private Answer call(Callee callee, @Nullable Object[] arguments) {
    enter();
    yieldTurn();
    try {
      return new Answer(callee.call(arguments), null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Answer(null, e);
    } catch (Exception e) {
      return new Answer(null, e);
    } catch (StackOverflowError e) {
      throw stop(session.outside().blame(Failures.broken(e), e));
    } finally {
      takeTurn();
      leave();
    }
  }

  /** Makes whatever this thread evaluates part of this evaluation, until it leaves. */
  void enter() {
    entries = new Entry(CURRENT.get(), entries);
    CURRENT.set(this);
  }

  void leave() {
    Entry last = Objects.requireNonNull(entries);
    entries = last.outer();
    CURRENT.set(last.before());
  }

  private void block(Wait wait) {
    long nanos = machine.remainingNanos();
    yieldTurn();
    try {
      wait.answer().get(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (TimeoutException | ExecutionException | CancellationException cutShort) {
      // The machine's next look at its limits says why.
    } finally {
      takeTurn();
    }
  }

  /** Goes on after a wait has ended, with an answer or without. */
  Progress resume(Wait wait) {
    session.outside().awaiting(null);
    machine.checkLimits();
    if (!wait.answer().isDone() || wait.answer().isCompletedExceptionally()) {
      throw stop(new Abort(Abort.Reason.TIME, "time limit reached while waiting for the host"));
    }
    return serve(deliver(wait.callee(), wait.answer().join()));
  }

  private Outcome deliver(Callee callee, Answer answer) {
    Throwable thrown = answer.thrown();
    long value;
    try {
      value = thrown == null ? callee.result(session, answer.value()) : exception(unwrap(thrown));
    } catch (ConversionException e) {
      throw misfit(e);
    } catch (Abort abort) {
      throw stop(abort);
    }
    return thrown == null ? machine.resume(value) : machine.resumeRaising(value);
  }

  private static Throwable unwrap(Throwable thrown) {
    Throwable inner = thrown;
    while ((inner instanceof CompletionException || inner instanceof UncheckedScriptException)
        && inner.getCause() != null) {
      inner = inner.getCause();
    }
    return inner;
  }

  private long exception(Throwable thrown) {
    if (escaped != null && escaped.failure() == thrown) {
      return session.read(escaped.exception());
    }
    if (thrown instanceof LimitException limit) {
      // No handler may see a limit, even one of another evaluation.
      Abort abort =
          new Abort(Abort.Reason.valueOf(limit.limit().name()), limit.diagnostic().message());
      throw session.outside().blame(abort, limit);
    }
    String message = Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
    Values values = machine.values();
    int root = values.push(values.newBlock(Layout.EXCEPTION, 5, false));
    PredefinedException constructor = PredefinedException.HOST_ERROR;
    values.setField(values.root(root), 0, Layout.ofInt(constructor.number()));
    setField(root, 1, string(constructor.constructor()));
    setField(root, 2, string(message.substring(0, Math.min(message.length(), MAX_MESSAGE_LENGTH))));
    setField(root, 3, values.newHandle(thrown));
    setField(root, 4, values.newBlock(0, THROWABLE_WORDS, false));
    long exception = values.root(root);
    values.popTo(root);
    return exception;
  }

  private void setField(int root, int field, long value) {
    machine.values().setField(machine.values().root(root), field, value);
  }

  private long string(String text) {
    return machine.values().newBytes(Layout.STRING, text.getBytes(StandardCharsets.UTF_8), false);
  }

  /** A lambda's parameter types are erased, so its Integer gets the Long that an int becomes. */
  static List<String> hints(@Nullable Throwable cause) {
    return cause instanceof ClassCastException
            && String.valueOf(cause.getMessage()).contains("java.lang.Long cannot be cast")
        ? List.of("A lambda gets an int as a Long. Declare Long, or use IntFunction and its like.")
        : List.of();
  }

  /**
   * A value of the wrong type is the host's mistake or the script's, and no handler may hide it.
   */
  private Abort misfit(ConversionException e) {
    StringBuilder message = new StringBuilder(String.valueOf(e.getMessage()));
    for (String hint : e.hints()) {
      message.append('\n').append(hint);
    }
    Abort abort = new Abort(Abort.Reason.ERROR, message.toString());
    return stop(session.outside().blame(abort, e.getCause()));
  }

  private Abort stop(Abort abort) {
    return machine.trip(abort.at(machine.callStack()));
  }

  void noteRaised(MiniCamlException failure, long exception) {
    if (callbacks > 0) {
      if (escaped != null) {
        escaped.exception().release();
      }
      escaped = new Escaped(failure, session.pin(exception));
    }
  }

  /** Returns the running evaluation that a job must be part of, if there is one. */
  static @Nullable HostCalls joinable(Job job) {
    Store store = job.store();
    if (store == null) {
      return null;
    }
    for (HostCalls calls = CURRENT.get(); calls != null; calls = calls.session.outside().caller()) {
      if (calls.session.holds(store)) {
        return calls;
      }
    }
    List<Slot> slots = job.slots();
    for (int i = 0; i < slots.size(); i++) {
      WeakReference<HostCalls> lender = slots.get(i).lender;
      if (lender != null) {
        return lender.get();
      }
    }
    return null;
  }

  /** Notes that a function is going to the host, and returns how its callers find this. */
  WeakReference<HostCalls> lend() {
    if (lender == null) {
      lender = new WeakReference<>(this);
    }
    return lender;
  }

  /** Runs a job while the script waits for the host. */
  @Nullable Object join(Job job, Conditions conditions) throws MiniCamlException {
    awaitTurn(job, conditions);
    try {
      return ended ? ENDED : callBack(job, conditions);
    } finally {
      turn.unlock();
    }
  }

  private void awaitTurn(Job job, Conditions conditions) throws MiniCamlException {
    try {
      if (!turn.tryLock()
          && !turn.tryLock(conditions.machineLimits().timeoutNanos(), TimeUnit.NANOSECONDS)) {
        String message = "time limit reached while the function's evaluation was running";
        throw Failures.stopped(job.span(), new Abort(Abort.Reason.TIME, message));
      }
    } catch (InterruptedException e) {
      throw Failures.stopped(job.span(), Failures.interrupted());
    }
  }

  private @Nullable Object callBack(Job job, Conditions conditions) throws MiniCamlException {
    boolean wasParked = machine.isParked();
    int outerDepth = depth;
    HostCalls innermost = CURRENT.get();
    callbacks++;
    try {
      unpark();
      depth = innermost == null ? depth : Math.max(depth, innermost.depth);
      deepen();
      return session.performNested(job, conditions.streams());
    } catch (Abort abort) {
      throw Failures.stopped(job.span(), machine.trip(abort));
    } finally {
      callbacks--;
      depth = outerDepth;
      if (wasParked) {
        tryToPark();
      }
    }
  }

  private void deepen() {
    if (depth + 1 >= Machine.MAX_CALL_DEPTH) {
      String message =
          "depth limit of " + Machine.MAX_CALL_DEPTH + " calls between script and host exceeded";
      throw stop(new Abort(Abort.Reason.DEPTH, message));
    }
    depth++;
  }

  /** Starts a session within this one, which has the turn until it {@linkplain #ascend ends}. */
  void descend() {
    turn.lock();
    try {
      machine.checkLimits();
      deepen();
    } catch (Abort abort) {
      turn.unlock();
      throw abort;
    }
  }

  /** Charges for a session within this one. */
  void ascend(long fuel) {
    try {
      depth--;
      machine.charge(fuel);
    } catch (Abort tripped) {
      // The machine throws it again when the host function returns.
    } finally {
      turn.unlock();
    }
  }

  void yieldTurn() {
    if (callbacks == 0) {
      turn.unlock();
    }
  }

  /** Waits for any callback on another thread. An interrupt reaches that one as a cancellation. */
  void takeTurn() {
    if (turn.isHeldByCurrentThread() || turn.tryLock()) {
      return;
    }
    try {
      turn.lockInterruptibly();
    } catch (InterruptedException e) {
      session.cancel();
      turn.lock();
      Thread.currentThread().interrupt();
    }
  }

  /** Gives the arena back. If the shared budget has no room for the data, the script must stop. */
  void tryToPark() {
    try {
      if (!machine.isParked()) {
        machine.park();
      }
    } catch (Abort noRoom) {
      machine.trip(noRoom);
    }
  }

  void unpark() {
    if (machine.isParked()) {
      machine.unpark();
    }
  }

  void end() {
    if (escaped != null) {
      escaped.exception().release();
    }
    ended = true;
    escaped = null;
    if (lender != null) {
      lender.clear();
    }
    turn.unlock();
  }
}
