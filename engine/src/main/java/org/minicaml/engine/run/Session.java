package org.minicaml.engine.run;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.Report;
import org.minicaml.compiler.source.Source;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.meter.Meters;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.value.Bridge;
import org.minicaml.engine.value.Callee;
import org.minicaml.engine.value.ConversionException;
import org.minicaml.engine.value.Literals;
import org.minicaml.engine.value.ScriptValue;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.machine.Limits;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.machine.Outcome;
import org.minicaml.runtime.machine.Profile;
import org.minicaml.runtime.machine.Usage;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.PredefinedException;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Site;

/**
 * One evaluation: a machine under one set of limits, from taking an arena to giving it back.
 *
 * <p>It runs one {@link Job}, and whatever jobs the host starts on the same store from inside a
 * host function. A job on any other store gets a session of its own, within this one's limits.
 */
public final class Session implements Bridge {
  private final Conditions conditions;
  private final Outside outside;
  private final boolean reported;
  private final @Nullable Profile profile;
  private @Nullable Job job;
  private @Nullable Machine machine;
  private @Nullable Pins pins;
  private @Nullable HostCalls hostCalls;

  /** The store that this session holds, if any. */
  private @Nullable Store store;

  /** The image that it started from without holding the store. */
  private Store.@Nullable Image borrowed;

  private long fuelLimit;
  private boolean timed;
  private long startNanos;
  private long elapsedNanos;
  private @Nullable Usage usage;

  /** Makes a session whose {@link #report} will be read. */
  public Session(Conditions conditions, boolean profiled) {
    this(conditions, true, profiled);
  }

  private Session(Conditions conditions, boolean reported, boolean profiled) {
    this.reported = reported;
    this.conditions = conditions;
    this.outside = new Outside(conditions);
    this.profile = profiled ? new Profile() : null;
  }

  /** Runs a job on this thread, as part of the running evaluation if there is one for it. */
  public static @Nullable Object evaluate(Job job, Conditions conditions) throws MiniCamlException {
    HostCalls caller = HostCalls.joinable(job);
    if (caller != null) {
      Object result = caller.join(job, conditions);
      if (result != HostCalls.ENDED) {
        return result;
      }
    }
    return new Session(conditions, false, false).run(job);
  }

  /** Returns whether this thread is in a host function, whose evaluation's limits then apply. */
  public static boolean isInsideAnother() {
    return HostCalls.current() != null;
  }

  /** Runs a job on this thread, which blocks while the script waits. */
  public @Nullable Object run(Job given) throws MiniCamlException {
    Throwable failure = null;
    Object result = null;
    try {
      result = open(given, HostCalls.current()) ? perform(given) : Job.STALE;
      outside.finish();
      return result;
    } catch (Abort abort) {
      MiniCamlException stopped = stopped(given, abort);
      failure = stopped;
      if (stopped != null) {
        throw stopped;
      }
      return null;
    } catch (MiniCamlException | RuntimeException | Error e) {
      failure = e;
      throw e;
    } finally {
      close(failure, result != Job.STALE && given.isMetered());
    }
  }

  /** Takes a machine. Returns false if the job is stale. */
  boolean open(Job given, @Nullable HostCalls caller) {
    job = given;
    Meters meters = conditions.platform().meters();
    timed = reported || (meters != null && meters.areLive());
    startNanos = timed ? System.nanoTime() : 0;
    Limits limits = outside.enter(caller);
    fuelLimit = limits.fuel();
    // What a caller has left is measured after the compiling.
    long ownNanos = conditions.machineLimits().timeoutNanos();
    outside.spend(Math.max(0, given.nanosSpent() - (ownNanos - limits.timeoutNanos())));
    Store wanted = given.store();
    Machine.Options options = options();
    if (wanted == null) {
      machine = Machine.start(limits, outside, options, null);
    } else if (!given.isExclusive() && areConstant(given.slots())) {
      borrowed = Objects.requireNonNull(wanted.image());
      machine = borrowed.start(limits, outside, options);
    } else {
      outside.spend(wanted.acquire(limits.timeoutNanos(), outside));
      store = wanted;
      machine = wanted.load(limits, outside, options);
    }
    pins = new Pins(machine.values());
    return wanted == null || given.isCurrent();
  }

