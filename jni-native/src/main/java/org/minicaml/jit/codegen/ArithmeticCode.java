package org.minicaml.jit.codegen;

import static org.minicaml.jit.codegen.Abi.RAX;
import static org.minicaml.jit.codegen.Abi.RDX;

import org.minicaml.jit.x86.Assembler;
import org.minicaml.jit.x86.Assembler.Alu;
import org.minicaml.jit.x86.Assembler.FloatOp;
import org.minicaml.jit.x86.Assembler.Shift;
import org.minicaml.jit.x86.Assembler.Width;
import org.minicaml.jit.x86.Condition;
import org.minicaml.jit.x86.Place;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.jit.x86.Place.Xmm;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Operand;

/** Chooses instructions for arithmetic and comparisons. */
final class ArithmeticCode {
  private final FunctionCode code;
  private final Assembler asm;
  private final Operands operands;

  ArithmeticCode(FunctionCode code) {
    this.code = code;
    this.asm = code.asm;
    this.operands = code.operands;
  }

  void word(Instruction instruction) {
    switch (instruction.op()) {
      case ADD -> add(instruction);
      case SUB -> binary(instruction, Alu.SUB);
      case AND -> binary(instruction, Alu.AND);
      case OR -> binary(instruction, Alu.OR);
      case XOR -> binary(instruction, Alu.XOR);
      case MUL -> multiply(instruction);
      case DIV, REM -> new Division(code, instruction).write();
      case SHL -> shift(instruction, Shift.SHL);
      case SHR -> shift(instruction, Shift.SHR);
      case SAR -> shift(instruction, Shift.SAR);
      default ->
          operands.copy(
              operands.result(instruction, instruction.operand(0)), instruction.operand(0));
    }
  }

  private void add(Instruction instruction) {
    Integer small = operands.immediate(instruction.operand(1));
    Place right = small == null ? operands.place(instruction.operand(1)) : null;
    if (!(operands.place(instruction.operand(0)) instanceof Register left)
        || (small == null && !(right instanceof Register))) {
      binary(instruction, Alu.ADD);
    } else {
      Place sum =
          right instanceof Register index
              ? Place.at(left, index, 1, 0)
              : Place.at(left, small == null ? 0 : small);
      asm.lea(Width.QWORD, operands.wordResult(instruction, instruction.operand(0)), sum);
    }
  }

  private void binary(Instruction instruction, Alu op) {
    Operand left = instruction.operand(0);
    Operand right = instruction.operand(1);
    Register result = operands.wordResult(instruction, left);
    if (!isIn(right, result)) {
      operands.copy(result, left);
      operands.alu(op, result, right);
    } else if (op != Alu.SUB) {
      operands.alu(op, result, left);
    } else {
      operands.copy(RAX, left);
      operands.alu(op, RAX, right);
      asm.mov(result, RAX);
    }
  }

  private boolean isIn(Operand operand, Register register) {
    return operand instanceof Local && operands.place(operand).equals(register);
  }

  private void multiply(Instruction instruction) {
    Operand left = instruction.operand(0);
    Operand right = instruction.operand(1);
    Register result = operands.wordResult(instruction, left);
    Integer factor = operands.immediate(right);
    if (factor == null) {
      boolean swapped = isIn(right, result);
      operands.copy(result, swapped ? right : left);
      asm.multiply(result, operands.place(swapped ? left : right));
    } else if ((factor == 3 || factor == 5 || factor == 9)
        && operands.place(left) instanceof Register source) {
      asm.lea(Width.QWORD, result, Place.at(source, source, factor - 1, 0));
    } else {
      asm.multiply(result, operands.place(left), factor);
    }
  }

  private void shift(Instruction instruction, Shift op) {
    Operand value = instruction.operand(0);
    if (!(instruction.operand(1) instanceof Operand.Constant constant)) {
      Register count = operands.word(instruction.operand(1));
      asm.shift(op, operands.wordResult(instruction, null), operands.place(value), count);
      return;
    }
    Register result = operands.wordResult(instruction, value);
    if (op == Shift.SHL
        && constant.bits() == 1
        && operands.place(value) instanceof Register source) {
      asm.lea(Width.QWORD, result, Place.at(source, source, 1, 0));
    } else {
      operands.copy(result, value);
      asm.shift(op, result, (int) constant.bits());
    }
  }

