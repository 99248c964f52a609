package org.minicaml.runtime.machine;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Arenas;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.heap.HeapValues;
import org.minicaml.runtime.heap.Reservation;
import org.minicaml.runtime.heap.Snapshot;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.CallSite;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Site;
import org.minicaml.runtime.program.Support;

/**
 * One script's heap, stack and limits, as Java code drives them. One thread uses it at a time.
 *
 * <p>A limit is thrown as an {@link Abort}, and then thrown again by every attempt to run, until
 * {@link #restart}. The heap stays consistent throughout.
 */
public final class Machine implements AutoCloseable {
  /** How deeply calls between script and host may nest. Each level takes Java stack. */
  public static final int MAX_CALL_DEPTH = 64;

  /**
   * How to run.
   *
   * @param eager whether all code is compiled before it runs, rather than when it is hot
   * @param collectorStress whether every allocation collects first
   * @param profile takes the costs; the script then stays on the machine
   */
  public record Options(
      @Nullable NativeTier nativeTier,
      boolean eager,
      boolean collectorStress,
      @Nullable Profile profile) {}

  /** A call from Java that has not ended. Its roots are a function and then its arguments. */
  private record Call(
      @Nullable Call outer,
      int depth,
      int roots,
      int end,
      long id,
      long callDepth,
      long resetDepth) {}

  private final HeapValues values = new HeapValues();
  private Limits limits;
  private Options options;
  private Driver driver;
  private @Nullable Call call;
  private @Nullable Abort tripped;
  private @Nullable Parked parked;
  private List<Site> raiseStack = List.of();
  private boolean closed;
  private boolean corrupt;

  private record Parked(Snapshot snapshot, Reservation reservation) {}

  private Machine(Limits limits, World world, Options options, Registers registers) {
    this.limits = limits;
    this.options = options;
    this.driver = new Driver(registers, values, world, options);
    values.attach(registers.heap);
  }

  /** Takes an arena. A snapshot's roots keep their indexes. */
  public static Machine start(
      Limits limits, World world, Options options, @Nullable Snapshot from) {
    long bytes = limits.heapBytes();
    boolean stress = options.collectorStress();
    Meter meter = new Meter(limits, world);
    Heap heap =
        from == null ? Heap.empty(bytes, stress, meter) : from.restore(bytes, stress, meter);
    return new Machine(limits, world, options, new Registers(heap, meter));
  }

  public Values values() {
    return values;
  }

  /** Returns the heap itself, for tests that look at its bytes. */
  public Heap heap() {
    return unsettledHeap().settle();
  }

  private Heap unsettledHeap() {
    if (closed || parked != null) {
      throw new IllegalStateException("the machine is closed or parked");
    }
    return driver.registers.heap;
  }

  /** Returns the closure of a program's main function. */
  public long link(Program program) {
    driver.linked();
    return values.link(program);
  }

  /** Makes a function whose calls stop the machine with {@link Outcome#HOST_CALL}. */
  public long newHostFunction(Object function, int arity) {
    Objects.checkIndex(arity - 1, Layout.MAX_ARITY);
    int handle = values.push(values.newHandle(function));
    long closure = values.newBlock(Layout.CLOSURE, 2, false);
    values.setField(closure, 0, Layout.code(Support.BASE + Support.host(arity), arity));
    values.setField(closure, 1, values.root(handle));
    values.popTo(handle);
    return closure;
  }

  /**
   * Applies a function to one or more arguments. They are the last roots, the function first, and
   * are popped when the call ends. It may be used while a host call waits.
   */
  public Outcome call(int argumentCount) {
    requireUntripped();
    Heap heap = heap();
    int depth = call == null ? 1 : call.depth() + 1;
    if (depth > MAX_CALL_DEPTH) {
      String message =
          "depth limit of " + MAX_CALL_DEPTH + " calls between script and host exceeded";
      throw trip(new Abort(Abort.Reason.DEPTH, message).at(callStack()));
    }
    try {
      heap.growStack(CallSite.HALT.bytes());
    } catch (Abort abort) {
      throw trip(abort);
    }
    int end = values.rootCount();
    long id = heap.cell(Cell.CALL_ID);
    call =
        new Call(
            call,
            depth,
            end - 1 - argumentCount,
            end,
            id,
            heap.cell(Cell.CALL_DEPTH),
            heap.cell(Cell.RESET_DEPTH));
    heap.memory().putLong(heap.fp - Layout.WORD, heap.cell(Cell.RESET_TOKEN));
    heap.fp -= CallSite.HALT.bytes();
    heap.memory().putInt(heap.fp, Support.HALT);
    heap.setCell(Cell.LAST_ID, heap.cell(Cell.LAST_ID) + Layout.ofInt(1));
    setControl(heap, heap.cell(Cell.LAST_ID), heap.bottom() - heap.fp, Layout.UNIT, 0);
    return run(passArguments(call));
  }

