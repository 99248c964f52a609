package org.minicaml.jit.allocation;

import java.util.List;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.Rep;

/** Where arguments and results travel: words and floats each in their registers, in order. */
final class Convention {
  private Convention() {}

  static int[] registers(List<? extends Operand> operands) {
    int[] registers = new int[operands.size()];
    int words = Assignment.first(Rep.WORD);
    int floats = Assignment.first(Rep.FLOAT);
    for (int i = 0; i < registers.length; i++) {
      registers[i] = operands.get(i).rep() == Rep.FLOAT ? floats++ : words++;
    }
    return registers;
  }

  /** Returns the state at a label that is entered with these parameters and nothing else. */
  static Assignment onEntry(List<Local> parameters) {
    Assignment state = new Assignment();
    int[] registers = registers(parameters);
    for (int i = 0; i < registers.length; i++) {
      state.put(registers[i], parameters.get(i), true, false);
    }
    return state;
  }
}
