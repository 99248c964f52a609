package org.minicaml.compiler.cps;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.minicaml.compiler.poll.Poller;

/** Puts the continuations of a function in the order that {@link Cps} requires. */
public final class Ordering {
  private Ordering() {}

  /** Returns the continuations that the first reaches, relabelled in reverse postorder. */
  public static List<Cps.Cont> of(List<Cps.Cont> conts, Poller poller) {
    if (conts.size() == 1) {
      return conts;
    }
    int[] labels = new int[conts.size()];
    int reached = numberInPostorder(conts, labels, poller);
    IntUnaryOperator relabel = label -> label < 0 ? label : reached - labels[label];
    Cps.Cont[] ordered = new Cps.Cont[reached];
    for (int label = 0; label < labels.length; label++) {
      poller.step();
      if (labels[label] > 0) {
        Cps.Cont cont = conts.get(label);
        ordered[relabel.applyAsInt(label)] =
            cont.with(cont.body(), cont.exit().with(cont.exit().atoms(), relabel));
      }
    }
    return Arrays.asList(ordered);
  }

  /** Numbers from 1 what the entry reaches, and returns how many that is. */
  private static int numberInPostorder(List<Cps.Cont> conts, int[] numbers, Poller poller) {
    int[] taken = new int[conts.size()];
    int[] path = new int[conts.size()];
    int depth = 1;
    int count = 0;
    while (depth > 0) {
      poller.step();
      int label = path[depth - 1];
      Cps.Exit exit = conts.get(label).exit();
      int index = exit.edges() - ++taken[label];
      if (index < 0) {
        numbers[label] = ++count;
        depth--;
      } else {
        int next = exit.edge(index);
        if (next >= 0 && taken[next] == 0) {
          path[depth++] = next;
        }
      }
    }
    return count;
  }
}
