package org.minicaml.jit.codegen;

import static org.minicaml.jit.codegen.Abi.RAX;
import static org.minicaml.jit.codegen.Abi.RDX;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.jit.allocation.Allocator;
import org.minicaml.jit.allocation.Mover;
import org.minicaml.jit.x86.Assembler;
import org.minicaml.jit.x86.Assembler.Alu;
import org.minicaml.jit.x86.Assembler.Width;
import org.minicaml.jit.x86.Place;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.jit.x86.Place.Xmm;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.Program;

/** Turns the operands of the program into those of x86-64, and makes the allocator's moves. */
final class Operands implements Mover {
  /**
   * A longer constant is read from data, so a script cannot plant a useful run of bytes in code.
   */
  private static final int IMMEDIATE_BITS = 16;

  final Assembler asm;
  final Allocator allocator;
  private final Program program;
  private int resultRegister = Allocator.NONE;
  private boolean resultIsMasked;

  Operands(Assembler asm, Program program, Function function) {
    this.asm = asm;
    this.program = program;
    this.allocator = new Allocator(function, this);
  }

  static boolean isShort(long bits) {
    return bits >> IMMEDIATE_BITS == 0 || bits >> IMMEDIATE_BITS == -1;
  }

  /** Returns an operand's value if it may stand in the code. */
  @Nullable Integer immediate(Operand operand) {
    return operand instanceof Operand.Constant constant && isShort(constant.bits())
        ? (Integer) (int) constant.bits()
        : null;
  }

  /** Returns where an operand is now: a register, its slot, or data. It emits nothing. */
  Place place(Operand operand) {
    if (operand instanceof Local local) {
      int register = allocator.find(local);
      return register == Allocator.NONE ? Abi.slot(local.slot()) : Abi.register(register);
    }
    return asm.image().constant(program.bits(operand));
  }

  /** Returns a register that holds an operand. */
  Register word(Operand operand) {
    if (operand instanceof Local local) {
      return (Register) Abi.register(allocator.load(local));
    }
    Register register = temporary();
    copy(register, operand);
    return register;
  }

  /** Returns a register that holds an object's offset, confined to the arena. */
  Register object(Operand operand) {
    if (operand instanceof Local local) {
      return (Register) Abi.register(allocator.loadMasked(local));
    }
    return masked(word(operand));
  }

  /** Returns a register that holds a float; a constant goes to the scratch one. */
  Xmm real(Operand operand) {
    if (operand instanceof Local local) {
      return (Xmm) Abi.register(allocator.load(local));
    }
    asm.mov(Abi.FLOAT_SCRATCH, place(operand));
    return Abi.FLOAT_SCRATCH;
  }

  Register temporary() {
    return (Register) Abi.register(allocator.temporary());
  }

  Register masked(Register offset) {
    asm.alu(Alu.AND, Width.DWORD, offset, Abi.MASK);
    return offset;
  }

  /** Returns a place in the arena, whose offset it computes in {@code rax}. */
  Place confined(Place.Memory offset, int displacement) {
    asm.lea(Width.DWORD, RAX, offset);
    return Abi.inArena(masked(RAX), displacement);
  }

  /** Copies the bits of an operand of either kind. */
  void copy(Place target, Operand source) {
    Integer small = immediate(source);
    if (small != null && target instanceof Register register) {
      asm.mov(register, small);
    } else if (small != null && !(target instanceof Xmm)) {
      asm.store(Width.QWORD, target, small);
    } else {
      copy(target, place(source));
    }
  }

  /** From memory to memory it goes through {@code rdx}. */
  void copy(Place target, Place source) {
    if (target instanceof Xmm xmm) {
      asm.mov(xmm, source);
    } else if (source instanceof Xmm xmm) {
      asm.store(target, xmm);
    } else if (target instanceof Register register) {
      asm.mov(register, source);
    } else if (source instanceof Register register) {
      asm.store(target, register);
    } else {
      asm.mov(RDX, source);
      asm.store(target, RDX);
    }
  }

  void alu(Alu op, Register target, Operand source) {
    Integer small = immediate(source);
    if (small == null) {
      asm.alu(op, target, place(source));
    } else {
      asm.alu(op, target, small);
    }
  }

  /** Returns the result's register, which may be that of an operand; best that of the source. */
  Place result(Instruction instruction, @Nullable Operand source) {
    // Finding an operand pins it, so that none is evicted just before it is read.
    for (Operand operand : instruction.operands()) {
      if (operand instanceof Local local) {
        allocator.find(local);
      }
    }
    resultRegister = allocator.reusing(Objects.requireNonNull(instruction.result()), source);
    return Abi.register(resultRegister);
  }

  /** Returns the result's register, for an instruction that has no more use for its operands. */
  Place resultAfterReading(Instruction instruction) {
    allocator.unpin();
    resultRegister = allocator.reusing(Objects.requireNonNull(instruction.result()), null);
    return Abi.register(resultRegister);
  }

  Register wordResult(Instruction instruction, @Nullable Operand source) {
    return (Register) result(instruction, source);
  }

  /** Returns the result's register, which is no operand's. */
  Place separateResult(Instruction instruction) {
    resultRegister = allocator.separate(Objects.requireNonNull(instruction.result()));
    return Abi.register(resultRegister);
  }

  /** Says that the result is a new object, whose offset needs no mask. */
  void resultIsNew() {
    resultIsMasked = true;
  }

  void endInstruction(Instruction instruction) {
    Local result = instruction.result();
    if (result != null && resultRegister != Allocator.NONE) {
      allocator.define(result, resultRegister, resultIsMasked);
    }
    resultRegister = Allocator.NONE;
    resultIsMasked = false;
    allocator.endInstruction();
  }

  private static Place location(int location) {
    if (location == SCRATCH) {
      return RAX;
    }
    return location < SCRATCH ? Abi.register(location) : Abi.slot(location - SCRATCH);
  }

  @Override
  public void move(int target, int source) {
    copy(location(target), location(source));
  }

  @Override
  public void loadConstant(int target, Operand constant) {
    copy(location(target), constant);
  }

  @Override
  public void mask(int register) {
    masked((Register) Abi.register(register));
  }
}
