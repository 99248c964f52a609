package org.minicaml.engine.run;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Source;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Reservation;
import org.minicaml.runtime.heap.Snapshot;
import org.minicaml.runtime.machine.Limits;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.machine.World;

/**
 * Values that outlast an evaluation: a scope's definitions, and the functions that Java holds.
 *
 * <p>Between evaluations they are a snapshot on Java's heap, whose roots are the {@link Slot}s. An
 * evaluation that may change them holds the store, and saves it when it ends. One that reads only
 * constant slots starts from the snapshot and takes no lock. A store that is too large to copy for
 * each evaluation keeps machines that have it loaded.
 */
public final class Store {
  /** Copying this much takes some tens of microseconds. */
  private static final long LARGE_BYTES = 128 << 10;

  /** More than the default heap limit holds. Such a store is too large to have copies. */
  private static final long HUGE_BYTES = 32 << 20;

  /** A heap at its ease has an arena of up to sixteen times its data. */
  private static final int MAX_ARENA_RATIO = 32;

  private static final int POLL_MILLIS = 10;

  /** A semaphore, because an evaluation that waits for the host may end on another thread. */
  private final Semaphore lock = new Semaphore(1);

  private volatile @Nullable Image image;

  // The rest belongs to the holder.
  private final List<@Nullable WeakReference<Slot>> slots = new ArrayList<>();
  private final BitSet free = new BitSet(0);
  private boolean slotsChanged;
  private boolean huge;

  /** Whether the last snapshot found no room, so that the image is out of date. */
  private boolean uncopied;

  /** The image's part of the shared budget. */
  private @Nullable Reservation reservation;

  /** Has the present state of a large store's mutable data, which the image then has not. */
  private @Nullable Machine kept;

  /** Why the values are gone: a script ended while parked, and got no arena to save them from. */
  private @Nullable Abort lost;

  /** A snapshot, with the idle machines that have it loaded if it is large. */
  record Image(Snapshot snapshot, @Nullable Queue<Machine> idle) {
    Machine start(Limits limits, World world, Machine.Options options) {
      Machine machine = idle == null ? null : idle.poll();
      if (machine == null) {
        return Machine.start(limits, world, options, snapshot);
      }
      try {
        machine.restart(limits, world, options);
      } catch (Abort abort) {
        machine.close();
        throw abort;
      }
      return machine;
    }

    /**
     * Takes back a machine that has only the snapshot's roots, if it leaves its next user no work.
     */
    void giveBack(Machine machine) {
      if (idle == null || isOversized(machine) || machine.isCollecting() || !idle.offer(machine)) {
        machine.close();
      }
    }

    /** An arena never shrinks, so one that grew for garbage is not worth keeping. */
    boolean isOversized(Machine machine) {
      return machine.capacity() > MAX_ARENA_RATIO * snapshot.bytes();
    }

    void retire() {
      for (Machine machine; idle != null && (machine = idle.poll()) != null; ) {
        machine.close();
      }
    }
  }

  /** Returns a store that a running evaluation holds, and whose first roots are not its own. */
  static Store held(int foreignRoots) {
    Store store = new Store();
    store.lock.acquireUninterruptibly();
    for (int i = 0; i < foreignRoots; i++) {
      store.slots.add(null);
    }
    return store;
  }

  @Nullable Image image() {
    return image;
  }

