package org.minicaml.jit.cache;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Counts the scripts that have some code open, so that it is evicted only when none has. Threads
 * count in different cache lines, and only the sum means anything.
 *
 * <p>A user counts itself and then reads the flag; the evictor sets the flag and then sums. So one
 * of them sees the other.
 */
final class Pins {
  private static final int MAX_STRIPES = 32;
  private static final int STRIPES =
      Math.min(MAX_STRIPES, Integer.highestOneBit(4 * Runtime.getRuntime().availableProcessors()));

  /** The ints in a cache line. The first line is left to the array's length, which all read. */
  private static final int STRIDE = 16;

  private final AtomicIntegerArray counts = new AtomicIntegerArray((STRIPES + 1) * STRIDE);
  private volatile boolean closed;

  /** Returns false, and counts nothing, if the code is evicted or about to be. */
  boolean add() {
    int stripe = stripe();
    counts.incrementAndGet(stripe);
    if (closed) {
      counts.decrementAndGet(stripe);
      return false;
    }
    return true;
  }

  void remove() {
    counts.decrementAndGet(stripe());
  }

  /** Refuses all further users if there is none now. One thread calls it at a time. */
  boolean closeIfUnused() {
    closed = true;
    int users = 0;
    for (int stripe = STRIDE; stripe < counts.length(); stripe += STRIDE) {
      users += counts.get(stripe);
    }
    closed = users == 0;
    return users == 0;
  }

  @SuppressWarnings("deprecation") // Its replacement, threadId, came after Java 17.
  private static int stripe() {
    return (1 + ((int) Thread.currentThread().getId() & (STRIPES - 1))) * STRIDE;
  }
}
