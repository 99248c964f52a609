package org.minicaml.runtime.machine;

import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Operand;

/** Chooses the machine's opcode for one instruction. */
final class InstructionEncoder {
  private final Instruction instruction;
  private final CodeBuffer out;
  private final int result;

  private InstructionEncoder(Instruction instruction, CodeBuffer out) {
    this.instruction = instruction;
    this.out = out;
    Local local = instruction.result();
    this.result = local == null ? out.scratch(0) : local.slot();
  }

  static void encode(Instruction instruction, CodeBuffer out) {
    new InstructionEncoder(instruction, out).choose();
  }

  private int choose() {
    long immediate = instruction.immediate();
    return switch (instruction.op()) {
      case ADD -> binary(Opcode.ADD, Opcode.ADD_I);
      case SUB -> binary(Opcode.SUB);
      case MUL -> binary(Opcode.MUL, Opcode.MUL_I);
      case AND -> binary(Opcode.AND, Opcode.AND_I);
      case OR -> binary(Opcode.OR);
      case XOR -> binary(Opcode.XOR);
      case SHL -> shift(Opcode.SHL_I);
      case SHR -> shift(Opcode.SHR_I);
      case SAR -> shift(Opcode.SAR_I);
      case DIV -> divide(Opcode.DIV_BY);
      case REM -> divide(Opcode.REM_BY);
      case FLOAT_ADD -> binary(Opcode.FLOAT_ADD);
      case FLOAT_SUB -> binary(Opcode.FLOAT_SUB);
      case FLOAT_MUL -> binary(Opcode.FLOAT_MUL);
      case FLOAT_DIV -> binary(Opcode.FLOAT_DIV);
      case EQ, NE, LT, LE, BELOW, DISJOINT, FLOAT_EQ, FLOAT_LT, FLOAT_LE -> arithmetic();
      case FLOAT_NEG, FLOAT_ABS, FLOAT_SQRT, FLOAT_FLOOR, FLOAT_CEIL, FLOAT_TRUNC -> arithmetic();
      case FLOAT_OF_WORD, WORD_OF_FLOAT -> arithmetic();
      case COPY, OPAQUE -> unary(Opcode.MOVE, 0);
      case STATIC -> out.emit(Opcode.STATIC, result, 0, immediate);
      case TAG -> unary(Opcode.TAG, 0);
      case LENGTH -> unary(Opcode.LENGTH, 0);
      case FIELD, LOAD -> unary(Opcode.LOAD_I, immediate);
      case LOAD_ELEMENT -> binary(Opcode.LOAD_ELEMENT);
      case LOAD_BYTE -> binary(Opcode.LOAD_BYTE);
      case LOAD_BYTES -> binary(Opcode.LOAD_BYTES);
      case LOAD_CELL -> unary(Opcode.LOAD_CELL, 0);
      case STORE -> storeField();
      case STORE_ELEMENT ->
          store(instruction.hasBarrier() ? Opcode.STORE_VALUE : Opcode.STORE_ELEMENT);
      case STORE_BYTE -> store(Opcode.STORE_BYTE);
      case STORE_BYTES -> store(Opcode.STORE_BYTES);
      case STORE_CELL -> out.emit(Opcode.STORE_CELL, slot(1), slot(0), 0);
      case RESERVE -> stopping(Opcode.RESERVE, immediate);
      case ENTER -> stopping(Opcode.ENTER, immediate);
      case TICK -> stopping(Opcode.TICK, immediate);
      case ALLOCATE -> allocate();
      case NOTE_RAISE -> {
        out.emit(Opcode.NOTE_RAISE, 0, 0, 0);
        yield out.word(out.program.base() + immediate);
      }
      case BYTES_EQUAL -> {
        binary(Opcode.BYTES_EQUAL);
        yield out.stop(instruction);
      }
      case FREEZE, ALLOCATE_FILLED, COPY_FIELDS, COPY_BYTES, BYTES_COMPARE ->
          stopping(Opcode.STOP, 0);
      case BUILTIN, FAIL, SUSPEND, DEPTH, CAPTURE, CUT, REINSTATE -> stopping(Opcode.STOP, 0);
    };
  }

  private int slot(int operand) {
    return out.slot(instruction.operand(operand), operand);
  }

  private int unary(int opcode, long c) {
    return out.emit(opcode, result, slot(0), c);
  }

  private int binary(int opcode) {
    return out.emit(opcode, result, slot(0), slot(1));
  }

  private int binary(int opcode, int withNumber) {
    Operand right = instruction.operand(1);
    return out.isSmall(right) ? unary(withNumber, out.program.bits(right)) : binary(opcode);
  }

  private int shift(int opcode) {
    Operand count = instruction.operand(1);
    return out.isSmall(count) ? unary(opcode, out.program.bits(count)) : arithmetic();
  }

  private int divide(int opcode) {
    if (instruction.operand(1) instanceof Operand.Constant divisor && divisor.bits() != 0) {
      unary(opcode, 0);
      return out.word(divisor.bits());
    }
    return arithmetic();
  }

  private int arithmetic() {
    Op op = instruction.op();
    int left = slot(0);
    out.emit(Opcode.ARITHMETIC, result, left, instruction.operands().size() > 1 ? slot(1) : left);
    return out.word(op.ordinal());
  }

  private int storeField() {
    int opcode = instruction.hasBarrier() ? Opcode.STORE_VALUE_I : Opcode.STORE_I;
    int at = out.emit(opcode, slot(1), slot(0), instruction.immediate());
    return instruction.hasBarrier() ? out.stop(instruction) : at;
  }

  private int store(int opcode) {
    int at = out.emit(opcode, slot(2), slot(0), slot(1));
    return instruction.hasBarrier() ? out.stop(instruction) : at;
  }

  private int stopping(int opcode, long c) {
    out.emit(opcode, 0, 0, c);
    return out.stop(instruction);
  }

  /** A constant field takes two words: slot 0, then its bits. */
  private int allocate() {
    out.emit(Opcode.ALLOCATE, result, instruction.operands().size(), 0);
    out.word(instruction.immediate());
    for (Operand field : instruction.operands()) {
      if (field instanceof Local local) {
        out.word(local.slot());
      } else {
        out.word(0);
        out.word(out.program.bits(field));
      }
    }
    return out.position();
  }
}
