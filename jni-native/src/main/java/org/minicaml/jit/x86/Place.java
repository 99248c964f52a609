package org.minicaml.jit.x86;

import org.jspecify.annotations.Nullable;

/** What the r/m part of an instruction names. */
public sealed interface Place {
  /** The general registers, in the order of their numbers. */
  enum Register implements Place {
    RAX,
    RCX,
    RDX,
    RBX,
    RSP,
    RBP,
    RSI,
    RDI,
    R8,
    R9,
    R10,
    R11,
    R12,
    R13,
    R14,
    R15;

    @SuppressWarnings("EnumOrdinal")
    int number() {
      return ordinal();
    }
  }

  /** A float register. */
  record Xmm(int number) implements Place {}

  /** {@code [base + index * scale + displacement]}. */
  record Memory(Register base, @Nullable Register index, int scale, int displacement)
      implements Place {}

  /** A word of the data that follows the code, addressed from the instruction pointer. */
  record Data(int index) implements Place {}

  static Memory at(Register base, int displacement) {
    return new Memory(base, null, 1, displacement);
  }

  static Memory at(Register base, Register index, int scale, int displacement) {
    return new Memory(base, index, scale, displacement);
  }
}
