package org.minicaml.jit.codegen;

import static org.minicaml.jit.codegen.Abi.RAX;
import static org.minicaml.jit.codegen.Abi.RDX;
import static org.minicaml.runtime.program.Layout.FIELDS_OFFSET;
import static org.minicaml.runtime.program.Layout.LENGTH_OFFSET;
import static org.minicaml.runtime.program.Layout.SMALL_BYTES;
import static org.minicaml.runtime.program.Layout.WORD;

import org.minicaml.jit.x86.Assembler;
import org.minicaml.jit.x86.Assembler.Alu;
import org.minicaml.jit.x86.Assembler.Shift;
import org.minicaml.jit.x86.Assembler.Width;
import org.minicaml.jit.x86.Condition;
import org.minicaml.jit.x86.Label;
import org.minicaml.jit.x86.Place;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.runtime.heap.Sizing;
import org.minicaml.runtime.machine.Context;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Operand;

/**
 * Writes loops that fill, copy and compare. A small job is paid for already, a medium one pays here
 * what the driver would charge, and any other goes to the driver.
 */
final class BulkCode {
  /** Beyond this, the JVM's wider copies make up for the trip there. */
  private static final int MEDIUM_BYTES = 4096;

  /** The bytes that one turn of a medium job's loop moves. */
  private static final int STRIDE = 4 * WORD;

  private final FunctionCode code;
  private final Assembler asm;
  private final Operands operands;

  BulkCode(FunctionCode code) {
    this.code = code;
    this.asm = code.asm;
    this.operands = code.operands;
  }

  void write(Instruction instruction) {
    switch (instruction.op()) {
      case ALLOCATE_FILLED -> allocateFilled(instruction);
      case COPY_FIELDS -> copyFields(instruction);
      case COPY_BYTES -> copyBytes(instruction);
      case BYTES_EQUAL -> equal(instruction);
      default -> compare(instruction);
    }
  }

  /** Turns a tagged count of bytes into the bytes of the words that hold them. */
  private void roundUp(Register count) {
    asm.shift(Shift.SHR, count, 1);
    asm.alu(Alu.ADD, count, WORD - 1);
    asm.alu(Alu.AND, count, -WORD);
  }

  private void allocateFilled(Instruction instruction) {
    boolean ofBytes = Layout.tag(instruction.immediate()) == Layout.STRING;
    Register length = operands.word(instruction.operand(0));
    Register object = (Register) operands.separateResult(instruction);
    Label stop = code.stop();
    asm.alu(Alu.CMP, length, (int) Layout.ofInt(ofBytes ? MEDIUM_BYTES : MEDIUM_BYTES / WORD));
    asm.jump(Condition.ABOVE, stop);
    asm.mov(RAX, length);
    if (ofBytes) {
      roundUp(RAX);
    } else {
      asm.shift(Shift.SHR, RAX, 1);
      asm.shift(Shift.SHL, RAX, 3);
    }
    ifMedium(RAX, () -> payForObject(stop));
    claim(object, stop);
    operands.copy(RDX, instruction.operand(1));
    int mostSmall = (int) Layout.ofInt(ofBytes ? SMALL_BYTES : SMALL_BYTES / WORD);
    ifAbove(length, mostSmall, () -> fillByStrides(object));
    Label next = asm.here();
    asm.alu(Alu.SUB, RAX, WORD);
    asm.store(Abi.inArena(operands.masked(RAX), 0), RDX);
    asm.alu(Alu.CMP, RAX, object);
    asm.jump(Condition.ABOVE, next);
    asm.mov(RDX, length);
    finish(object, instruction.immediate());
  }

  private void ifMedium(Register bytes, Runnable work) {
    ifAbove(bytes, SMALL_BYTES, work);
  }

  /** The work is written later, out of line, so it may name registers but no operands. */
  private void ifAbove(Register count, int most, Runnable work) {
    Label back = new Label();
    Runnable andBack =
        () -> {
          work.run();
          asm.jump(back);
        };
    asm.alu(Alu.CMP, count, most);
    asm.jump(Condition.ABOVE, code.rarely(andBack));
    asm.bind(back);
  }

  /** Charges for some bytes, unless that would end the slice. */
  private void pay(Register bytes, Register scratch, Label stop) {
    asm.mov(scratch, bytes);
    asm.shift(Shift.SHR, scratch, Integer.numberOfTrailingZeros(Layout.BYTES_PER_FUEL));
    asm.alu(Alu.CMP, Abi.FUEL, scratch);
    asm.jump(Condition.LESS, stop);
    asm.alu(Alu.SUB, Abi.FUEL, scratch);
  }

  /** Charges for an object with {@code rax} bytes of fields, if it is to be young and has room. */
  private void payForObject(Label stop) {
    asm.lea(Width.QWORD, RDX, Place.at(RAX, WORD));
    asm.shift(Shift.SHL, RDX, Integer.numberOfTrailingZeros(Sizing.LARGE_OBJECTS_PER_NURSERY));
    asm.alu(Alu.ADD, RDX, Sizing.NURSERY_START);
    asm.alu(Alu.CMP, RDX, Abi.context(Context.OLD_START));
    asm.jump(Condition.ABOVE, stop);
    asm.lea(Width.QWORD, RDX, Place.at(RAX, Abi.TOP, 1, WORD));
    asm.alu(Alu.CMP, RDX, Abi.context(Context.LIMIT));
    asm.jump(Condition.ABOVE, stop);
    pay(RAX, RDX, stop);
  }