  private Machine.Options options() {
    Machine.Options given = conditions.platform().options();
    return profile == null
        ? given
        : new Machine.Options(given.nativeTier(), given.eager(), given.collectorStress(), profile);
  }

  private static boolean areConstant(List<Slot> slots) {
    for (Slot slot : slots) {
      if (!slot.constant) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object perform(Job given) throws MiniCamlException {
    int arguments = given.prepare(this);
    if (arguments == Job.NO_CALL) {
      return finish(given, values().root(values().rootCount() - 1));
    }
    Outcome outcome = machine().call(arguments);
    return conclude(given, outcome == Outcome.HOST_CALL ? hostCalls().serveAll() : outcome);
  }

  /** Runs a job that the host starts while the script waits for it. */
  @Nullable Object performNested(Job nested, Streams.Provider streams) throws MiniCamlException {
    if (!nested.isCurrent()) {
      return Job.STALE;
    }
    Job enclosing = job;
    int roots = values().rootCount();
    job = nested;
    try {
      machine().checkLimits();
      Object result = outside.redirected(streams, () -> perform(nested));
      values().popTo(roots);
      return result;
    } catch (Abort abort) {
      throw aborted(nested, machine().trip(abort));
    } catch (MiniCamlException e) {
      values().popTo(roots);
      throw e;
    } catch (RuntimeException | Error e) {
      // The frames of the nested call are still on the stack, so nothing may resume.
      machine().trip(Failures.broken(e));
      throw e;
    } finally {
      job = enclosing;
    }
  }

  /** Returns the job's result once the machine has returned or raised. */
  @Nullable Object conclude(Job given, Outcome outcome) throws MiniCamlException {
    long result = machine().result();
    if (outcome == Outcome.RETURNED) {
      return finish(given, result);
    }
    Values values = values();
    boolean fromHost =
        Layout.toInt(values.field(result, 0)) == PredefinedException.HOST_ERROR.number()
            && values.length(result) > 3;
    Throwable cause = fromHost ? (Throwable) values.handle(values.field(result, 3)) : null;
    String message = "Uncaught exception " + Literals.ofException(values, result);
    List<Site> stack = machine().raiseStack();
    MiniCamlException failure =
        failures(given).failed(message, HostCalls.hints(cause), stack, cause);
    if (hostCalls != null) {
      hostCalls.noteRaised(failure, result);
    }
    throw failure;
  }

  private @Nullable Object finish(Job given, long result) throws MiniCamlException {
    try {
      return given.finish(this, result);
    } catch (ConversionException e) {
      e.within("The result");
      throw failures(given)
          .failed(String.valueOf(e.getMessage()), e.hints(), List.of(), e.getCause());
    }
  }

  /** Returns the exception for an abort, or null for an exit that counts as success. */
  @Nullable MiniCamlException stopped(Job given, Abort abort) {
    if (abort.reason() == Abort.Reason.EXIT && abort.exitStatus() == 0 && given.mayExit()) {
      try {
        outside.finish();
        return null;
      } catch (Abort unwritten) {
        return aborted(given, unwritten);
      }
    }
    return aborted(given, abort);
  }

  private MiniCamlException aborted(Job given, Abort abort) {
    return Failures.causedBy(failures(given).aborted(abort), outside.causeOf(abort));
  }

  private Failures failures(Job given) {
    return new Failures(given.span(), store, given.slots());
  }

  /** Gives back the machine and the store, whatever has happened. */
  void close(@Nullable Throwable failure, boolean counts) {
    try {
      if (hostCalls != null) {
        hostCalls.end();
      }
      if (machine != null && pins != null) {
        usage = timed || outside.caller() != null ? machine.usage() : null;
        giveBack(machine, pins, failure != null);
      } else if (store != null) {
        store.release();
      }
    } finally {
      // A machine that a store keeps still refers to this session.
      job = null;
      machine = null;
      outside.leave(usage);
    }
    elapsedNanos = timed ? System.nanoTime() - startNanos : 0;
    Meters meters = conditions.platform().meters();
    if (meters != null && counts && timed) {
      meters.evaluated(failure, elapsedNanos, usage);
    }
  }

  private void giveBack(Machine used, Pins table, boolean failed) {
    if (store != null) {
      new Saving(store, used, table).finish(failed);
    } else if (borrowed != null) {
      table.drop();
      borrowed.giveBack(used);
    } else {
      used.close();
    }
  }

  /** Stops the script soon. Any thread may call it, at any time. */
  public void cancel() {
    outside.cancel();
  }

  /** Returns what the session used, once it has ended. */
  public Report report() {
    return Reports.of(usage, elapsedNanos, profile);
  }

  Machine machine() {
    return Objects.requireNonNull(machine, "the session has ended");
  }

  long remainingFuel() {
    return fuelLimit == Limits.NONE ? fuelLimit : fuelLimit - machine().usage().fuel();
  }

  Outside outside() {
    return outside;
  }

  HostCalls hostCalls() {
    if (hostCalls == null) {
      hostCalls = new HostCalls(this);
    }
    return hostCalls;
  }

  boolean holds(@Nullable Store wanted) {
    return wanted != null && store == wanted;
  }

  public long link(Program program) {
    return machine().link(program);
  }

  /** Returns the value of one of the job's slots. */
  public long read(Slot slot) {
    return Objects.requireNonNull(pins).read(slot.index);
  }

  /** Keeps a value after the session ends: in the store that it holds, or else in a new one. */
  public Slot pin(long value) {
    Pins table = Objects.requireNonNull(pins);
    if (store == null) {
      store = Store.held(table.loaded());
    }
    Source source = Objects.requireNonNull(job).span().source();
    return table.add(store, value, source);
  }

  private Slot share(long value) {
    Slot slot = pin(value);
    slot.share();
    return slot;
  }

  @Override
  public Values values() {
    return machine().values();
  }

  @Override
  public Access access() {
    return conditions.platform().access();
  }

  @Override
  public boolean speaksJson() {
    return conditions.platform().json();
  }

  @Override
  public void charge(long fuel) {
    machine().charge(fuel);
  }

  @Override
  public void beginReading() {
    machine().startClock();
    // Code that waited for the store that this session holds would wait for ever.
    if (store != null || hostCalls != null) {
      hostCalls().enter();
    }
  }

  @Override
  public void endReading() {
    if (hostCalls != null) {
      hostCalls.leave();
    }
  }

  @Override
  public long newFunction(Callee callee) {
    return machine().newHostFunction(callee, callee.arity());
  }

  @Override
  public Object exportFunction(long closure, Shape shape, OpenTypes types, JavaType target) {
    Slot slot = share(closure);
    slot.lender = hostCalls == null ? null : hostCalls.lend();
    Lasting function = new Lasting(slot, shape, types, Objects.requireNonNull(job).span());
    return new FunctionValue(function, conditions).asTarget(target);
  }

  @Override
  public ScriptValue exportAbstract(long value, Shape shape, OpenTypes types) {
    return new Lasting(share(value), shape, types, Objects.requireNonNull(job).span());
  }

  @Override
  public OptionalLong importAbstract(ScriptValue value) {
    return value instanceof Lasting lasting && holds(lasting.slot().store)
        ? OptionalLong.of(lasting.read(this))
        : OptionalLong.empty();
  }
}
