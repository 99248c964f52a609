package org.minicaml.compiler.cps;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Site;

/** The continuations of a function as they are written, in any order. The first is the entry. */
public final class Graph {
  /** A continuation that is still open. */
  public static final class Draft {
    private final int label;
    private final List<Var> parameters;
    private final List<Cps.Stmt> body = new ArrayList<>(0);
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
  private final Poller poller;

  public Graph(Poller poller) {
    this.poller = poller;
  }

  /** Starts with open copies of a function's continuations, under the same labels. */
  public static Graph outlineOf(Cps.Fun fun, Poller poller) {
    Graph graph = new Graph(poller);
    for (Cps.Cont cont : fun.conts()) {
      graph.open(cont.parameters(), cont.site());
    }
    return graph;
  }

  public Draft open(List<Var> parameters, Site site) {
    poller.step();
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
    List<Cps.Cont> conts = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      poller.steps(1 + draft.body.size());
      conts.add(
          new Cps.Cont(
              draft.parameters, draft.body, Objects.requireNonNull(draft.exit), draft.site));
    }
    return Ordering.of(conts, poller);
  }
}
