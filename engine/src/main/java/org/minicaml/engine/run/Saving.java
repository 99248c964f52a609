package org.minicaml.engine.run;

import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Aside;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.machine.Machine;

/**
 * The last act of an evaluation that holds a store: it puts the machine's values there, and lets
 * the store go. That may take a collection, which a deadline or an interrupt must not wait for. So
 * a long one runs {@link Aside}, and only the store's next user waits.
 */
record Saving(Store store, Machine machine, Pins pins) implements Runnable {
  /** Going over this many slots takes a few milliseconds. */
  private static final int MANY_SLOTS = 20_000;

  void finish(boolean failed) {
    boolean slow = machine.isSlowToCopy();
    if (slow && failed && !store.mayHaveChanged()) {
      store.release();
      machine.close();
    } else if (store.size() > MANY_SLOTS || (slow && !isKept())) {
      Aside.attend(this, machine.poll());
    } else {
      save(machine.poll());
    }
  }

  private boolean isKept() {
    return !machine.isParked() && !machine.isCollecting() && store.wouldKeep(machine);
  }

  @Override
  public void run() {
    save(Heap.NO_LIMITS);
  }

  private void save(Runnable poll) {
    try {
      if (recover()) {
        machine.unwind();
        pins.flatten(store);
        store.save(machine, poll);
      }
    } finally {
      store.release();
    }
  }

  /** Gets an arena for a script that ended while it was parked. */
  private boolean recover() {
    try {
      if (machine.isParked()) {
        machine.recover();
      }
      return true;
    } catch (Abort noRoom) {
      store.lose(noRoom);
      machine.close();
      return false;
    }
  }
}
