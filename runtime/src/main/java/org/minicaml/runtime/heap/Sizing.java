package org.minicaml.runtime.heap;

import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Layout;

/**
 * How a heap divides its arena, and when it takes a larger one. It looks at nothing but the limit
 * and the script's own data, so a script meets its limit at the same point in every run.
 */
public final class Sizing {
  public static final int NURSERY_START = Cell.COUNT * Layout.WORD;

  /** An object of which fewer would fit is made old. A power of two. */
  public static final int LARGE_OBJECTS_PER_NURSERY = 4;

  /** Larger nurseries gain little: they no longer fit the processor's cache. */
  private static final int MAX_NURSERY = 4 << 20;

  /** A nursery and its two reserves take 3/32 of the limit, which leaves 45% for live data. */
  private static final int NURSERIES_PER_LIMIT = 32;

  /** Space that a heap asks for, per byte of live data, to make major collections rare. */
  private static final int COMFORT = 8;

  private Sizing() {}

  static int nursery(int size, int limit) {
    return Math.min(Math.min(size / 4, limit / NURSERIES_PER_LIMIT), MAX_NURSERY) & -Layout.WORD;
  }

  static boolean allowsNursery(int nursery, long limit) {
    return limit >= (long) nursery * NURSERIES_PER_LIMIT;
  }

  /** Returns the bytes under the stack: the nursery, the old objects, and room to copy both. */
  static long belowStack(long old, int nursery) {
    return NURSERY_START + nursery + 2 * (old + nursery);
  }

  /** Returns the least size, from {@code size} up to the limit, in which the data is at ease. */
  static int comfortable(int size, int limit, long old, long extra, long stack) {
    long wanted = COMFORT / 2 * old + extra;
    while (size < limit && belowStack(wanted, nursery(size, limit)) + 2 * stack > size) {
      size = (int) Math.min(2L * size, limit);
    }
    return size;
  }

  /** Returns the next size for a script that allocates much, or the same if it would not gain. */
  static int roomier(int size, int limit) {
    int larger = (int) Math.min(4L * size, limit);
    return nursery(larger, limit) > nursery(size, limit) ? larger : size;
  }

  static int capacity(int size) {
    return Math.max(Arenas.SMALLEST, Integer.highestOneBit(size - 1) << 1);
  }
}