  /** Waits for the store, and returns how long that took. */
  long acquire(long timeoutNanos, World world) {
    if (lock.tryAcquire()) {
      return 0;
    }
    long start = System.nanoTime();
    try {
      while (!lock.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (world.cancelled()) {
          throw Outside.cancellation();
        }
        if (System.nanoTime() - start + world.nanosSpent() >= timeoutNanos) {
          throw new Abort(
              Abort.Reason.TIME,
              "time limit reached while another evaluation was using the same definitions");
        }
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
    return System.nanoTime() - start;
  }

  void release() {
    lock.release();
  }

  /** Returns a machine whose roots are the slots. */
  Machine load(Limits limits, World world, Machine.Options options) {
    if (lost != null) {
      throw new Abort(lost.reason(), String.valueOf(lost.getMessage()));
    }
    Machine machine = kept;
    if (machine != null) {
      machine.restart(limits, world, options);
      kept = null;
      return machine;
    }
    Image saved = image;
    return saved == null
        ? Machine.start(limits, world, options, null)
        : saved.start(limits, world, options);
  }

  void lose(Abort why) {
    lost = why;
  }

  int size() {
    return slots.size();
  }

  boolean hasFreeSlot() {
    return !free.isEmpty();
  }

  Slot newSlot(Source source) {
    int index = free.isEmpty() ? slots.size() : free.nextSetBit(0);
    Slot slot = new Slot(this, index, source);
    if (index == slots.size()) {
      slots.add(null);
    }
    slots.set(index, new WeakReference<>(slot));
    free.clear(index);
    slotsChanged = true;
    return slot;
  }

  /** Frees the slots that nothing needs any more, and returns all that are free. */
  BitSet sweep() {
    for (int index = free.nextClearBit(0); index < size(); index = free.nextClearBit(index + 1)) {
      Slot slot = slot(index);
      if (slot == null || slot.isReleased()) {
        slots.set(index, null);
        free.set(index);
      }
    }
    return free;
  }

  private @Nullable Slot slot(int index) {
    WeakReference<Slot> reference = slots.get(index);
    return reference == null ? null : reference.get();
  }

  /** Returns the script of this name among those that made the values. Names may be equal. */
  @Nullable Source source(String file) {
    for (int index = 0; index < size(); index++) {
      Slot slot = slot(index);
      if (slot != null && Failures.isFile(slot.source, file)) {
        return slot.source;
      }
    }
    return null;
  }

  /** Returns whether a machine may differ from the image, in a way that a script can see. */
  boolean mayHaveChanged() {
    Image old = image;
    return slotsChanged || huge || uncopied || (old != null && old.snapshot().mutable());
  }

  /** Returns whether saving a machine takes no more than keeping it. */
  boolean wouldKeep(Machine machine) {
    Image old = image;
    return !slotsChanged
        && !uncopied
        && (huge || (old != null && old.idle() != null && !old.isOversized(machine)));
  }

  /** Takes over a machine whose roots are the slots. The poll bounds a wait for the budget. */
  void save(Machine machine, Runnable poll) {
    Image old = image;
    if (old != null && !huge && wouldKeep(machine)) {
      keep(machine, old);
      return;
    }
    Snapshot snapshot = huge && !slotsChanged ? null : copy(machine, poll);
    slotsChanged = false;
    uncopied = snapshot == null && !huge;
    if (snapshot == null) {
      // New slots stay non-constant, so whoever needs them comes here for the machine.
      kept = machine;
      return;
    }
    boolean large = snapshot.bytes() > LARGE_BYTES;
    int readers = large ? Runtime.getRuntime().availableProcessors() : 0;
    Image saved = new Image(snapshot, large ? new ArrayBlockingQueue<>(readers) : null);
    image = saved;
    for (int index = 0; index < size(); index++) {
      Slot slot = slot(index);
      if (slot != null && !slot.constant && !snapshot.mutable(index)) {
        slot.constant = true;
      }
    }
    keep(machine, saved);
    if (old != null) {
      old.retire();
    }
  }

  /** Returns null if there is no room for a snapshot. The machine's arena is paid for already. */
  private @Nullable Snapshot copy(Machine machine, Runnable poll) {
    try {
      huge = machine.holdsMoreThan(HUGE_BYTES);
      if (huge) {
        return null;
      }
      Snapshot snapshot = machine.snapshot();
      reservation = reservation == null ? new Reservation() : reservation;
      reservation.resize(snapshot.bytes(), poll);
      return snapshot;
    } catch (Abort | OutOfMemoryError noRoom) {
      return null;
    }
  }

  private void keep(Machine machine, Image saved) {
    if (saved.idle() != null && saved.snapshot().mutable() && !saved.isOversized(machine)) {
      kept = machine;
    } else {
      saved.giveBack(machine);
    }
  }
}
