package org.minicaml.runtime.program;

import java.util.ArrayList;
import java.util.List;

/** Orders moves that are meant to happen at once. Places are numbers, which the user interprets. */
public final class ParallelMove {
  /** Copies one place to another. */
  public record Move(int target, int source) {}

  private final List<Move> pending = new ArrayList<>();

  /** Adds a move. No two may have the same target. */
  public void add(int target, int source) {
    if (target != source) {
      pending.add(new Move(target, source));
    }
  }

  /** Returns the moves in an order that reads each place before writing it. */
  public List<Move> sequence(int temporary) {
    List<Move> ordered = new ArrayList<>(pending.size() + 1);
    while (!pending.isEmpty()) {
      int before = ordered.size();
      for (int i = pending.size() - 1; i >= 0; i--) {
        if (!isRead(pending.get(i).target())) {
          ordered.add(pending.remove(i));
        }
      }
      if (ordered.size() == before) {
        // Only cycles are left; setting one value aside opens one of them.
        Move broken = pending.get(0);
        ordered.add(new Move(temporary, broken.source()));
        pending.set(0, new Move(broken.target(), temporary));
      }
    }
    return ordered;
  }

  private boolean isRead(int place) {
    for (int i = 0; i < pending.size(); i++) {
      if (pending.get(i).source() == place) {
        return true;
      }
    }
    return false;
  }
}
