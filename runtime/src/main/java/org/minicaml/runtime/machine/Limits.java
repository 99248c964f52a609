package org.minicaml.runtime.machine;

/** The bounds of one evaluation. {@link #NONE} switches off any but the heap's. */
public record Limits(long heapBytes, long timeoutNanos, long fuel, long outputBytes) {
  public static final long NONE = Long.MAX_VALUE;

  /** The largest heap limit: a buffer is indexed by an {@code int}, and arenas double. */
  public static final long MAX_HEAP_BYTES = 1L << 30;
}
