package org.minicaml.jit.allocation;

import org.minicaml.runtime.program.Operand;

/**
 * The instructions that the allocator needs from a back end. A location is the number of a
 * register, {@link #SCRATCH}, or a {@link #slot}.
 */
public interface Mover {
  /** A register that is never allocated. */
  int SCRATCH = Assignment.REGISTERS;

  static int slot(int number) {
    return SCRATCH + number;
  }

  void move(int target, int source);

  void loadConstant(int target, Operand constant);

  /** Confines the offset in a register to the arena. */
  void mask(int register);
}
