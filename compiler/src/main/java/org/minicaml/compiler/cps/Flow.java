package org.minicaml.compiler.cps;

import java.util.List;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.poll.Poller;

/** The edges between the continuations of one function. */
public final class Flow {
  private final List<Cps.Cont> conts;
  private final Poller poller;

  /** The sources of all edges, grouped by target. */
  private final int[] sources;

  /** Where each label's group starts, and so where the one before it ends. */
  private final int[] starts;

  public Flow(Cps.Fun fun, Poller poller) {
    this.conts = fun.conts();
    this.poller = poller;
    starts = new int[conts.size() + 1];
    for (Cps.Cont cont : conts) {
      poller.step();
      for (int i = 0; i < cont.exit().edges(); i++) {
        int target = cont.exit().edge(i);
        if (target >= 0) {
          starts[target]++;
        }
      }
    }
    for (int label = 1; label < starts.length; label++) {
      starts[label] += starts[label - 1];
    }
    // Each group is filled from its end, which leaves its entry at its start.
    sources = new int[starts[conts.size()]];
    for (int label = conts.size() - 1; label >= 0; label--) {
      poller.step();
      Cps.Exit exit = conts.get(label).exit();
      for (int i = 0; i < exit.edges(); i++) {
        if (exit.edge(i) >= 0) {
          sources[--starts[exit.edge(i)]] = label;
        }
      }
    }
  }

  /** Returns how many edges lead into a continuation. */
  public int predecessors(int label) {
    return starts[label + 1] - starts[label];
  }

  /** Returns the source of one of those edges. They are in the order of their sources. */
  public int predecessor(int label, int index) {
    return sources[starts[label] + index];
  }

  public boolean isLoopHeader(int label) {
    return predecessors(label) > 0 && predecessor(label, predecessors(label) - 1) >= label;
  }

  /** Returns whether only jumps lead to a continuation, so that its parameters may be changed. */
  public boolean isJoin(int label) {
    for (int i = 0; i < predecessors(label); i++) {
      poller.step();
      if (!(conts.get(predecessor(label, i)).exit() instanceof Cps.Jump)) {
        return false;
      }
    }
    return label > 0;
  }

  /** Returns the atoms that the jumps to a join pass to one of its parameters. */
  public List<Atom> inputs(int join, int parameter) {
    Atom[] inputs = new Atom[predecessors(join)];
    for (int i = 0; i < inputs.length; i++) {
      poller.step();
      inputs[i] = conts.get(predecessor(join, i)).exit().atoms().get(parameter);
    }
    return List.of(inputs);
  }

  /** Returns each label's immediate dominator. One pass suffices, as the graph is reducible. */
  public int[] dominators() {
    int[] dominators = new int[conts.size()];
    // Marks what has been climbed for a label, so that the exits of a chain climb it once in all.
    int[] climbedFor = new int[conts.size()];
    for (int label = 1; label < conts.size(); label++) {
      int common = predecessor(label, 0);
      for (int i = 0; i < predecessors(label); i++) {
        poller.step();
        int source = predecessor(label, i);
        int other = source < label ? source : common;
        while (other != common && climbedFor[other] != label) {
          climbedFor[Math.max(other, common)] = label;
          if (other > common) {
            other = dominators[other];
          } else {
            common = dominators[common];
          }
        }
      }
      dominators[label] = common;
    }
    return dominators;
  }
}
