package org.minicaml.jit.codegen;

import static org.minicaml.jit.codegen.Abi.FRAME;
import static org.minicaml.jit.codegen.Abi.RAX;
import static org.minicaml.jit.codegen.Abi.RDX;

import org.minicaml.jit.x86.Assembler;
import org.minicaml.jit.x86.Assembler.Alu;
import org.minicaml.jit.x86.Assembler.Shift;
import org.minicaml.jit.x86.Assembler.Width;
import org.minicaml.jit.x86.Condition;
import org.minicaml.jit.x86.Label;
import org.minicaml.jit.x86.Place;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.runtime.machine.Context;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Layout;

/**
 * Writes the operations that copy frames for {@code shift} and {@code escape}, when those are few.
 */
final class StackCode {
  private final FunctionCode code;
  private final Assembler asm;
  private final Operands operands;
  private final BulkCode bulk;

  StackCode(FunctionCode code, BulkCode bulk) {
    this.code = code;
    this.asm = code.asm;
    this.operands = code.operands;
    this.bulk = bulk;
  }

  void write(Instruction instruction) {
    switch (instruction.op()) {
      case DEPTH -> depth(operands.wordResult(instruction, null));
      case CAPTURE -> capture(instruction);
      case CUT -> cut(instruction);
      default -> reinstate(instruction);
    }
  }

  private void depth(Register result) {
    asm.mov(result, Abi.context(Context.BOTTOM));
    asm.alu(Alu.SUB, result, FRAME);
  }

  private void offsetOfFrame(Register result, int displacement) {
    asm.lea(Width.QWORD, result, Place.at(FRAME, displacement));
    asm.alu(Alu.SUB, result, Abi.ARENA);
  }

  private void capture(Instruction instruction) {
    Register bytes = operands.temporary();
    Register from = operands.temporary();
    Register object = (Register) operands.separateResult(instruction);
    Label stop = code.stop();
    depth(bytes);
    operands.alu(Alu.SUB, bytes, instruction.operand(0));
    asm.alu(Alu.CMP, bytes, Layout.SMALL_BYTES);
    asm.jump(Condition.ABOVE, stop);
    asm.mov(RAX, bytes);
    bulk.claim(object, stop);
    offsetOfFrame(from, -Layout.WORD);
    asm.mov(RDX, bytes);
    bulk.copyWords(from, object, Layout.WORD);
    asm.mov(RDX, bytes);
    asm.shift(Shift.SHR, RDX, 2);
    bulk.finish(object, Layout.header(Layout.FRAMES, 0, false));
  }

  private void cut(Instruction instruction) {
    Label stop = code.stop();
    asm.mov(RAX, Abi.context(Context.BOTTOM));
    operands.alu(Alu.SUB, RAX, instruction.operand(0));
    moveFrame(stop);
  }

  private void reinstate(Instruction instruction) {
    Register frames = operands.object(instruction.operand(0));
    Register to = operands.temporary();
    Label stop = code.stop();
    asm.mov(Width.DWORD, RDX, Abi.inArena(frames, Layout.LENGTH_OFFSET));
    asm.shift(Shift.SHL, RDX, 2);
    asm.alu(Alu.CMP, RDX, Layout.SMALL_BYTES);
    asm.jump(Condition.ABOVE, stop);
    asm.mov(RAX, FRAME);
    asm.alu(Alu.SUB, RAX, RDX);
    moveFrame(stop);
    offsetOfFrame(to, -Layout.FIELDS_OFFSET);
    bulk.copyWords(frames, to, Layout.FIELDS_OFFSET);
  }

  /** Takes the frame pointer from {@code rax}, if that lies between the limit and the floor. */
  private void moveFrame(Label stop) {
    asm.alu(Alu.CMP, RAX, Abi.context(Context.STACK_LIMIT));
    asm.jump(Condition.BELOW, stop);
    asm.alu(Alu.CMP, RAX, Abi.context(Context.FLOOR));
    asm.jump(Condition.ABOVE, stop);
    asm.mov(FRAME, RAX);
    operands.allocator.forgetSlots();
  }
}
