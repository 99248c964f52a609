package org.minicaml.runtime.machine;

import java.util.concurrent.locks.LockSupport;
import org.minicaml.runtime.Abort;

/**
 * Counts the fuel, time and output of one evaluation. A tier gets fuel in slices and counts each
 * down by itself; the last slice ends at the limit, so slicing never changes where that is met.
 */
final class Meter implements Runnable {
  /** The clock is read after this much fuel: well under a millisecond, even on the machine. */
  static final int FUEL_PER_CLOCK = 20_000;

  /** A virtual thread gives way after this much. */
  private static final int FUEL_PER_TURN = 2_000_000;

  /** What is left of the slice. It is negative once a tick has overdrawn it. */
  long slice;

  private final Limits limits;
  private final World world;

  private boolean started;
  private long start;
  private long granted;
  private long nextClock = FUEL_PER_CLOCK;
  private long nextTurn = FUEL_PER_TURN;
  private long output;
  private boolean parksNext;

  Meter(Limits limits, World world) {
    this.limits = limits;
    this.world = world;
  }

  long spent() {
    return granted - slice;
  }

  /** Starts a new slice only if this one is overdrawn, or longer than {@code fuel}. */
  void keepWithin(long fuel) {
    if (slice < 0 || slice > fuel) {
      grant(fuel);
    }
  }

  /** Checks the limits, and starts a new slice of at most {@code fuel}. */
  void grant(long fuel) {
    check();
    long spent = spent();
    slice = Math.min(fuel, limits.fuel() - spent);
    granted = spent + slice;
  }

  void charge(long fuel) {
    slice -= Math.min(Math.max(fuel, 0), 1L << 48);
    check();
  }

  void check() {
    long spent = spent();
    if (spent > limits.fuel()) {
      throw new Abort(Abort.Reason.FUEL, "fuel limit of " + limits.fuel() + " exceeded");
    }
    if (spent >= nextClock) {
      nextClock = spent + FUEL_PER_CLOCK;
      checkClock();
      if (spent >= nextTurn) {
        nextTurn = spent + FUEL_PER_TURN;
        giveWayIfVirtual();
      }
    }
  }

  /** Polls, for work that is long and not charged. */
  @Override
  public void run() {
    checkClock();
  }

  void checkClock() {
    if (remainingNanos() <= 0) {
      long millis = limits.timeoutNanos() / 1_000_000;
      throw new Abort(Abort.Reason.TIME, "time limit of " + millis + " ms exceeded");
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new Abort(Abort.Reason.CANCELLED, "the evaluation was interrupted");
    }
    if (world.cancelled()) {
      throw new Abort(Abort.Reason.CANCELLED, "the evaluation was cancelled");
    }
  }

  /**
   * Nothing preempts a virtual thread, and Java 17 has no method that recognises one. A carrier
   * keeps to a queue until that is empty, so scripts that always went back to the same one would
   * starve the threads in the others. Yielding and parking lead to different queues.
   */
  @SuppressWarnings("ThreadPriorityCheck")
  private void giveWayIfVirtual() {
    if (Thread.currentThread().getClass().getName().equals("java.lang.VirtualThread")) {
      parksNext = !parksNext;
      if (parksNext) {
        Thread.yield();
      } else {
        LockSupport.parkNanos(1);
      }
    }
  }

  /**
   * Reading the clock costs as much as a tenth of a small rule. So time counts from the first look
   * at it, which comes after a little fuel and before anything that could block.
   */
  void startClock() {
    if (!started) {
      started = true;
      start = System.nanoTime() - world.nanosSpent();
    }
  }

  long remainingNanos() {
    startClock();
    long timeout = limits.timeoutNanos();
    return timeout == Limits.NONE ? timeout : timeout - (System.nanoTime() - start);
  }

  void chargeOutput(long bytes) {
    output += bytes;
    if (output > limits.outputBytes()) {
      throw new Abort(
          Abort.Reason.OUTPUT, "output limit of " + limits.outputBytes() + " bytes exceeded");
    }
    // The host's writer may be slow, and fuel does not show that.
    nextClock -= FUEL_PER_CLOCK / 16;
  }
}
