package org.minicaml.runtime.machine;

import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Local;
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
    this.result = local == null ? out.scratch(CodeBuffer.A_SCRATCH) : local.slot();
  }

  static void encode(Instruction instruction, CodeBuffer out) {
    new InstructionEncoder(instruction, out).choose();
  }

  private int choose() {
    long immediate = instruction.immediate();
    return switch (instruction.op()) {
      case ADD -> binary(Opcode.ADD);
      case SUB -> binary(Opcode.SUB);
      case MUL -> binary(Opcode.MUL);
      case DIV -> binary(Opcode.DIV);
      case REM -> binary(Opcode.REM);
      case AND -> binary(Opcode.AND);
      case OR -> binary(Opcode.OR);
      case XOR -> binary(Opcode.XOR);
      case SHL -> binary(Opcode.SHL);
      case SHR -> binary(Opcode.SHR);
      case SAR -> binary(Opcode.SAR);
      case FLOAT_ADD -> binary(Opcode.FLOAT_ADD);
      case FLOAT_SUB -> binary(Opcode.FLOAT_SUB);
      case FLOAT_MUL -> binary(Opcode.FLOAT_MUL);
      case FLOAT_DIV -> binary(Opcode.FLOAT_DIV);
      case EQ, NE, LT, LE, BELOW, DISJOINT, FLOAT_EQ, FLOAT_LT, FLOAT_LE -> arithmetic();
      case FLOAT_NEG, FLOAT_ABS, FLOAT_SQRT, FLOAT_FLOOR, FLOAT_CEIL, FLOAT_TRUNC -> arithmetic();
      case WORD_OF_FLOAT -> arithmetic();
      case FLOAT_OF_WORD -> unary(Opcode.FLOAT_OF_WORD, 0);
      case COPY, OPAQUE -> unary(Opcode.OR, 0);
      case STATIC -> out.emit(Opcode.STATIC, result, 0, Layout.ofInt(immediate));
      case TAG -> unary(Opcode.TAG, 0);
      case LENGTH -> unary(Opcode.LENGTH, 0);
      case FIELD, LOAD -> unary(Opcode.LOAD, Layout.ofInt(immediate));
      case LOAD_ELEMENT -> binary(Opcode.LOAD);
      case LOAD_BYTE -> binary(Opcode.LOAD_BYTE);
      case LOAD_BYTES -> binary(Opcode.LOAD_BYTES);
      case LOAD_CELL -> unary(Opcode.LOAD_CELL, 0);
      case STORE -> storeField(Operand.Constant.word(Layout.ofInt(immediate)));
      case STORE_ELEMENT -> storeField(instruction.operand(1));
      case STORE_BYTE -> store(Opcode.STORE_BYTE, instruction.operand(1));
      case STORE_BYTES -> store(Opcode.STORE_BYTES, instruction.operand(1));
      case STORE_CELL -> store(Opcode.STORE_CELL, Operand.Constant.word(0));
      case RESERVE -> stopping(Opcode.RESERVE, immediate);
      case ENTER -> stopping(Opcode.ENTER, immediate);
      case TICK -> stopping(Opcode.TICK, immediate);
      case ALLOCATE -> allocate();
      case BYTES_EQUAL -> {
        binary(Opcode.BYTES_EQUAL);
        yield out.stop(instruction);
      }
      case NOTE_RAISE -> {
        out.emit(Opcode.NOTE_RAISE, 0, 0, 0);
        yield out.word(out.program.base() + immediate);
      }
      case FREEZE, ALLOCATE_FILLED, COPY_FIELDS, COPY_BYTES, BYTES_COMPARE ->
          stopping(Opcode.STOP, 0);
      case BUILTIN, FAIL, SUSPEND, DEPTH, CAPTURE, CUT, REINSTATE -> stopping(Opcode.STOP, 0);
    };
  }

  private Operand last() {
    return instruction.operand(instruction.operands().size() - 1);
  }

  private int unary(int opcode, long c) {
    return out.emit(opcode, result, instruction.operand(0), Operand.Constant.word(c));
  }

  private int binary(int opcode) {
    return out.emit(opcode, result, instruction.operand(0), last());
  }

  private int arithmetic() {
    binary(Opcode.ARITHMETIC);
    return out.word(instruction.op().ordinal());
  }

  private int storeField(Operand index) {
    int at = store(instruction.hasBarrier() ? Opcode.STORE_VALUE : Opcode.STORE, index);
    return instruction.hasBarrier() ? out.stop(instruction) : at;
  }

  private int store(int opcode, Operand index) {
    return out.emit(opcode, out.slot(last(), CodeBuffer.A_SCRATCH), instruction.operand(0), index);
  }

  private int stopping(int opcode, long c) {
    out.emit(opcode, 0, 0, c);
    return out.stop(instruction);
  }

  /** A constant field takes two words: slot 0, then its bits. */
  private int allocate() {
    out.emit(Opcode.ALLOCATE, result, 0, 0);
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
