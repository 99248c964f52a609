package org.minicaml.compiler.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.match.Decision.Binding;

/** A clause that may still match: what it has yet to test, from left to right, and has bound. */
record Row(int clause, List<Goal> goals, @Nullable Binding bindings) {

  /** The value at a place must match a test or an or-pattern. */
  record Goal(Place place, Pattern pattern) {}

  static Row of(int clause, Place root, Pattern pattern) {
    return new Row(clause, List.of(new Goal(root, pattern)), null).refine(0, pattern);
  }

  /** Returns the index of the goal at a place, or -1. */
  int goalAt(Place place) {
    for (int i = 0; i < goals.size(); i++) {
      if (goals.get(i).place() == place) {
        return i;
      }
    }
    return -1;
  }

  /** Returns this row with another pattern for one goal. */
  Row refine(int goal, Pattern pattern) {
    return replace(goal, List.of(new Goal(goals.get(goal).place(), pattern)));
  }

  /** Returns this row once a goal's head is found. New places are added to {@code parts}. */
  Row descend(int goal, Map<Integer, Place> parts) {
    Goal met = goals.get(goal);
    List<Goal> inner = new ArrayList<>();
    for (Pattern.Argument argument : ((Pattern.Test) met.pattern()).arguments()) {
      Place place = parts.get(argument.part().position());
      if (place == null) {
        place = new Place(met.place(), argument.part());
        parts.put(argument.part().position(), place);
      }
      inner.add(new Goal(place, argument.pattern()));
    }
    return replace(goal, inner);
  }

  private Row replace(int goal, List<Goal> replacements) {
    List<Goal> remaining = new ArrayList<>(goals.subList(0, goal));
    Binding bound = bindings;
    for (Goal replacement : replacements) {
      Pattern pattern = replacement.pattern();
      while (pattern instanceof Pattern.Bind bind) {
        bound = new Binding(bind.variable(), replacement.place(), bound);
        pattern = bind.pattern();
      }
      if (!(pattern instanceof Pattern.Any)) {
        remaining.add(new Goal(replacement.place(), pattern));
      }
    }
    remaining.addAll(goals.subList(goal + 1, goals.size()));
    return new Row(clause, remaining, bound);
  }
}