  /** Sets the flags, and returns the condition under which a test holds, parity aside. */
  Condition compare(Op test, Operand left, Operand right) {
    if (test == Op.FLOAT_EQ || test == Op.FLOAT_LT || test == Op.FLOAT_LE) {
      // Turned round, so that a NaN makes the condition false.
      asm.compareFloats(operands.real(right), operands.place(left));
      return test == Op.FLOAT_EQ
          ? Condition.EQUAL
          : test == Op.FLOAT_LT ? Condition.ABOVE : Condition.ABOVE_OR_EQUAL;
    }
    boolean swapped = !(left instanceof Local) && right instanceof Local;
    Register first = operands.word(swapped ? right : left);
    Operand second = swapped ? left : right;
    Integer small = operands.immediate(second);
    if (test != Op.DISJOINT) {
      operands.alu(Alu.CMP, first, second);
    } else if (small == null) {
      asm.test(first, operands.place(second));
    } else {
      asm.test(first, small);
    }
    return switch (test) {
      case NE -> Condition.NOT_EQUAL;
      case LT -> swapped ? Condition.GREATER : Condition.LESS;
      case LE -> swapped ? Condition.GREATER_OR_EQUAL : Condition.LESS_OR_EQUAL;
      case BELOW -> swapped ? Condition.ABOVE : Condition.BELOW;
      default -> Condition.EQUAL;
    };
  }

  void truth(Instruction instruction) {
    asm.setIf(compare(instruction.op(), instruction.operand(0), instruction.operand(1)), RAX);
    if (instruction.op() == Op.FLOAT_EQ) {
      asm.setIf(Condition.NO_PARITY, RDX);
      asm.alu(Alu.AND, Width.DWORD, RAX, RDX);
    }
    asm.mov(Width.BYTE, RAX, RAX);
    asm.lea(Width.DWORD, operands.wordResult(instruction, null), Place.at(RAX, RAX, 1, 0));
  }

  void real(Instruction instruction) {
    Operand operand = instruction.operand(0);
    switch (instruction.op()) {
      case FLOAT_ADD -> binary(instruction, FloatOp.ADD);
      case FLOAT_SUB -> binary(instruction, FloatOp.SUB);
      case FLOAT_MUL -> binary(instruction, FloatOp.MUL);
      case FLOAT_DIV -> binary(instruction, FloatOp.DIV);
      case FLOAT_NEG -> onSign(instruction, FloatOp.XOR, Long.MIN_VALUE);
      case FLOAT_ABS -> onSign(instruction, FloatOp.AND, Long.MAX_VALUE);
      case FLOAT_SQRT ->
          asm.floatOp(FloatOp.SQRT, result(instruction), Abi.ZERO, operands.place(operand));
      case FLOAT_FLOOR -> asm.round(result(instruction), Abi.ZERO, operands.place(operand), 1);
      case FLOAT_CEIL -> asm.round(result(instruction), Abi.ZERO, operands.place(operand), 2);
      case FLOAT_TRUNC -> asm.round(result(instruction), Abi.ZERO, operands.place(operand), 3);
      case FLOAT_OF_WORD -> asm.floatOfWord(result(instruction), Abi.ZERO, operands.place(operand));
      default -> asm.wordOfFloat(operands.wordResult(instruction, null), operands.place(operand));
    }
  }

  private Xmm result(Instruction instruction) {
    return (Xmm) operands.result(instruction, null);
  }

  private void binary(Instruction instruction, FloatOp op) {
    Xmm left = operands.real(instruction.operand(0));
    asm.floatOp(op, result(instruction), left, operands.place(instruction.operand(1)));
  }

  private void onSign(Instruction instruction, FloatOp op, long mask) {
    Xmm result = result(instruction);
    operands.copy(result, instruction.operand(0));
    asm.mov(Abi.FLOAT_SCRATCH, asm.image().constant(mask));
    asm.floatOp(op, result, result, Abi.FLOAT_SCRATCH);
  }
}
