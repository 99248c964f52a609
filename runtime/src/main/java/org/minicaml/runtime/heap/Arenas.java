package org.minicaml.runtime.heap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.Abort;

/** The pool of arenas, and the one budget of all the scripts in a class loader. */
public final class Arenas {
  /** The capacity that every script starts with. */
  public static final int SMALLEST = 64 << 10;

  /** Room for the largest arena while it takes over from one of half its size. */
  public static final long DEFAULT_BUDGET = 2L << 30;

  private static final long MAX_POOLED_BYTES = 192L << 20;

  /** An arena from this size on takes milliseconds to clear or to free. */
  private static final int SLOW_BYTES = 16 << 20;

  private static final int STRIPES = 64;

  /** Keeps stripes on different cache lines. */
  private static final int STRIDE = 32;

  /** A small arena for each group of threads, so that short evaluations share nothing. */
  private static final AtomicReferenceArray<@Nullable Arena> NEARBY =
      new AtomicReferenceArray<>(STRIPES * STRIDE);

  /** The other idle arenas, the latest first. It guards {@link #sharedBytes} too. */
  private static final Deque<Arena> SHARED = new ArrayDeque<>();

  private static final AtomicLong SPENT = new AtomicLong();

  /** The part of what is spent that another thread is giving back. */
  private static final AtomicLong BEING_FREED = new AtomicLong();

  private static final AtomicLong ARENA_BYTES = new AtomicLong();
  private static final AtomicInteger ARENAS = new AtomicInteger();
  private static final AtomicLong REFUSALS = new AtomicLong();
  private static long sharedBytes;
  private static volatile long budget = DEFAULT_BUDGET;
  private static volatile Allocator allocator = Allocator.JDK;
  private static volatile @Nullable Runnable allocatorUpgrade;

  private Arenas() {}

  public static void setBudget(long bytes) {
    budget = bytes;
  }

  public static long budget() {
    return budget;
  }

  /** Sets the source of the arenas that are made from now on. */
  public static void setAllocator(Allocator source) {
    allocator = source;
  }

  /**
   * Sets what to try before the JDK is asked for a large arena. The JVM cannot reach a safepoint
   * while it clears a direct buffer, so that can hold up every thread.
   */
  public static void setAllocatorUpgrade(Runnable upgrade) {
    allocatorUpgrade = upgrade;
  }

  /** Returns the bytes of the budget that arenas, idle ones too, and reservations take. */
  public static long spentBytes() {
    return SPENT.get();
  }

  /** Returns how often the budget has been refused. */
  public static long refusals() {
    return REFUSALS.get();
  }

  public static int inUse() {
    return Math.max(0, ARENAS.get() - pooled());
  }

  public static long inUseBytes() {
    return Math.max(0, ARENA_BYTES.get() - pooledBytes());
  }

  public static int pooled() {
    synchronized (SHARED) {
      return SHARED.size() + nearbyCount();
    }
  }

  public static long pooledBytes() {
    synchronized (SHARED) {
      return sharedBytes + (long) nearbyCount() * SMALLEST;
    }
  }

  private static int nearbyCount() {
    int count = 0;
    for (int i = 0; i < STRIPES; i++) {
      count += NEARBY.get(i * STRIDE) == null ? 0 : 1;
    }
    return count;
  }

  /**
   * Takes bytes from the budget, freeing idle arenas and then dropped ones if it must.
   *
   * @throws Abort if the budget is spent
   */
  static void reserve(long bytes, Runnable poll) {
    while (true) {
      long spent = SPENT.get();
      if (spent + bytes <= budget) {
        if (SPENT.compareAndSet(spent, spent + bytes)) {
          return;
        }
      } else if (spent - BEING_FREED.get() + bytes <= budget) {
        poll.run();
        LockSupport.parkNanos(Reclaim.POLL_NANOS);
      } else if (freeOneIdle()) {
        poll.run();
      } else if (!Reclaim.makesRoomFor(bytes, poll)) {
        throw refusal("the budget of " + budget + " bytes that all scripts share is spent");
      }
    }
  }

  static void release(long bytes) {
    SPENT.addAndGet(-bytes);
  }

  private static Abort refusal(String cause) {
    REFUSALS.incrementAndGet();
    return new Abort(Abort.Reason.BUDGET, "shared memory limit reached: " + cause);
  }

