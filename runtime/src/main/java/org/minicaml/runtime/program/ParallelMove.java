package org.minicaml.runtime.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Orders moves that are meant to happen at once. Places are numbers, which the user interprets. */
public final class ParallelMove {
  /** Copies one place to another. */
  public record Move(int target, int source) {}

  private final List<Move> moves = new ArrayList<>();

  /** The moves that are still to be made, by their targets. */
  private final Map<Integer, Move> pending = new HashMap<>();

  /** How many of those read each place. */
  private final Map<Integer, Integer> readers = new HashMap<>();

  /** Adds a move. No two may have the same target. */
  public void add(int target, int source) {
    if (target != source) {
      Move move = new Move(target, source);
      moves.add(move);
      pending.put(target, move);
      readers.put(source, readers.getOrDefault(source, 0) + 1);
    }
  }

  /** Returns the moves in an order that reads each place before writing it, in linear time. */
  public List<Move> sequence(int temporary) {
    List<Move> ordered = new ArrayList<>(moves.size() + 1);
    for (int i = moves.size() - 1; i >= 0; i--) {
      fill(moves.get(i).target(), ordered);
    }
    // Only cycles are left; setting one value aside opens each.
    for (Move move : moves) {
      if (pending.remove(move.target()) != null) {
        ordered.add(new Move(temporary, move.source()));
        readers.remove(move.source());
        fill(move.source(), ordered);
        ordered.add(new Move(move.target(), temporary));
      }
    }
    return ordered;
  }

  /**
   * Makes the move into a place if nothing still reads it, then the one into its source, and on.
   */
  private void fill(int place, List<Move> ordered) {
    Move move = pending.get(place);
    while (move != null && readers.getOrDefault(move.target(), 0) == 0) {
      ordered.add(move);
      pending.remove(move.target());
      readers.put(move.source(), readers.getOrDefault(move.source(), 0) - 1);
      move = pending.get(move.source());
    }
  }
}
