package org.minicaml.compiler.types.host;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** Suggests the names that a misspelt one was meant to be. */
public final class Spelling {
  private static final int MAX_SUGGESTIONS = 3;

  /** Longer names get no suggestion, which keeps each comparison cheap. */
  private static final int MAX_LENGTH = 64;

  /**
   * The pairs of characters that one search may compare: a few milliseconds, which nothing polls.
   */
  private static final int MAX_COMPARISONS = 2_000_000;

  private Spelling() {}

  /** Returns one hint that names the closest candidates, or none if none is close. */
  public static List<String> hints(String name, Collection<String> candidates) {
    if (name.isEmpty() || name.length() > MAX_LENGTH) {
      return List.of();
    }
    String lowered = name.toLowerCase(Locale.ROOT);
    int best = name.length() <= 2 ? 0 : name.length() <= 4 ? 1 : name.length() <= 8 ? 2 : 3;
    TreeSet<String> closest = new TreeSet<>();
    int comparisons = 0;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) > best || candidate.equals(name)) {
        continue;
      }
      comparisons += name.length() * candidate.length();
      if (comparisons > MAX_COMPARISONS) {
        break;
      }
      int distance = distance(lowered, candidate.toLowerCase(Locale.ROOT));
      if (distance < best) {
        closest.clear();
        best = distance;
      }
      if (distance == best) {
        closest.add(candidate);
      }
    }
    List<String> shown =
        new ArrayList<>(closest).subList(0, Math.min(closest.size(), MAX_SUGGESTIONS));
    return shown.isEmpty()
        ? List.of()
        : List.of("Did you mean " + String.join(" or ", shown) + "?");
  }

  /** Counts the insertions, deletions, replacements and swaps of neighbours between two words. */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
