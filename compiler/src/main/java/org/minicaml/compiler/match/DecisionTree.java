package org.minicaml.compiler.match;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.match.Decision.Branch;
import org.minicaml.compiler.poll.Poller;

/**
 * Builds the decision tree of some clauses, within a budget, by always testing what the first row
 * needs next (Maranget, "Compiling pattern matching to good decision trees").
 *
 * <p>A tree tests no place twice, and says exactly which values and clauses are left over. But it
 * can be exponentially large, so building gives up when the budget is spent.
 */
final class DecisionTree {
  private static final int CHARACTERS = 256;

  /** However large the patterns, one tree takes no more than about a tenth of a second. */
  private static final long MAX_STEPS = 1_000_000;

  final Place root = new Place();

  private final List<Clause> clauses;
  private final int[] leaves;
  private final int maxDepth;
  private final Poller poller;
  private long budget;
  private int failures;
  private boolean tooDeep;
  private Decision decision = Decision.FAIL;

  private DecisionTree(List<Clause> clauses, long budget, int maxDepth, Poller poller) {
    this.clauses = clauses;
    this.leaves = new int[clauses.size()];
    this.budget = Math.min(budget, MAX_STEPS);
    this.maxDepth = maxDepth;
    this.poller = poller;
  }

  /** Builds a tree in at most about {@code budget} steps. Ask it whether it {@link #isComplete}. */
  static DecisionTree of(List<Clause> clauses, long budget, int maxDepth, Poller poller) {
    DecisionTree tree = new DecisionTree(clauses, budget, maxDepth, poller);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      poller.step();
      rows.add(Row.of(i, tree.root, clauses.get(i).pattern()));
    }
    tree.decision = tree.decide(rows, 0);
    return tree;
  }

  boolean isComplete() {
    return budget >= 0 && !tooDeep;
  }

  long budgetLeft() {
    return Math.max(budget, 0);
  }

  Decision decision() {
    return decision;
  }

  /** Returns how many leaves choose a clause. */
  int leaves(int clause) {
    return leaves[clause];
  }

  boolean canFail() {
    return failures > 0;
  }

  private void spend(int steps) {
    budget -= steps;
    poller.steps(steps);
  }

  private Decision decide(List<Row> rows, int depth) {
    poller.step();
    tooDeep |= depth > maxDepth;
    if (rows.isEmpty() || !isComplete()) {
      failures++;
      return Decision.FAIL;
    }
    Row first = rows.get(0);
    if (first.goals().isEmpty()) {
      return choose(first, rows, depth);
    }
    Place place = first.goals().get(0).place();
    List<Row> expanded = new ArrayList<>(rows.size());
    for (Row row : rows) {
      expandAlternatives(row, place, expanded);
    }
    return expanded.get(0).goalAt(place) < 0
        ? decide(expanded, depth + 1)
        : test(place, expanded, depth);
  }

  private Decision choose(Row first, List<Row> rows, int depth) {
    leaves[first.clause()]++;
    spend(clauses.get(first.clause()).variables().size());
    if (isSure(first)) {
      return new Decision.Leaf(first.clause(), first.bindings(), null);
    }
    // A guard is tried once, not once for each alternative that matches.
    int next = 1;
    while (next < rows.size() && rows.get(next).clause() == first.clause()) {
      next++;
    }
    Decision otherwise = decide(rows.subList(next, rows.size()), depth + 1);
    return new Decision.Leaf(first.clause(), first.bindings(), otherwise);
  }

  private boolean isSure(Row row) {
    return row.goals().isEmpty() && clauses.get(row.clause()).guard() == null;
  }

  private void expandAlternatives(Row row, Place place, List<Row> expanded) {
    spend(1 + row.goals().size());
    int goal = row.goalAt(place);
    if (goal >= 0 && budget >= 0 && row.goals().get(goal).pattern() instanceof Pattern.Or or) {
      for (Pattern alternative : or.alternatives()) {
        expandAlternatives(row.refine(goal, alternative), place, expanded);
      }
    } else {
      expanded.add(row);
    }
  }

  private Decision test(Place place, List<Row> rows, int depth) {
    if (!isComplete()) {
      return Decision.FAIL;
    }
    Map<Object, Group> groups = groups(place, rows);
    List<Group> open = new ArrayList<>(groups.values());
    Group others = new Group(open.get(0).head);
    boolean exhaustive = coverAllValues(open);
    if (!exhaustive) {
      open.add(others);
    }
    for (int i = 0; i < rows.size() && budget >= 0; i++) {
      Row row = rows.get(i);
      int goal = row.goalAt(place);
      if (goal < 0) {
        open = addToAll(open, row);
      } else if (headOf(row, goal).isAlike(others.head)) {
        distribute(row, goal, groups, others);
      }
    }
    List<Branch> branches = new ArrayList<>(groups.size());
    for (Group group : groups.values()) {
      branches.add(new Branch(group.head, group.parts, decide(group.rows, depth + 1)));
    }
    return new Decision.Choice(place, branches, exhaustive ? null : decide(others.rows, depth + 1));
  }

  /** Adds a row to each group, and returns those that can still use more. */
  private List<Group> addToAll(List<Group> groups, Row row) {
    List<Group> open = new ArrayList<>(groups.size());
    for (Group group : groups) {
      group.add(row);
      if (!group.settled) {
        open.add(group);
      }
    }
    return open;
  }

  private void distribute(Row row, int goal, Map<Object, Group> groups, Group others) {
    Head head = headOf(row, goal);
    if (head instanceof Head.Range range && range.first() < range.last()) {
      for (long first = range.first(); first <= range.last(); first++) {
        addDescended(groups.get(first), row, goal);
      }
    } else if (groups.containsKey(head.key())) {
      addDescended(groups.get(head.key()), row, goal);
    } else {
      // Exceptions are tested one at a time, because two names may stand for one of them.
      Group tested = groups.values().iterator().next();
      if (((Head.Raised) head).mayAlias((Head.Raised) tested.head)) {
        tested.add(row);
      }
      others.add(row);
    }
  }

  private static void addDescended(@Nullable Group group, Row row, int goal) {
    if (group != null && !group.settled) {
      group.add(row.descend(goal, group.parts));
    }
  }

  /** Returns an empty group for each head that the test at a place tells apart, by its key. */
  private Map<Object, Group> groups(Place place, List<Row> rows) {
    Map<Object, Group> groups = new LinkedHashMap<>();
    List<Head.Range> ranges = new ArrayList<>();
    Head first = headOf(rows.get(0), rows.get(0).goalAt(place));
    for (Row row : rows) {
      poller.step();
      int goal = row.goalAt(place);
      if (goal < 0 || !headOf(row, goal).isAlike(first)) {
        continue;
      }
      Head head = headOf(row, goal);
      if (head instanceof Head.Range range && range.character()) {
        ranges.add(range);
      } else if (!groups.containsKey(head.key())) {
        groups.put(head.key(), new Group(head));
      }
      if (head.kind() == Head.Kind.EXCEPTION) {
        break;
      }
    }
    for (Head.Range range : disjoint(ranges)) {
      groups.put(range.key(), new Group(range));
    }
    return groups;
  }

  /**
   * Cuts ranges of characters into the pieces that each lie inside or outside every one of them.
   */
  private static List<Head.Range> disjoint(List<Head.Range> ranges) {
    if (ranges.size() <= 1) {
      return ranges;
    }
    int[] depthChange = new int[CHARACTERS + 1];
    TreeSet<Integer> bounds = new TreeSet<>();
    for (Head.Range range : ranges) {
      depthChange[(int) range.first()]++;
      depthChange[(int) range.last() + 1]--;
      bounds.add((int) range.first());
      bounds.add((int) range.last() + 1);
    }
    List<Head.Range> pieces = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int bound : bounds) {
      if (depth > 0) {
        pieces.add(new Head.Range(start, bound - 1, true));
      }
      depth += depthChange[bound];
      start = bound;
    }
    return pieces;
  }

  private static boolean coverAllValues(List<Group> groups) {
    Head first = groups.get(0).head;
    if (first instanceof Head.Constructor constructor) {
      Family family = constructor.family();
      return family.isClosed()
          && groups.size() >= family.members().size()
          && hasAll(groups, family);
    }
    if (first instanceof Head.Range firstRange && firstRange.character()) {
      long covered = 0;
      for (Group group : groups) {
        Head.Range range = (Head.Range) group.head;
        covered += range.last() - range.first() + 1;
      }
      return covered == CHARACTERS;
    }
    return first.isAlone();
  }

  /**
   * A pattern may name a tag that its closed type turned out not to have, so counting is not
   * enough.
   */
  private static boolean hasAll(List<Group> groups, Family family) {
    if (!family.isPolymorphic()) {
      return true;
    }
    Set<Object> present = new HashSet<>();
    for (Group group : groups) {
      present.add(group.head.key());
    }
    for (Family.Member member : family.members()) {
      if (!present.contains(member.key())) {
        return false;
      }
    }
    return true;
  }

  private static Head headOf(Row row, int goal) {
    return ((Pattern.Test) row.goals().get(goal).pattern()).head();
  }

  /** The rows that remain when a test finds one head. */
  private final class Group {
    final Head head;
    final Map<Integer, Place> parts = new LinkedHashMap<>();
    final List<Row> rows = new ArrayList<>();

    /** Whether a row is sure to match, so that those after it do not matter. */
    boolean settled;

    Group(Head head) {
      this.head = head;
    }

    void add(Row row) {
      if (!settled) {
        spend(1 + row.goals().size());
        rows.add(row);
        settled = isSure(row);
      }
    }
  }
}
