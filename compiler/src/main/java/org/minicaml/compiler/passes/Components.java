package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.cps.Cps;

/** Splits a recursive group into its strongly connected components (Kosaraju). */
final class Components {
  private Components() {}

  /** Returns groups of which each mentions only itself and earlier ones. */
  static List<Cps.Fix> of(List<Cps.Fun> group) {
    Map<Atom, Integer> indexes = new HashMap<>();
    List<List<Integer>> mentions = new ArrayList<>();
    List<List<Integer>> mentionedBy = new ArrayList<>();
    for (Cps.Fun fun : group) {
      indexes.put(fun.name(), indexes.size());
      mentions.add(new ArrayList<>());
      mentionedBy.add(new ArrayList<>());
    }
    for (int i = 0; i < group.size(); i++) {
      int user = i;
      Walk.atoms(
          group.get(i),
          atom -> {
            Integer used = indexes.get(atom);
            if (used != null) {
              mentions.get(user).add(used);
              mentionedBy.get(used).add(user);
            }
          });
    }

    List<Integer> order = new ArrayList<>();
    boolean[] seen = new boolean[group.size()];
    for (int i = 0; i < group.size(); i++) {
      order.addAll(postorder(i, mentionedBy, seen));
    }
    Collections.reverse(order);

    List<Cps.Fix> components = new ArrayList<>();
    seen = new boolean[group.size()];
    for (int root : order) {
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

  private static List<Integer> postorder(int root, List<List<Integer>> edges, boolean[] seen) {
    List<Integer> order = new ArrayList<>();
    Deque<Visit> path = new ArrayDeque<>();
    if (!seen[root]) {
      seen[root] = true;
      path.push(new Visit(root, edges.get(root).iterator()));
    }
    while (!path.isEmpty()) {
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