  private static void setControl(Heap heap, long id, long callDepth, long token, long resetDepth) {
    heap.setCell(Cell.CALL_ID, id);
    heap.setCell(Cell.CALL_DEPTH, callDepth);
    heap.setCell(Cell.RESET_TOKEN, token);
    heap.setCell(Cell.RESET_DEPTH, resetDepth);
  }

  /** Moves the function and as many arguments as one call takes from the roots into the frame. */
  private Step passArguments(Call from) {
    Heap heap = heap();
    ByteBuffer memory = heap.memory();
    int count = Math.min(from.end() - from.roots() - 1, Layout.MAX_ARITY);
    for (int i = 0; i <= count; i++) {
      memory.putLong(heap.fp - (i + 1) * Layout.WORD, values.root(from.roots() + i));
    }
    for (int i = from.roots() + 1; i + count < from.end(); i++) {
      values.setRoot(i, values.root(i + count));
    }
    values.setRoot(from.roots(), Layout.UNIT);
    values.popTo(from.end() - count);
    call =
        new Call(
            from.outer(),
            from.depth(),
            from.roots(),
            from.end() - count,
            from.id(),
            from.callDepth(),
            from.resetDepth());
    driver.registers.label =
        Interpreter.entry(memory, memory.getLong(heap.fp - Layout.WORD), count);
    return Step.CALL;
  }

  /** Gives the script the answer of the host function that it waits for. */
  public Outcome resume(long value) {
    return answer(Step.RETURN, value);
  }

  /** Raises an exception where the script called the host function. */
  public Outcome resumeRaising(long exception) {
    heap().setCell(Cell.RAISE, heap().fp);
    return answer(Step.THROW, exception);
  }

  private Outcome answer(Step step, long value) {
    checkLimits();
    driver.registers.value = value;
    return run(step);
  }

  private Outcome run(Step first) {
    try {
      Outcome outcome = driver.run(first);
      Call current = Objects.requireNonNull(call);
      while (outcome == Outcome.RETURNED && current.end() > current.roots() + 1) {
        values.setRoot(current.roots(), result());
        outcome = driver.run(passArguments(current));
        current = Objects.requireNonNull(call);
      }
      if (outcome != Outcome.HOST_CALL) {
        raiseStack = outcome == Outcome.RAISED ? CallStack.ofLastRaise(heap()) : List.of();
        finish(current);
      }
      return outcome;
    } catch (Abort abort) {
      throw trip(abort);
    } catch (IndexOutOfBoundsException
        | IllegalStateException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw fault(e);
    }
  }

  private void finish(Call ended) {
    Heap heap = heap();
    heap.fp += CallSite.HALT.bytes();
    long token = heap.memory().getLong(heap.fp - Layout.WORD);
    setControl(heap, ended.id(), ended.callDepth(), token, ended.resetDepth());
    values.popTo(ended.roots());
    call = ended.outer();
    if (call == null) {
      driver.rest();
    }
  }

  /** Returns the result, the exception, or the block of a host call's arguments. It is no root. */
  public long result() {
    return driver.registers.value;
  }

  /** Returns the host function that the script waits for. Ask before anything is allocated. */
  public Object hostFunction() {
    return values.handle(driver.hostHandle);
  }

  /** Returns where the exception of the last {@link Outcome#RAISED} came from, innermost first. */
  public List<Site> raiseStack() {
    return raiseStack;
  }

  /** Returns where the script waits, innermost call first. */
  public List<Site> callStack() {
    return closed || parked != null ? List.of() : driver.callStack();
  }

  /** Charges for work done on the script's behalf, such as a conversion. */
  public void charge(long fuel) {
    requireUntripped();
    try {
      driver.registers.meter.charge(fuel);
    } catch (Abort abort) {
      throw trip(abort.at(callStack()));
    }
  }

  /** Throws if a limit has been met, the deadline has come or the host has cancelled. */
  public void checkLimits() {
    requireUntripped();
    try {
      driver.registers.meter.checkClock();
    } catch (Abort abort) {
      throw trip(abort.at(callStack()));
    }
  }

