package org.minicaml.runtime.machine;

import org.minicaml.runtime.program.Program;

/** A program as the machine runs it. It is made on first use, and kept with the program. */
final class Graph {
  /** Where each label's code starts. */
  final Node[] labels;

  /** The fuel that each function has spent on the machine. Threads race on it, harmlessly. */
  final int[] heat;

  private Graph(Program program) {
    this.labels = Encoder.encode(program);
    this.heat = new int[program.functions().size()];
  }

  static Graph of(Program program) {
    if (program.graph() instanceof Graph known) {
      return known;
    }
    Graph made = new Graph(program);
    program.keepGraph(made);
    return made;
  }
}
