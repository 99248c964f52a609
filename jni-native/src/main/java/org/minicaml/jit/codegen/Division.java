package org.minicaml.jit.codegen;

import static org.minicaml.jit.codegen.Abi.RAX;
import static org.minicaml.jit.codegen.Abi.RDX;

import java.math.BigInteger;
import org.minicaml.jit.x86.Assembler;
import org.minicaml.jit.x86.Assembler.Alu;
import org.minicaml.jit.x86.Assembler.Shift;
import org.minicaml.jit.x86.Assembler.Width;
import org.minicaml.jit.x86.Condition;
import org.minicaml.jit.x86.Label;
import org.minicaml.jit.x86.Place;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Operand;

/** Writes a quotient or a remainder. A constant divisor needs no division, and none can trap. */
final class Division {
  private final FunctionCode code;
  private final Assembler asm;
  private final Operands operands;
  private final Instruction instruction;
  private final boolean remainder;

  Division(FunctionCode code, Instruction instruction) {
    this.code = code;
    this.asm = code.asm;
    this.operands = code.operands;
    this.instruction = instruction;
    this.remainder = instruction.op() == Op.REM;
  }

  void write() {
    if (!(instruction.operand(1) instanceof Operand.Constant constant) || constant.bits() <= 1) {
      byVariable();
      return;
    }
    long divisor = constant.bits();
    Register dividend = operands.word(instruction.operand(0));
    Register result = operands.wordResult(instruction, instruction.operand(0));
    if (Long.bitCount(divisor) == 1) {
      byPowerOfTwo(dividend, divisor);
    } else {
      byReciprocal(dividend, divisor);
    }
    if (remainder) {
      asm.mov(result, dividend);
      asm.alu(Alu.SUB, result, RDX);
    } else {
      asm.mov(result, RDX);
    }
  }

  /** The processor traps on 0, and on -1 with the least word, so the driver takes those. */
  private void byVariable() {
    Register divisor = operands.word(instruction.operand(1));
    Register result = operands.wordResult(instruction, null);
    Label stop = code.stop();
    asm.lea(Width.QWORD, RAX, Place.at(divisor, 1));
    asm.alu(Alu.CMP, RAX, 1);
    asm.jump(Condition.BELOW_OR_EQUAL, stop);
    operands.copy(RAX, instruction.operand(0));
    asm.divide(divisor);
    asm.mov(result, remainder ? RDX : RAX);
  }

  // These two leave in rdx the quotient or, for a remainder, the quotient times the divisor.

  private void byPowerOfTwo(Register dividend, long divisor) {
    asm.mov(RDX, dividend);
    operands.alu(Alu.ADD, RDX, Operand.Constant.word(divisor - 1));
    asm.test(dividend, dividend);
    asm.movIf(Condition.NO_SIGN, RDX, dividend);
    if (remainder) {
      operands.alu(Alu.AND, RDX, Operand.Constant.word(-divisor));
    } else {
      asm.shift(Shift.SAR, RDX, Long.numberOfTrailingZeros(divisor));
    }
  }

  /** Multiplies by the least 2^k / divisor, rounded up, that is exact (Granlund and Montgomery). */
  private void byReciprocal(Register dividend, long divisor) {
    BigInteger big = BigInteger.valueOf(divisor);
    int shift = -1;
    BigInteger[] division;
    do {
      shift++;
      division = BigInteger.ONE.shiftLeft(Long.SIZE + shift).divideAndRemainder(big);
    } while (big.subtract(division[1]).compareTo(BigInteger.TWO.shiftLeft(shift)) > 0);
    long multiplier = division[0].longValue() + 1;

    asm.mov(RAX, asm.image().constant(multiplier));
    asm.multiplyWide(dividend);
    if (multiplier < 0) {
      asm.alu(Alu.ADD, RDX, dividend);
    }
    if (shift > 0) {
      asm.shift(Shift.SAR, RDX, shift);
    }
    asm.mov(RAX, dividend);
    asm.shift(Shift.SAR, RAX, Long.SIZE - 1);
    asm.alu(Alu.SUB, RDX, RAX);
    if (remainder) {
      asm.multiply(RDX, asm.image().constant(divisor));
    }
  }
}
