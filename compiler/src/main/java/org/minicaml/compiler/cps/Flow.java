package org.minicaml.compiler.cps;

import java.util.ArrayList;
import java.util.List;

/** The edges between the continuations of one function. */
public final class Flow {
  private final List<Cps.Cont> conts;
  private final List<List<Integer>> predecessors;

  public Flow(Cps.Fun fun) {
    conts = fun.conts();
    predecessors = new ArrayList<>(conts.size());
    for (int i = 0; i < conts.size(); i++) {
      predecessors.add(new ArrayList<>(2));
    }
    for (int label = 0; label < conts.size(); label++) {
      for (int target : conts.get(label).exit().targets()) {
        if (target >= 0) {
          predecessors.get(target).add(label);
        }
      }
    }
  }

  /** Returns the sources of the edges into a continuation, in order. */
  public List<Integer> predecessors(int label) {
    return predecessors.get(label);
  }

  public boolean isLoopHeader(int label) {
    List<Integer> sources = predecessors.get(label);
    return !sources.isEmpty() && sources.get(sources.size() - 1) >= label;
  }

  /** Returns whether only jumps lead to a continuation, so that its parameters may be changed. */
  public boolean isJoin(int label) {
    for (int source : predecessors.get(label)) {
      if (conts.get(source).exit().kind() != Cps.Exit.Kind.JUMP) {
        return false;
      }
    }
    return label > 0;
  }

  /** Returns each label's immediate dominator. One pass suffices, as the graph is reducible. */
  public int[] dominators() {
    int[] dominators = new int[conts.size()];
    // Marks what has been climbed for a label, so that the exits of a chain climb it once in all.
    int[] climbedFor = new int[conts.size()];
    for (int label = 1; label < conts.size(); label++) {
      int common = predecessors.get(label).get(0);
      for (int source : predecessors.get(label)) {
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
