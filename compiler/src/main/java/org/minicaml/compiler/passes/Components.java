package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.poll.Poller;

/** Splits a recursive group into its strongly connected components (Kosaraju). */
final class Components {
  private final Poller poller;
  private final List<Cps.Fun> group = new ArrayList<>();
  private final List<List<Integer>> mentions = new ArrayList<>();
  private final List<List<Integer>> mentionedBy = new ArrayList<>();

  /** Starts on a group of some size, whose members are then given in order. */
  Components(int size, Poller poller) {
    this.poller = poller;
    for (int i = 0; i < size; i++) {
      mentions.add(new ArrayList<>());
      mentionedBy.add(new ArrayList<>());
    }
  }

  /** Notes that the member that is added next mentions a member. Later mentions do not count. */
  void mention(int used) {
    if (group.size() < mentions.size()) {
      mentions.get(group.size()).add(used);
      mentionedBy.get(used).add(group.size());
    }
  }

  void add(Cps.Fun member) {
    group.add(member);
  }

  /** Returns groups of which each mentions only itself and earlier ones. */
  List<Cps.Fix> split() {
    List<Integer> order = new ArrayList<>();
    boolean[] seen = new boolean[group.size()];
    for (int i = 0; i < group.size(); i++) {
      order.addAll(postorder(i, mentionedBy, seen));
    }
    Collections.reverse(order);

    List<Cps.Fix> components = new ArrayList<>();
    seen = new boolean[group.size()];
    for (int root : order) {
      poller.step();
      List<Integer> members = postorder(root, mentions, seen);
      Collections.sort(members);
      List<Cps.Fun> functions = new ArrayList<>();
      for (int member : members) {
        functions.add(group.get(member));
      }
      if (!functions.isEmpty()) {
        components.add(
            new Cps.Fix(functions, members.size() > 1 || mentions.get(root).contains(root)));
      }
    }
    return components;
  }

  private record Visit(int node, Iterator<Integer> edges) {}

  private List<Integer> postorder(int root, List<List<Integer>> edges, boolean[] seen) {
    List<Integer> order = new ArrayList<>();
    Deque<Visit> path = new ArrayDeque<>();
    if (!seen[root]) {
      seen[root] = true;
      path.push(new Visit(root, edges.get(root).iterator()));
    }
    while (!path.isEmpty()) {
      poller.step();
      if (!path.element().edges().hasNext()) {
        order.add(path.pop().node());
        continue;
      }
      int next = path.element().edges().next();
      if (!seen[next]) {
        seen[next] = true;
        path.push(new Visit(next, edges.get(next).iterator()));
      }
    }
    return order;
  }
}
