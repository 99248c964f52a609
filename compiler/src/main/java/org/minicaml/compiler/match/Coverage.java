package org.minicaml.compiler.match;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.poll.Poller;

/**
 * Finds the values that no clause matches and the clauses that match no value, by reading them off
 * the whole decision tree. The question is NP-hard, so the matches of one script share a budget,
 * and one that would overdraw it goes unchecked.
 */
public final class Coverage {
  /** Shared by all the matches of a script: about a tenth of a second. */
  private static final long SPARE_STEPS = 1_000_000;

  /** What each node of a pattern adds to the budget. */
  private static final int STEPS_PER_NODE = 50;

  private static final int MAX_DEPTH = 200;

  /**
   * The findings on one match.
   *
   * @param missing a pattern for values that no clause is sure to match, if there are any
   * @param guarded whether a clause with a guard might match those values
   * @param unused the indices of the clauses that are never chosen
   */
  public record Report(@Nullable String missing, boolean guarded, List<Integer> unused) {}

  private final Poller poller;
  private long budget = SPARE_STEPS;

  public Coverage(Poller poller) {
    this.poller = poller;
  }

  /** Returns the findings, or null if the match is too complex. */
  public @Nullable Report check(List<Clause> clauses) {
    DecisionTree tree =
        DecisionTree.of(
            clauses,
            budget + STEPS_PER_NODE * MatchCompiler.size(clauses, poller),
            MAX_DEPTH,
            poller);
    budget = Math.min(tree.budgetLeft(), SPARE_STEPS);
    if (!tree.isComplete()) {
      return null;
    }
    List<Integer> unused = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      if (tree.leaves(i) == 0) {
        unused.add(i);
      }
    }
    MissingCase missing = tree.canFail() ? MissingCase.of(tree) : null;
    return missing == null
        ? new Report(null, false, unused)
        : new Report(missing.toString(), missing.isGuarded(), unused);
  }
}
