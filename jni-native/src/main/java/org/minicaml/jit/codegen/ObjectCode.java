package org.minicaml.jit.codegen;

import static org.minicaml.jit.codegen.Abi.RAX;
import static org.minicaml.jit.codegen.Abi.RDX;
import static org.minicaml.runtime.program.Layout.FIELDS_OFFSET;
import static org.minicaml.runtime.program.Layout.WORD;

import org.minicaml.jit.x86.Assembler;
import org.minicaml.jit.x86.Assembler.Alu;
import org.minicaml.jit.x86.Assembler.Shift;
import org.minicaml.jit.x86.Assembler.Width;
import org.minicaml.jit.x86.Condition;
import org.minicaml.jit.x86.Label;
import org.minicaml.jit.x86.Place;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.runtime.machine.Context;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Operand;

/** Chooses instructions that read, write and make objects, each in a confined form. */
final class ObjectCode {
  private final FunctionCode code;
  private final Assembler asm;
  private final Operands operands;

  ObjectCode(FunctionCode code) {
    this.code = code;
    this.asm = code.asm;
    this.operands = code.operands;
  }

  /** Returns the memory that a load or a store names. It may use {@code rax}. */
  private Place address(Instruction instruction) {
    return switch (instruction.op()) {
      case STATIC -> {
        asm.mov(RAX, Abi.context(Context.STATICS));
        yield field(RAX, instruction.immediate());
      }
      case TAG -> Abi.inArena(operands.object(instruction.operand(0)), Layout.TAG_OFFSET);
      case LENGTH -> Abi.inArena(operands.object(instruction.operand(0)), Layout.LENGTH_OFFSET);
      case FREEZE -> Abi.inArena(operands.object(instruction.operand(0)), Layout.HEADER_OFFSET);
      case FIELD, LOAD, STORE ->
          field(operands.object(instruction.operand(0)), instruction.immediate());
      case LOAD_ELEMENT, STORE_ELEMENT -> element(instruction.operand(0), instruction.operand(1));
      case LOAD_CELL, STORE_CELL -> cell(instruction.operand(0));
      default -> byteAt(instruction.operand(0), instruction.operand(1));
    };
  }

  private Place field(Register object, long index) {
    if (index * WORD < Abi.MAX_DISPLACEMENT) {
      return Abi.inArena(object, FIELDS_OFFSET + (int) index * WORD);
    }
    return operands.confined(Place.at(object, (int) index * WORD), FIELDS_OFFSET);
  }

  private Place element(Operand array, Operand index) {
    Integer known = operands.immediate(index);
    if (known != null && known >= 0) {
      return field(operands.object(array), Layout.toInt(known));
    }
    return operands.confined(
        Place.at(operands.word(array), operands.word(index), WORD / 2, 0), FIELDS_OFFSET);
  }

  private Place byteAt(Operand bytes, Operand index) {
    operands.copy(RAX, index);
    asm.shift(Shift.SAR, RAX, 1);
    asm.alu(Alu.ADD, RAX, operands.place(bytes));
    return Abi.inArena(operands.masked(RAX), FIELDS_OFFSET);
  }

  private Place cell(Operand number) {
    int last = (int) Layout.ofInt(Cell.COUNT - 1);
    if (number instanceof Operand.Constant constant) {
      return Place.at(Abi.ARENA, ((int) constant.bits() & last) * WORD / 2);
    }
    operands.copy(RAX, number);
    asm.alu(Alu.AND, RAX, last);
    asm.shift(Shift.SHL, RAX, 2);
    return Abi.inArena(operands.masked(RAX), 0);
  }

  void load(Instruction instruction) {
    Place source = address(instruction);
    Place result = operands.result(instruction, null);
    switch (instruction.op()) {
      case TAG -> asm.movZeroExtend16((Register) result, source);
      case LENGTH -> asm.mov(Width.DWORD, (Register) result, source);
      case LOAD_BYTE -> {
        asm.mov(Width.BYTE, RAX, source);
        asm.lea(Width.DWORD, (Register) result, Place.at(RAX, RAX, 1, 0));
      }
      default -> operands.copy(result, source);
    }
  }

  void compareWithLength(Operand index, Operand object) {
    Register register = operands.word(index);
    asm.mov(Width.DWORD, RAX, Abi.inArena(operands.object(object), Layout.LENGTH_OFFSET));
    asm.alu(Alu.CMP, register, RAX);
  }

  void store(Instruction instruction) {
    Operand value = instruction.operand(instruction.operands().size() - 1);
    if (instruction.hasBarrier()) {
      storeWithBarrier(instruction, operands.word(value));
    } else if (instruction.op() == Op.FREEZE) {
      asm.alu(Alu.AND, Width.BYTE, address(instruction), ~Layout.MUTABLE);
    } else if (instruction.op() == Op.STORE_BYTE) {
      Place target = address(instruction);
      operands.copy(RDX, value);
      asm.shift(Shift.SAR, RDX, 1);
      asm.store(Width.BYTE, target, RDX);
    } else {
      operands.copy(address(instruction), value);
    }
  }

  /** The same test as the heap's: a young value, in an old object, over one that was not young. */
  private void storeWithBarrier(Instruction instruction, Register value) {
    Place target = address(instruction);
    Place oldStart = Abi.context(Context.OLD_START);
    Label stop = code.stop();
    Label store = new Label();
    Label young =
        code.rarely(
            () -> {
              Label remember = new Label();
              asm.lea(Width.QWORD, RDX, target);
              asm.alu(Alu.SUB, RDX, Abi.ARENA);
              asm.alu(Alu.CMP, RDX, oldStart);
              asm.jump(Condition.BELOW, store);
              asm.mov(Abi.FLOAT_SCRATCH, RDX);
              asm.mov(RDX, target);
              asm.test(RDX, 1);
              asm.jump(Condition.EQUAL, remember);
              asm.alu(Alu.CMP, RDX, oldStart);
              asm.jump(Condition.BELOW, store);
              asm.bind(remember);
              asm.mov(RDX, Abi.context(Context.LIMIT));
              asm.alu(Alu.SUB, RDX, WORD);
              asm.alu(Alu.CMP, RDX, Abi.TOP);
              asm.jump(Condition.LESS, stop);
              asm.store(Abi.context(Context.LIMIT), RDX);
              asm.store(Abi.inArena(operands.masked(RDX), 0), Abi.FLOAT_SCRATCH);
              asm.jump(store);
            });
    asm.test(value, 1);
    asm.jump(Condition.EQUAL, store);
    asm.alu(Alu.CMP, value, oldStart);
    asm.jump(Condition.BELOW, young);
    asm.bind(store);
    asm.store(target, value);
  }

  void allocate(Instruction instruction) {
    if (instruction.op() == Op.RESERVE) {
      Label stop = code.stop();
      asm.lea(Width.QWORD, RAX, Place.at(Abi.TOP, (int) instruction.immediate()));
      asm.alu(Alu.CMP, RAX, Abi.context(Context.LIMIT));
      asm.jump(Condition.ABOVE, stop);
      return;
    }
    operands.copy(Abi.inArena(Abi.TOP, 0), Operand.Constant.word(instruction.immediate()));
    int offset = WORD;
    for (Operand field : instruction.operands()) {
      operands.copy(Abi.inArena(Abi.TOP, offset), field);
      offset += WORD;
    }
    asm.lea(
        Width.QWORD,
        (Register) operands.resultAfterReading(instruction),
        Place.at(Abi.TOP, -Layout.HEADER_OFFSET));
    asm.alu(Alu.ADD, Abi.TOP, offset);
    operands.resultIsNew();
  }
}
