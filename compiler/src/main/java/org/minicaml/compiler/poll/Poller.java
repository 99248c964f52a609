package org.minicaml.compiler.poll;

/**
 * Counts steps of work, and now and then runs a poll, which may throw to end the compilation. Each
 * loop whose length depends on the script takes a step in each turn.
 */
public final class Poller {
  /** A step takes well under a microsecond, and a poll reads the clock. */
  private static final int STEPS_PER_POLL = 2048;

  private final Runnable poll;
  private int stepsLeft = STEPS_PER_POLL;

  public Poller(Runnable poll) {
    this.poll = poll;
  }

  /** Returns a poller for work that has no deadline. */
  public static Poller idle() {
    return new Poller(
        new Runnable() {
          @Override
          public void run() {}
        });
  }

  public void step() {
    steps(1);
  }

  public void steps(int count) {
    stepsLeft -= count;
    if (stepsLeft <= 0) {
      poll();
    }
  }

  public void poll() {
    stepsLeft = STEPS_PER_POLL;
    poll.run();
  }
}