  /** Makes time count from now, if it does not yet. Call it before work that may block. */
  public void startClock() {
    driver.registers.meter.startClock();
  }

  public long remainingNanos() {
    return driver.registers.meter.remainingNanos();
  }

  /** Makes an abort final, even if a host function swallows it. Returns the first such. */
  public Abort trip(Abort abort) {
    if (tripped == null) {
      tripped = abort;
    }
    return tripped;
  }

  private void requireUntripped() {
    if (tripped != null) {
      throw tripped;
    }
  }

  private Abort fault(RuntimeException cause) {
    corrupt = true;
    return trip(Abort.corrupt(cause));
  }

  /**
   * Ends the evaluation: abandons every call that has not ended, and lifts the limits on time. The
   * roots are the caller's to pop.
   */
  public void unwind() {
    Heap heap = unsettledHeap();
    heap.poll = Heap.NO_LIMITS;
    heap.fp = heap.bottom();
    heap.floor = heap.bottom();
    setControl(heap, 0, 0, Layout.UNIT, 0);
    call = null;
    driver.rest();
  }

  /** Collects, and returns a copy of the roots, of the waiting frames and of all they reach. */
  public Snapshot snapshot() {
    if (corrupt) {
      requireUntripped();
    }
    heap().running = null;
    return new Snapshot(heap());
  }

  /** Returns whether to take a {@link #snapshot} and close may take over a few milliseconds. */
  public boolean isSlowToCopy() {
    // A parked machine may have to wait for the budget.
    return parked != null || unsettledHeap().isSlowToCollect() || !Arenas.pools(capacity());
  }

  /** Returns whether a limit has cut a collection short. */
  public boolean isCollecting() {
    return unsettledHeap().isCollecting();
  }

  /** Returns the bytes of the arena. */
  public int capacity() {
    return unsettledHeap().arena().capacity();
  }

  /** Returns what throws when the evaluation's time is up or it is cancelled. */
  public Runnable poll() {
    return driver.registers.meter;
  }

  /** Returns whether the live objects take more than this. It collects if they may. */
  public boolean holdsMoreThan(long bytes) {
    if (corrupt) {
      requireUntripped();
    }
    heap().running = null;
    return heap().peakBytes() > bytes && heap().liveBytes() > bytes;
  }

  /** Moves the data to the Java heap, within the shared budget, and gives the arena back. */
  public void park() {
    Snapshot snapshot = snapshot();
    Heap heap = heap();
    Reservation reservation = new Reservation();
    reservation.resize(snapshot.bytes(), heap.poll);
    parked = new Parked(snapshot, reservation);
    driver.rest();
    values.attach(null);
    heap.release();
  }

  public boolean isParked() {
    return parked != null;
  }

  /** Takes an arena again, for the script to go on. */
  public void unpark() {
    unpark(driver.registers.meter);
  }

  /** Takes an arena again, whatever the time, for the sake of the data alone. */
  public void recover() {
    unpark(Heap.NO_LIMITS);
  }

  private void unpark(Runnable poll) {
    Parked data = Objects.requireNonNull(parked, "the machine is not parked");
    Heap before = driver.registers.heap;
    Heap heap = data.snapshot().restore(limits.heapBytes(), options.collectorStress(), poll);
    heap.continueFrom(before.collections(), before.peakBytes());
    data.reservation().cancel();
    parked = null;
    driver.registers.use(heap);
    values.attach(heap);
  }

  /** Starts another evaluation on the same data, with fresh limits. */
  public void restart(Limits newLimits, World world, Options newOptions) {
    unwind();
    Meter meter = new Meter(newLimits, world);
    unsettledHeap().poll = meter;
    Heap heap = heap();
    if (!heap.restart(newLimits.heapBytes(), newOptions.collectorStress())) {
      Heap resized = snapshot().restore(newLimits.heapBytes(), newOptions.collectorStress(), meter);
      heap.release();
      heap = resized;
      values.attach(heap);
    }
    limits = newLimits;
    options = newOptions;
    tripped = corrupt ? tripped : null;
    driver = new Driver(new Registers(heap, meter), values, world, newOptions);
  }

  public Usage usage() {
    Heap heap = driver.registers.heap;
    return driver.usage(heap.peakBytes(), heap.collections());
  }

  /** Gives the arena back. Only {@link #usage} works afterwards. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    driver.rest();
    values.attach(null);
    if (parked != null) {
      parked.reservation().cancel();
    } else if (corrupt) {
      driver.registers.heap.discard();
    } else {
      driver.registers.heap.release();
    }
  }
}
