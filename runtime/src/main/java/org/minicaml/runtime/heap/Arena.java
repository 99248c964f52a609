package org.minicaml.runtime.heap;

import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The memory of one running script.
 *
 * <pre>
 * | guard | context | guard | pad | capacity, a power of two | slack | guard |
 *                                 ^ offset 0
 * </pre>
 *
 * <p>Native code masks an offset to the capacity and then adds a small constant; the pad and the
 * slack are there for that constant. No offset reaches the context, which holds real addresses.
 * Nothing ever writes to a guard, and tests check that.
 */
public final class Arena {
  public static final int CONTEXT_BYTES = 1024;
  public static final int SLACK_BYTES = 8192;
  private static final int GUARD_BYTES = 64;
  private static final int PAD_BYTES = 64;
  private static final long GUARD = 0x5AFE_5AFE_5AFE_5AFEL;

  /** From the start of the context to offset 0. */
  public static final int CONTEXT_DISTANCE = CONTEXT_BYTES + GUARD_BYTES + PAD_BYTES;

  private static final int START = GUARD_BYTES + CONTEXT_DISTANCE;
  private static final byte[] ZEROS = new byte[8192];
  static final Cleaner CLEANER = Cleaner.create();

  private final ByteBuffer whole;
  private final ByteBuffer memory;
  private final ByteBuffer context;
  private final Cleaner.Cleanable cleanable;
  private long address;
  private int contextUsed;

  private record Release(Allocator allocator, ByteBuffer buffer, int capacity) implements Runnable {
    @Override
    public void run() {
      allocator.free(buffer);
      Arenas.freed(capacity);
    }
  }

  Arena(int capacity, Allocator allocator) {
    whole = allocator.allocate(START + capacity + SLACK_BYTES + GUARD_BYTES);
    memory = whole.slice(START, capacity).order(ByteOrder.LITTLE_ENDIAN);
    context = whole.slice(GUARD_BYTES, CONTEXT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int guard : guards()) {
      for (int i = 0; i < GUARD_BYTES; i += Long.BYTES) {
        whole.putLong(guard + i, GUARD);
      }
    }
    cleanable = CLEANER.register(this, new Release(allocator, whole, capacity));
  }

  private int[] guards() {
    return new int[] {0, GUARD_BYTES + CONTEXT_BYTES, whole.capacity() - GUARD_BYTES};
  }

  public boolean guardsIntact() {
    for (int guard : guards()) {
      for (int i = 0; i < GUARD_BYTES; i += Long.BYTES) {
        if (whole.getLong(guard + i) != GUARD) {
          return false;
        }
      }
    }
    return true;
  }

  public int capacity() {
    return memory.capacity();
  }

  /** Returns the bytes that offsets name. The buffer checks every access. */
  public ByteBuffer memory() {
    return memory;
  }

  /** Returns the bytes through which the driver and native code talk. */
  public ByteBuffer context() {
    return context(CONTEXT_BYTES);
  }

  /** Returns the context to a user that writes only its first bytes. */
  public ByteBuffer context(int bytes) {
    contextUsed = Math.max(contextUsed, bytes);
    return context;
  }

  /** Returns the address of offset 0, or 0 until the native tier has noted it. */
  public long address() {
    return address;
  }

  public void noteAddress(long address) {
    this.address = address;
  }

  void clear(int from, int to) {
    for (int at = from; at < to; at += ZEROS.length) {
      memory.put(at, ZEROS, 0, Math.min(ZEROS.length, to - at));
    }
  }

  /** Native code starts with the registers that are there, which the next script must not get. */
  void clearContext() {
    if (contextUsed > 0) {
      context.put(0, ZEROS, 0, contextUsed);
      contextUsed = 0;
    }
  }

  void free() {
    cleanable.clean();
  }
}