  /** Stores {@code rdx} from {@code rax} down, and leaves a few words above the object's start. */
  private void fillByStrides(Register object) {
    asm.alu(Alu.ADD, object, STRIDE + WORD);
    Label next = asm.here();
    asm.alu(Alu.SUB, RAX, STRIDE);
    operands.masked(RAX);
    for (int offset = 0; offset < STRIDE; offset += WORD) {
      asm.store(Abi.inArena(RAX, offset), RDX);
    }
    asm.alu(Alu.CMP, RAX, object);
    asm.jump(Condition.ABOVE, next);
    asm.alu(Alu.SUB, object, STRIDE + WORD);
  }

  /**
   * Pays for copying {@code rdx} bytes, and copies from the end until less than a stride is left.
   */
  private void copyByStrides(Register from, Register to, Register spare, Label stop) {
    pay(RDX, RAX, stop);
    Label next = asm.here();
    asm.alu(Alu.SUB, RDX, STRIDE);
    asm.lea(Width.DWORD, RAX, Place.at(from, RDX, 1, 0));
    asm.lea(Width.DWORD, spare, Place.at(to, RDX, 1, 0));
    operands.masked(RAX);
    operands.masked(spare);
    for (int offset = FIELDS_OFFSET; offset < FIELDS_OFFSET + STRIDE; offset += WORD) {
      asm.mov(Abi.FLOAT_SCRATCH, Abi.inArena(RAX, offset));
      asm.store(Abi.inArena(spare, offset), Abi.FLOAT_SCRATCH);
    }
    asm.alu(Alu.CMP, RDX, STRIDE);
    asm.jump(Condition.ABOVE_OR_EQUAL, next);
  }

  /** Takes room for a header and {@code rax} bytes, and leaves the end of that in {@code rax}. */
  void claim(Register object, Label stop) {
    asm.lea(Width.QWORD, RAX, Place.at(RAX, Abi.TOP, 1, WORD));
    asm.alu(Alu.CMP, RAX, Abi.context(Context.LIMIT));
    asm.jump(Condition.ABOVE, stop);
    asm.mov(object, Abi.TOP);
    asm.mov(Abi.TOP, RAX);
  }

  /** Writes the header, with the tagged length in {@code rdx}, and makes the reference. */
  void finish(Register object, long header) {
    asm.shift(Shift.SHL, RDX, Integer.SIZE);
    operands.alu(Alu.OR, RDX, Operand.Constant.word(header));
    asm.store(Abi.inArena(operands.masked(object), 0), RDX);
    asm.alu(Alu.ADD, object, -Layout.HEADER_OFFSET);
  }

  /** Copies {@code rdx} bytes, a multiple of eight, between offsets that lie apart. */
  void copyWords(Register from, Register to, int displacement) {
    Label done = new Label();
    Label next = asm.here();
    asm.alu(Alu.SUB, RDX, WORD);
    asm.jump(Condition.LESS, done);
    asm.mov(Abi.FLOAT_SCRATCH, operands.confined(Place.at(from, RDX, 1, 0), displacement));
    asm.store(operands.confined(Place.at(to, RDX, 1, 0), displacement), Abi.FLOAT_SCRATCH);
    asm.jump(next);
    asm.bind(done);
  }

  /** Leaves the tagged count in {@code rdx}. The driver takes overlaps and long copies. */
  private void checkCopy(Instruction instruction, int most, Label stop) {
    operands.copy(RAX, instruction.operand(0));
    operands.alu(Alu.CMP, RAX, instruction.operand(2));
    asm.jump(Condition.EQUAL, stop);
    operands.copy(RDX, instruction.operand(4));
    asm.alu(Alu.CMP, RDX, (int) Layout.ofInt(most));
    asm.jump(Condition.ABOVE, stop);
  }

  private void start(Register offset, Operand object, Operand index, boolean ofBytes) {
    operands.copy(offset, index);
    asm.shift(ofBytes ? Shift.SAR : Shift.SHL, offset, ofBytes ? 1 : 2);
    operands.alu(Alu.ADD, offset, object);
  }

  /** A young target needs no barrier. */
  private void copyFields(Instruction instruction) {
    Register from = operands.temporary();
    Register to = operands.temporary();
    Register spare = operands.temporary();
    Label stop = code.stop();
    operands.copy(RAX, instruction.operand(2));
    asm.alu(Alu.CMP, RAX, Abi.context(Context.OLD_START));
    asm.jump(Condition.ABOVE_OR_EQUAL, stop);
    checkCopy(instruction, MEDIUM_BYTES / WORD, stop);
    start(from, instruction.operand(0), instruction.operand(1), false);
    start(to, instruction.operand(2), instruction.operand(3), false);
    asm.shift(Shift.SHL, RDX, 2);
    ifMedium(RDX, () -> copyByStrides(from, to, spare, stop));
    copyWords(from, to, FIELDS_OFFSET);
  }

