package org.minicaml.runtime.heap;

import java.lang.ref.Cleaner;
import java.util.concurrent.atomic.AtomicLong;

/** Bytes of the shared budget for data on Java's heap. They go back when this object is gone. */
public final class Reservation {
  private final AtomicLong bytes = new AtomicLong();
  private final Cleaner.Cleanable cleanable = Arena.CLEANER.register(this, new Release(bytes));

  private record Release(AtomicLong bytes) implements Runnable {
    @Override
    public void run() {
      Arenas.release(bytes.getAndSet(0));
    }
  }

  /** Starts with no bytes. */
  public Reservation() {}

  /**
   * Makes it hold so many bytes.
   *
   * @throws org.minicaml.runtime.Abort if the budget is spent; it then holds what it did
   */
  public void resize(long wanted, Runnable poll) {
    long more = wanted - bytes.get();
    if (more > 0) {
      Arenas.reserve(more, poll);
    } else {
      Arenas.release(-more);
    }
    bytes.set(wanted);
  }

  /** Gives the bytes back now. It must not be used again. */
  public void cancel() {
    cleanable.clean();
  }
}
