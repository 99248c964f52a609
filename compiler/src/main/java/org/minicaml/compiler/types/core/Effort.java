package org.minicaml.compiler.types.core;

/** Counts the work of one check, so that no script can keep it busy or fill the Java heap. */
public final class Effort {
  /** About twelve times what an ordinary script of 10,000 lines needs: under a second of work. */
  public static final long MAX_STEPS = 15_000_000;

  /** Making a node costs more than visiting one, since it stays in memory. */
  private static final int STEPS_PER_NODE = 12;

  private static final int STEPS_PER_POLL = 20_000;

  private final Runnable poll;
  private long steps;
  private long nextPoll = STEPS_PER_POLL;
  private int marks;

  /** Makes a counter that runs {@code poll} now and then. */
  public Effort(Runnable poll) {
    this.poll = poll;
  }

  public void step() {
    spend(1);
  }

  public void allocate(int nodes) {
    spend((long) nodes * STEPS_PER_NODE);
  }

  public void spend(long count) {
    steps += count;
    if (steps >= nextPoll) {
      if (steps > MAX_STEPS) {
        throw new TooComplex(
            "The types and modules of this script are too large: checking them passes the limit of "
                + MAX_STEPS
                + " steps");
      }
      nextPoll = steps + STEPS_PER_POLL;
      poll.run();
    }
  }

  public long steps() {
    return steps;
  }

  /** Returns a number with which one walk can mark the nodes that it has seen. */
  int newMark() {
    return ++marks;
  }
}
