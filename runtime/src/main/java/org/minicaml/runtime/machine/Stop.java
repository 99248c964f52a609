package org.minicaml.runtime.machine;

import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;

/**
 * A place where native code leaves an instruction to the driver. The driver moves the live
 * registers to their slots, which makes the frame the machine's; runs the instruction; moves them
 * back; and goes on at the address.
 */
public final class Stop {
  private static final int MASKED = 1 << 5;
  private static final int SLOT_SHIFT = 6;

  final Function function;
  final Instruction instruction;
  final int[] before;
  final int[] after;
  final long address;

  /** The arrays hold {@linkplain #binding bindings}, and are not copied. */
  public Stop(Function function, Instruction instruction, int[] before, int[] after, long address) {
    this.function = function;
    this.instruction = instruction;
    this.before = before;
    this.after = after;
    this.address = address;
  }

  public Instruction instruction() {
    return instruction;
  }

  public long address() {
    return address;
  }

  /** Returns whether the driver masks a register before the code goes on. */
  public boolean masks(int register) {
    for (int binding : after) {
      if (register(binding) == register && isMasked(binding)) {
        return true;
      }
    }
    return false;
  }

  /** Says that a register holds a slot's local, and whether the code relies on its being masked. */
  public static int binding(int register, int slot, boolean masked) {
    return slot << SLOT_SHIFT | (masked ? MASKED : 0) | register;
  }

  static int register(int binding) {
    return binding & (MASKED - 1);
  }

  static int slot(int binding) {
    return binding >>> SLOT_SHIFT;
  }

  static boolean isMasked(int binding) {
    return (binding & MASKED) != 0;
  }
}
