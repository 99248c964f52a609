package org.minicaml.compiler.types.core;

import org.minicaml.compiler.poll.Poller;

/** Counts the work of one check, so that no script can keep it busy or fill the Java heap. */
public final class Effort {
  /** About twelve times what an ordinary script of 10,000 lines needs: under a second of work. */
  public static final long MAX_STEPS = 15_000_000;

  /** Making a node costs more than visiting one, since it stays in memory. */
  private static final int STEPS_PER_NODE = 12;

  private static final int STEPS_PER_CHECK = 20_000;

  private final Poller poller;
  private long steps;
  private long nextCheck = STEPS_PER_CHECK;
  private int marks;

  public Effort(Poller poller) {
    this.poller = poller;
  }

  /** Returns the poller, for work that is linear in the source and so needs no limit. */
  public Poller poller() {
    return poller;
  }

  public void step() {
    spend(1);
  }

  public void allocate(int nodes) {
    spend((long) nodes * STEPS_PER_NODE);
  }

  public void spend(long count) {
    steps += count;
    if (steps >= nextCheck) {
      if (steps > MAX_STEPS) {
        throw new TooComplex(
            "The types and modules of this script are too large: checking them passes the limit of "
                + MAX_STEPS
                + " steps");
      }
      nextCheck = steps + STEPS_PER_CHECK;
    }
    poller.steps((int) count);
  }

  public long steps() {
    return steps;
  }

  /** Returns a number with which one walk can mark the nodes that it has seen. */
  int newMark() {
    return ++marks;
  }
}
