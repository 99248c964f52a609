package org.minicaml.jit.codegen;

import java.util.List;
import org.minicaml.jit.x86.Place;
import org.minicaml.jit.x86.Place.Memory;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.jit.x86.Place.Xmm;
import org.minicaml.runtime.heap.Arena;
import org.minicaml.runtime.machine.Context;
import org.minicaml.runtime.program.Layout;

/**
 * The roles of the registers. The frame is the machine's own, in the arena; the thread's stack is
 * never touched, and no code calls or returns.
 *
 * <p>Every access to memory has one of these forms, which a test checks by disassembly:
 *
 * <pre>
 * [ARENA + masked + small]   an object        [ARENA + constant]   a cell, or the context
 * [ARENA + TOP + small]      a new object     [FRAME - constant]   a slot
 * [rip + constant]           read-only data   [table + checked]    a label's address
 * </pre>
 */
final class Abi {
  /** The address of offset 0. */
  static final Register ARENA = Register.R15;

  /** The arena's capacity, less one. */
  static final Register MASK = Register.R14;

  /** What is left of the slice. */
  static final Register FUEL = Register.R13;

  /** The offset of the nursery's next free byte. */
  static final Register TOP = Register.R12;

  /** The frame pointer, as an address. */
  static final Register FRAME = Register.RBP;

  /** Scratch, like {@link #RDX}: they hold nothing between two instructions of the program. */
  static final Register RAX = Register.RAX;

  static final Register RDX = Register.RDX;

  /** Always zero. As the unused half of a scalar result, it makes that wait for nothing. */
  static final Xmm ZERO = new Xmm(14);

  static final Xmm FLOAT_SCRATCH = new Xmm(15);

  static final List<Register> WORDS =
      List.of(
          Register.RCX,
          Register.RBX,
          Register.RSI,
          Register.RDI,
          Register.R8,
          Register.R9,
          Register.R10,
          Register.R11);

  /** The largest constant that is added to a masked offset. */
  static final int MAX_DISPLACEMENT = Arena.SLACK_BYTES / 2;

  private Abi() {}

  /** Returns the register that the allocator and the {@link Context} know by a number. */
  static Place register(int number) {
    return number < Context.WORD_REGISTERS
        ? WORDS.get(number)
        : new Xmm(number - Context.WORD_REGISTERS);
  }

  static Memory context(int field) {
    return Place.at(ARENA, field - Arena.CONTEXT_DISTANCE);
  }

  static Memory slot(int number) {
    return Place.at(FRAME, -number * Layout.WORD);
  }

  static Memory inArena(Register maskedOffset, int displacement) {
    return Place.at(ARENA, maskedOffset, 1, displacement);
  }
}
