package org.minicaml.runtime.machine;

import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.program.Program;

/** A program as the machine runs it. It is kept with the program. */
public final class Graph {
  /** Where each label's code starts. */
  final Node[] labels;

  /** The fuel that each function has spent on the machine. Threads race on it, harmlessly. */
  final int[] heat;

  private Graph(Program program, Runnable poll) {
    this.labels = Encoder.encode(program, poll);
    this.heat = new int[program.functions().size()];
  }

  /** Makes a program's graph ahead of its first run, which would not poll meanwhile. */
  public static Graph prepare(Program program, Runnable poll) {
    Graph made = new Graph(program, poll);
    program.keepGraph(made);
    return made;
  }

  static Graph of(Program program) {
    return program.graph() instanceof Graph known ? known : prepare(program, Heap.NO_LIMITS);
  }
}
