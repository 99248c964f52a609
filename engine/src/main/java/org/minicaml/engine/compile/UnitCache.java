package org.minicaml.engine.compile;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Weigher;
import com.github.benmanes.caffeine.cache.stats.ConcurrentStatsCounter;
import com.github.benmanes.caffeine.cache.stats.StatsCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.compiler.source.Source;
import org.minicaml.engine.run.Failures;
import org.minicaml.runtime.Abort;

/**
 * Keeps compiled scripts, up to a weight in bytes. Threads that want the same new script wait for
 * one of them to compile it. They wait on a lock of its own: blocking inside Caffeine's loader
 * would pin a virtual thread, and hold up other keys.
 *
 * <p>Starting Caffeine takes as long as compiling a first script, and one script needs no eviction.
 * So it starts with the second, or when meters want it.
 */
public final class UnitCache implements Units, Supplier<Cache<?, ?>> {
  /** How many compilations of one text are kept, for scopes with different definitions. */
  private static final int MAX_VARIANTS = 8;

  private final Units compiler;
  private final StatsCounter statistics = new ConcurrentStatsCounter();
  private volatile ConcurrentMap<Key, Entry> entries = new ConcurrentHashMap<>();
  private volatile @Nullable Cache<Key, Entry> cache;
  private volatile long maxBytes;

  public UnitCache(Units compiler, long maxBytes) {
    this.compiler = compiler;
    this.maxBytes = maxBytes;
  }

  /** Returns Caffeine's cache, and starts it if need be. */
  @Override
  public synchronized Cache<?, ?> get() {
    Cache<Key, Entry> started = cache;
    if (started == null) {
      started = Plumbing.start(statistics, maxBytes);
      started.putAll(entries);
      entries = started.asMap();
      cache = started;
    }
    return started;
  }

  synchronized void resize(long bytes) {
    if (bytes != maxBytes) {
      maxBytes = bytes;
      get().policy().eviction().orElseThrow().setMaximum(bytes);
    }
  }

  private Entry entry(Key key) {
    if (cache == null) {
      synchronized (this) {
        if (cache == null && (entries.isEmpty() || entries.containsKey(key))) {
          return entry(entries, key);
        }
      }
      get();
    }
    return entry(entries, key);
  }

  private static Entry entry(ConcurrentMap<Key, Entry> map, Key key) {
    Entry fresh = new Entry();
    Entry raced = map.putIfAbsent(key, fresh);
    return raced == null ? fresh : raced;
  }

  @Override
  public Unit get(Key key, Definitions definitions, Inputs inputs, long timeoutNanos)
      throws MiniCamlException {
    Unit unit = find(key, definitions);
    return unit != null ? unit : compileOnce(key, definitions, inputs, timeoutNanos);
  }

  @Override
  public @Nullable Unit find(Key key, Definitions definitions) {
    Entry entry = entries.get(key);
    Unit unit = entry == null ? null : entry.find(definitions);
    if (unit != null) {
      statistics.recordHits(1);
    }
    return unit;
  }

  private Unit compileOnce(Key key, Definitions definitions, Inputs inputs, long timeoutNanos)
      throws MiniCamlException {
    Entry entry = entry(key);
    long start = System.nanoTime();
    lock(entry, key, timeoutNanos);
    try {
      Unit unit = entry.find(definitions);
      if (unit != null) {
        statistics.recordHits(1);
        return unit;
      }
      statistics.recordMisses(1);
      unit = compiler.get(key, definitions, inputs, timeoutNanos - (System.nanoTime() - start));
      entry.add(unit);
      if (unit.weight() > maxBytes / MAX_VARIANTS) {
        get();
      }
      entries.put(key, entry); // To be weighed again.
      return unit;
    } finally {
      if (entry.variants.isEmpty()) {
        entries.remove(key, entry);
      }
      entry.lock.unlock();
    }
  }

  private static void lock(Entry entry, Key key, long timeoutNanos) throws MiniCamlException {
    Abort abort;
    try {
      if (entry.lock.tryLock() || entry.lock.tryLock(timeoutNanos, TimeUnit.NANOSECONDS)) {
        return;
      }
      abort = new Abort(Abort.Reason.TIME, "time limit reached while the script was compiling");
    } catch (InterruptedException e) {
      abort = Failures.interrupted();
    }
    throw Failures.stopped(Source.of(key.name(), key.source()).span(0, 0), abort);
  }

  static final class Entry {
    final ReentrantLock lock = new ReentrantLock();
    volatile List<Unit> variants = List.of();

    @Nullable Unit find(Definitions definitions) {
      List<Unit> known = variants;
      for (int i = 0; i < known.size(); i++) {
        if (known.get(i).fits(definitions)) {
          return known.get(i);
        }
      }
      return null;
    }

    void add(Unit unit) {
      List<Unit> known = variants;
      List<Unit> more = new ArrayList<>(List.of(unit));
      more.addAll(known.subList(0, Math.min(known.size(), MAX_VARIANTS - 1)));
      variants = List.copyOf(more);
    }
  }

  /** What Caffeine takes as three lambdas, each of which would cost a cold start a millisecond. */
  private record Plumbing(StatsCounter statistics)
      implements Weigher<Key, Entry>, Executor, Supplier<StatsCounter> {
    static Cache<Key, Entry> start(StatsCounter statistics, long maxBytes) {
      Plumbing plumbing = new Plumbing(statistics);
      return Caffeine.newBuilder()
          .maximumWeight(maxBytes)
          .weigher(plumbing)
          .executor(plumbing)
          .recordStats(plumbing)
          .build();
    }

    @Override
    public int weigh(Key key, Entry entry) {
      long bytes = 0;
      for (Unit unit : entry.variants) {
        bytes += unit.weight();
      }
      return (int) Math.min(bytes, Integer.MAX_VALUE);
    }

    /** Upkeep runs on the caller's thread, so the cache starts none. */
    @Override
    public void execute(Runnable upkeep) {
      upkeep.run();
    }

    @Override
    public StatsCounter get() {
      return statistics;
    }
  }
}
