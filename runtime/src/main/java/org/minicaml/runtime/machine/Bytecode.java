package org.minicaml.runtime.machine;

import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Program;

/** A program as the machine runs it. It is made on first use, and kept with the program. */
final class Bytecode {
  final long[] code;

  /** Where each label's code starts. */
  final int[] labels;

  /** The instructions that the driver may have to run, and the function of each. */
  final Instruction[] stops;

  final Function[] stopOwners;

  /** The fuel that each function has spent on the machine. Threads race on it, harmlessly. */
  final int[] heat;

  Bytecode(long[] code, int[] labels, Instruction[] stops, Function[] stopOwners, int functions) {
    this.code = code;
    this.labels = labels;
    this.stops = stops;
    this.stopOwners = stopOwners;
    this.heat = new int[functions];
  }

  /** Returns the highest slot that may be in use at a stop. */
  int slotsInUse(int stop) {
    Function function = stopOwners[stop];
    return stops[stop].op() == Op.ENTER ? function.parameters().size() : function.slots();
  }

  static Bytecode of(Program program) {
    if (program.bytecode() instanceof Bytecode known) {
      return known;
    }
    Bytecode made = Encoder.encode(program);
    program.keepBytecode(made);
    return made;
  }
}
