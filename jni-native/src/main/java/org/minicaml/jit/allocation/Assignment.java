package org.minicaml.jit.allocation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.machine.Context;
import org.minicaml.runtime.machine.Stop;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Rep;

/** Which local each register holds at one point. A live local that none holds is in its slot. */
public final class Assignment {
  public static final int NONE = -1;
  static final int REGISTERS = Context.WORD_REGISTERS + Context.FLOAT_REGISTERS;

  final @Nullable Local[] holders = new Local[REGISTERS];

  /** The registers whose locals are not in their slots. */
  int dirty;

  /** The registers that are known to hold an offset inside the arena. */
  int masked;

  static int first(Rep rep) {
    return rep == Rep.FLOAT ? Context.WORD_REGISTERS : 0;
  }

  static int end(Rep rep) {
    return rep == Rep.FLOAT ? REGISTERS : Context.WORD_REGISTERS;
  }

  Assignment copy() {
    Assignment copy = new Assignment();
    System.arraycopy(holders, 0, copy.holders, 0, REGISTERS);
    copy.dirty = dirty;
    copy.masked = masked;
    return copy;
  }

  int registerOf(Local local) {
    for (int register = first(local.rep()); register < end(local.rep()); register++) {
      if (holders[register] == local) {
        return register;
      }
    }
    return NONE;
  }

  boolean isFree(int register) {
    return register != NONE && holders[register] == null;
  }

  /** Returns a free register that is not excluded. Later ones are less wanted for arguments. */
  int free(Rep rep, int excluded) {
    for (int register = end(rep) - 1; register >= first(rep); register--) {
      if (holders[register] == null && !has(excluded, register)) {
        return register;
      }
    }
    return NONE;
  }

  void put(int register, @Nullable Local local, boolean isDirty, boolean isMasked) {
    holders[register] = local;
    dirty = with(dirty, register, isDirty);
    masked = with(masked, register, isMasked);
  }

  void clear(int register) {
    put(register, null, false, false);
  }

  static boolean has(int set, int register) {
    return (set >> register & 1) != 0;
  }

  static int with(int set, int register, boolean member) {
    return member ? set | 1 << register : set & ~(1 << register);
  }

  /**
   * Describes the registers for a {@link Stop}: all that hold something, or only the dirty ones.
   */
  int[] bindings(boolean onlyDirty) {
    int[] bindings = new int[REGISTERS];
    int count = 0;
    for (int register = 0; register < REGISTERS; register++) {
      Local local = holders[register];
      if (local != null && (!onlyDirty || has(dirty, register))) {
        bindings[count++] = Stop.binding(register, local.slot(), has(masked, register));
      }
    }
    return Arrays.copyOf(bindings, count);
  }
}