  /** Returns an arena of zeros. */
  static Arena take(int capacity, Runnable poll) {
    Arena arena = capacity == SMALLEST ? takeNearby() : null;
    if (arena == null) {
      arena = takeShared(capacity);
    }
    return arena == null ? make(capacity, poll) : arena;
  }

  /** Returns one of the smallest arenas, if that takes no lock and none of the budget. */
  static @Nullable Arena takeNearby() {
    return NEARBY.getAndSet(stripe(), null);
  }

  private static @Nullable Arena takeShared(int capacity) {
    synchronized (SHARED) {
      for (Iterator<Arena> idle = SHARED.iterator(); idle.hasNext(); ) {
        Arena arena = idle.next();
        if (arena.capacity() == capacity) {
          idle.remove();
          sharedBytes -= capacity;
          return arena;
        }
      }
      return null;
    }
  }

  private static Arena make(int capacity, Runnable poll) {
    reserve(capacity, poll);
    Allocator source = allocator;
    // The JDK clears all of a buffer at once, and may wait for a collection.
    if (source != Allocator.JDK || !JavaHeap.isLarge(capacity)) {
      return allocate(capacity, source);
    }
    CompletableFuture<Arena> arena = Aside.start(() -> allocate(capacity, bestFor(capacity)));
    try {
      return Aside.await(arena, poll);
    } catch (Abort limit) {
      BEING_FREED.addAndGet(capacity);
      var unused =
          arena
              .thenAccept(Arena::free)
              .whenComplete((done, failure) -> BEING_FREED.addAndGet(-capacity));
      throw limit;
    }
  }

  private static Allocator bestFor(int capacity) {
    Runnable upgrade = allocatorUpgrade;
    if (upgrade != null && capacity >= SLOW_BYTES) {
      upgrade.run();
    }
    return allocator;
  }

  private static Arena allocate(int capacity, Allocator source) {
    try {
      Arena arena = new Arena(capacity, source);
      ARENAS.incrementAndGet();
      ARENA_BYTES.addAndGet(capacity);
      return arena;
    } catch (OutOfMemoryError e) {
      release(capacity);
      throw refusal("the JVM has no room for an arena of " + capacity + " bytes");
    }
  }

  /** Returns whether an arena of this size is worth clearing for the pool. */
  public static boolean pools(int capacity) {
    return capacity <= MAX_POOLED_BYTES / 3;
  }

  /** Frees an arena. The system takes long over a large one, which a limit does not wait for. */
  static void free(Arena arena, Runnable poll) {
    int capacity = arena.capacity();
    if (capacity < SLOW_BYTES) {
      arena.free();
      return;
    }
    BEING_FREED.addAndGet(capacity);
    Aside.attend(
        () -> {
          arena.free();
          BEING_FREED.addAndGet(-capacity);
        },
        poll);
  }

  /** Takes back an arena that its user has cleared. */
  static void give(Arena arena) {
    if (arena.capacity() == SMALLEST && NEARBY.compareAndSet(stripe(), null, arena)) {
      return;
    }
    synchronized (SHARED) {
      SHARED.addFirst(arena);
      sharedBytes += arena.capacity();
      while (sharedBytes > MAX_POOLED_BYTES) {
        freeOldest();
      }
    }
  }

  private static boolean freeOneIdle() {
    synchronized (SHARED) {
      if (!SHARED.isEmpty()) {
        freeOldest();
        return true;
      }
    }
    for (int i = 0; i < STRIPES; i++) {
      Arena arena = NEARBY.getAndSet(i * STRIDE, null);
      if (arena != null) {
        arena.free();
        return true;
      }
    }
    return false;
  }

  private static void freeOldest() {
    Arena oldest = SHARED.removeLast();
    sharedBytes -= oldest.capacity();
    oldest.free();
  }

  static void freed(int capacity) {
    ARENAS.decrementAndGet();
    ARENA_BYTES.addAndGet(-capacity);
    release(capacity);
  }

  @SuppressWarnings("deprecation") // Its replacement, threadId, came after Java 17.
  private static int stripe() {
    return (int) (Thread.currentThread().getId() % STRIPES) * STRIDE;
  }
}
