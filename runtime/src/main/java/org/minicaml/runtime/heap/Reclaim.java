package org.minicaml.runtime.heap;

import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The last resort before the budget is refused. An arena that a host has dropped is freed only when
 * Java collects, and nothing in an arena makes Java do that. The JDK treats direct buffers alike.
 */
final class Reclaim {
  /** How long the cleaner gets to run after a collection. */
  private static final long WAIT_NANOS = 100_000_000;

  static final long POLL_NANOS = 500_000;

  /** After an attempt that fails, none is made for this many times as long as it took. */
  private static final int PATIENCE = 20;

  private static final ReentrantLock LOCK = new ReentrantLock();
  private static volatile long nextAttempt = System.nanoTime();

  private Reclaim() {}

  /** Returns whether the budget now has room. */
  static boolean makesRoomFor(long bytes, Runnable poll) {
    return isWorthTrying(bytes)
        ? Aside.await(Aside.start(() -> attempt(bytes)), poll)
        : hasRoom(bytes);
  }

  private static boolean isWorthTrying(long bytes) {
    return !hasRoom(bytes) && bytes <= Arenas.budget() && System.nanoTime() - nextAttempt >= 0;
  }

  private static boolean attempt(long bytes) {
    LOCK.lock();
    try {
      if (isWorthTrying(bytes)) {
        collect(bytes);
      }
      return hasRoom(bytes);
    } finally {
      LOCK.unlock();
    }
  }

  private static void collect(long bytes) {
    long start = System.nanoTime();
    System.gc();
    for (long waited = 0; waited < WAIT_NANOS && !hasRoom(bytes); waited += POLL_NANOS) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    if (!hasRoom(bytes)) {
      long end = System.nanoTime();
      nextAttempt = end + PATIENCE * (end - start);
    }
  }

  private static boolean hasRoom(long bytes) {
    return Arenas.spentBytes() + bytes <= Arenas.budget();
  }
}
