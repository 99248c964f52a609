package org.minicaml.compiler.cps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Var;
import org.minicaml.runtime.program.Site;

/** The continuations of a function as they are written, in any order. The first is the entry. */
public final class Graph {
  /** A continuation that is still open. */
  public static final class Draft {
    private final int label;
    private final List<Var> parameters;
    private final List<Cps.Stmt> body = new ArrayList<>();
    private final Site site;
    private Cps.@Nullable Exit exit;

    private Draft(int label, List<Var> parameters, Site site) {
      this.label = label;
      this.parameters = parameters;
      this.site = site;
    }

    public int label() {
      return label;
    }

    public List<Var> parameters() {
      return parameters;
    }

    public void add(Cps.Stmt stmt) {
      body.add(stmt);
    }

    public void addAll(List<Cps.Stmt> stmts) {
      body.addAll(stmts);
    }

    public void end(Cps.Exit last) {
      exit = last;
    }
  }

  private final List<Draft> drafts = new ArrayList<>();

  /** Starts with open copies of a function's continuations, under the same labels. */
  public static Graph outlineOf(Cps.Fun fun) {
    Graph graph = new Graph();
    for (Cps.Cont cont : fun.conts()) {
      graph.open(cont.parameters(), cont.site());
    }
    return graph;
  }

  public Draft open(List<Var> parameters, Site site) {
    Draft draft = new Draft(drafts.size(), parameters, site);
    drafts.add(draft);
    return draft;
  }

  public Draft open(Var... parameters) {
    return open(List.of(parameters), Site.NONE);
  }

  public Draft get(int label) {
    return drafts.get(label);
  }

  /** Returns the continuations that the entry reaches, relabelled in reverse postorder. */
  public List<Cps.Cont> finish() {
    int[] order = postorder();
    int[] labels = new int[drafts.size()];
    for (int i = 0; i < order.length; i++) {
      labels[order[i]] = order.length - 1 - i;
    }
    IntUnaryOperator relabel = label -> label < 0 ? label : labels[label];
    List<Cps.Cont> conts = new ArrayList<>(order.length);
    for (int i = order.length - 1; i >= 0; i--) {
      Draft draft = drafts.get(order[i]);
      Cps.Exit exit = Objects.requireNonNull(draft.exit);
      conts.add(
          new Cps.Cont(draft.parameters, draft.body, exit.with(exit.atoms(), relabel), draft.site));
    }
    return conts;
  }

  private int[] postorder() {
    int[][] targets = new int[drafts.size()][];
    int[] remaining = new int[drafts.size()];
    int[] path = new int[drafts.size()];
    int[] order = new int[drafts.size()];
    int depth = 1;
    int count = 0;
    while (depth > 0) {
      int label = path[depth - 1];
      if (targets[label] == null) {
        targets[label] = Objects.requireNonNull(drafts.get(label).exit).targets();
        remaining[label] = targets[label].length;
      }
      if (remaining[label] == 0) {
        order[count++] = label;
        depth--;
      } else {
        int next = targets[label][--remaining[label]];
        if (next >= 0 && targets[next] == null) {
          path[depth++] = next;
        }
      }
    }
    return Arrays.copyOf(order, count);
  }
}