  private void copyBytes(Instruction instruction) {
    Register from = operands.temporary();
    Register to = operands.temporary();
    Register value = operands.temporary();
    Label stop = code.stop();
    checkCopy(instruction, MEDIUM_BYTES, stop);
    start(from, instruction.operand(0), instruction.operand(1), true);
    start(to, instruction.operand(2), instruction.operand(3), true);
    asm.shift(Shift.SHR, RDX, 1);
    ifMedium(RDX, () -> copyByStrides(from, to, value, stop));
    copyWords(from, to, FIELDS_OFFSET);

    // That went down from the end, and left up to seven bytes at the start.
    Label done = new Label();
    asm.alu(Alu.ADD, RDX, WORD);
    asm.jump(Condition.EQUAL, done);
    Label next = asm.here();
    asm.mov(Width.BYTE, value, operands.confined(Place.at(from, RDX, 1, 0), FIELDS_OFFSET - 1));
    asm.store(Width.BYTE, operands.confined(Place.at(to, RDX, 1, 0), FIELDS_OFFSET - 1), value);
    asm.alu(Alu.SUB, RDX, 1);
    asm.jump(Condition.NOT_EQUAL, next);
    asm.bind(done);
  }

  private void equal(Instruction instruction) {
    Register left = operands.object(instruction.operand(0));
    Register right = operands.object(instruction.operand(1));
    Register result = (Register) operands.separateResult(instruction);
    Label stop = code.stop();
    Label decided = new Label();
    asm.mov(Width.DWORD, RDX, Abi.inArena(left, LENGTH_OFFSET));
    asm.alu(Alu.CMP, Width.DWORD, RDX, Abi.inArena(right, LENGTH_OFFSET));
    asm.jump(Condition.NOT_EQUAL, decided);
    asm.alu(Alu.CMP, RDX, (int) Layout.ofInt(SMALL_BYTES));
    asm.jump(Condition.ABOVE, stop);
    roundUp(RDX);
    asm.jump(Condition.EQUAL, decided);
    Label next = asm.here();
    asm.mov(result, operands.confined(Place.at(left, RDX, 1, 0), FIELDS_OFFSET - WORD));
    asm.alu(Alu.CMP, result, operands.confined(Place.at(right, RDX, 1, 0), FIELDS_OFFSET - WORD));
    asm.jump(Condition.NOT_EQUAL, decided);
    asm.alu(Alu.SUB, RDX, WORD);
    asm.jump(Condition.NOT_EQUAL, next);
    asm.bind(decided);
    asm.mov(result, 0);
    asm.setIf(Condition.EQUAL, result);
    asm.alu(Alu.ADD, result, result);
  }

  private void compare(Instruction instruction) {
    Register left = operands.object(instruction.operand(0));
    Register right = operands.object(instruction.operand(1));
    Register common = operands.temporary();
    Register result = (Register) operands.separateResult(instruction);
    Label stop = code.stop();
    Label byLength = new Label();
    Label decided = new Label();
    asm.mov(Width.DWORD, common, Abi.inArena(left, LENGTH_OFFSET));
    asm.mov(Width.DWORD, RAX, Abi.inArena(right, LENGTH_OFFSET));
    asm.alu(Alu.CMP, common, RAX);
    asm.movIf(Condition.ABOVE, common, RAX);
    asm.shift(Shift.SHR, common, 1);
    asm.alu(Alu.CMP, common, SMALL_BYTES);
    asm.jump(Condition.ABOVE, stop);
    asm.mov(RDX, -WORD);
    Label next = asm.here();
    asm.alu(Alu.ADD, RDX, WORD);
    asm.alu(Alu.CMP, RDX, common);
    asm.jump(Condition.ABOVE_OR_EQUAL, byLength);
    asm.mov(result, operands.confined(Place.at(left, RDX, 1, 0), FIELDS_OFFSET));
    asm.mov(RAX, operands.confined(Place.at(right, RDX, 1, 0), FIELDS_OFFSET));
    asm.alu(Alu.CMP, result, RAX);
    asm.jump(Condition.EQUAL, next);
    asm.swapBytes(result);
    asm.swapBytes(RAX);
    asm.jump(decided);
    asm.bind(byLength);
    asm.mov(Width.DWORD, result, Abi.inArena(left, LENGTH_OFFSET));
    asm.mov(Width.DWORD, RAX, Abi.inArena(right, LENGTH_OFFSET));
    asm.bind(decided);
    asm.alu(Alu.CMP, result, RAX);
    asm.mov(result, 0);
    asm.mov(RAX, 0);
    asm.setIf(Condition.ABOVE, result);
    asm.setIf(Condition.BELOW, RAX);
    asm.alu(Alu.SUB, result, RAX);
    asm.alu(Alu.ADD, result, result);
  }
}
