package org.minicaml.engine.run;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Source;

/**
 * A value in a {@link Store}. It is kept until its owner releases it or, once it has been shared
 * with the host, until Java collects this object.
 */
public final class Slot {
  private static final int OWNED = 0;
  private static final int SHARED = 1;
  private static final int RELEASED = 2;
  private static final AtomicIntegerFieldUpdater<Slot> STATE =
      AtomicIntegerFieldUpdater.newUpdater(Slot.class, "state");

  final Store store;
  final int index;

  /** The script that made the value, for the excerpts in error messages. */
  final Source source;

  /** Whether the store's snapshot has the value, and no script can change anything through it. */
  volatile boolean constant;

  /** Set if the value went to a host function, which may call it from any thread meanwhile. */
  volatile @Nullable WeakReference<HostCalls> lender;

  private volatile int state = OWNED;

  Slot(Store store, int index, Source source) {
    this.store = store;
    this.index = index;
    this.source = source;
  }

  public Source source() {
    return source;
  }

  /** Makes the value outlive its owner. Returns false if it is too late. */
  boolean share() {
    return STATE.compareAndSet(this, OWNED, SHARED) || state == SHARED;
  }

  public void release() {
    STATE.compareAndSet(this, OWNED, RELEASED);
  }

  public boolean isReleased() {
    return state == RELEASED;
  }
}
