package org.minicaml.jit.codegen;

import static org.minicaml.jit.codegen.Abi.RAX;
import static org.minicaml.jit.codegen.Abi.RDX;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.jit.x86.Assembler;
import org.minicaml.jit.x86.Assembler.Alu;
import org.minicaml.jit.x86.Assembler.Width;
import org.minicaml.jit.x86.Condition;
import org.minicaml.jit.x86.Label;
import org.minicaml.jit.x86.Place;
import org.minicaml.runtime.machine.Context;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;

/** Writes one function: its blocks in order, and then their rare paths. */
final class FunctionCode {
  /** Writes the code of one instruction. */
  @FunctionalInterface
  private interface Writer {
    void write(Instruction instruction);
  }

  final Assembler asm;
  final Operands operands;
  private final Batch batch;
  private final Function function;
  private final Label[] blocks;
  private final List<Runnable> rarePaths = new ArrayList<>();
  private final ArithmeticCode arithmetic;
  private final ObjectCode objects;
  private final BulkCode bulk;
  private final StackCode stack;

  /** The registers to save if the current instruction stops; null if it never does. */
  private int @Nullable [] unsaved;

  FunctionCode(Batch batch, Function function) {
    this.batch = batch;
    this.function = function;
    this.asm = batch.asm;
    this.operands = new Operands(asm, batch.program, function);
    this.blocks = new Label[function.blocks().size()];
    for (int i = 0; i < blocks.length; i++) {
      blocks[i] = i == 0 ? batch.transfers.label(function.index()) : new Label();
    }
    arithmetic = new ArithmeticCode(this);
    objects = new ObjectCode(this);
    bulk = new BulkCode(this);
    stack = new StackCode(this, bulk);
  }

  void write() {
    for (Block block : function.blocks()) {
      batch.poll.run();
      asm.bind(blocks[block.index()]);
      if (block.predecessors().size() == 1
          && block.predecessors().get(0).exit() instanceof Exit.Call call) {
        batch.transfers.land(block.predecessors().get(0).callSite(), block != call.next());
      }
      operands.allocator.beginBlock(block);
      Instruction fused = block.lengthOfIndexCheck();
      for (Instruction instruction : block.instructions()) {
        if (instruction != fused) {
          write(instruction);
        }
      }
      exit(block, fused);
    }
    rarePaths.forEach(Runnable::run);
  }

  private void write(Instruction instruction) {
    batch.poll.run();
    writer(instruction.op()).write(instruction);
    operands.endInstruction(instruction);
    if (unsaved != null) {
      batch.pauses.add(
          new Batch.Pause(function, instruction, unsaved, operands.allocator.held(), asm.here()));
      unsaved = null;
    }
  }

  private Writer writer(Op op) {
    return switch (op) {
      case ADD, SUB, MUL, DIV, REM, AND, OR, XOR, SHL, SHR, SAR, COPY, OPAQUE -> arithmetic::word;
      case EQ, NE, LT, LE, BELOW, DISJOINT, FLOAT_EQ, FLOAT_LT, FLOAT_LE -> arithmetic::truth;
      case FLOAT_ADD, FLOAT_SUB, FLOAT_MUL, FLOAT_DIV, FLOAT_NEG, FLOAT_ABS, FLOAT_SQRT ->
          arithmetic::real;
      case FLOAT_FLOOR, FLOAT_CEIL, FLOAT_TRUNC, FLOAT_OF_WORD, WORD_OF_FLOAT -> arithmetic::real;
      case STATIC, TAG, LENGTH, FIELD, LOAD, LOAD_ELEMENT, LOAD_BYTE, LOAD_BYTES, LOAD_CELL ->
          objects::load;
      case STORE, STORE_ELEMENT, STORE_BYTE, STORE_BYTES, STORE_CELL, FREEZE -> objects::store;
      case RESERVE, ALLOCATE -> objects::allocate;
      case ALLOCATE_FILLED, COPY_FIELDS, COPY_BYTES, BYTES_EQUAL, BYTES_COMPARE -> bulk::write;
      case DEPTH, CAPTURE, CUT, REINSTATE -> stack::write;
      case ENTER, TICK -> this::tick;
      case NOTE_RAISE -> this::noteRaise;
      case BUILTIN, FAIL, SUSPEND -> this::leaveToDriver;
    };
  }

  /**
   * Returns a label that leaves the current instruction to the driver, which comes back after it.
   * Ask once the instruction has all its registers, and jump there before changing an operand.
   */
  Label stop() {
    unsaved = operands.allocator.unsaved();
    int number = batch.links.firstStop() + batch.pauses.size();
    return rarely(
        () -> {
          asm.mov(RAX, number);
          asm.jump(batch.transfers.leave());
        });
  }

  /** Returns the label of code that is written after the function's blocks. */
  Label rarely(Runnable code) {
    Label label = new Label();
    rarePaths.add(
        () -> {
          asm.bind(label);
          code.run();
        });
    return label;
  }

  /** The result stays in its slot, where the driver puts it. */
  private void leaveToDriver(Instruction instruction) {
    asm.jump(stop());
  }

  private void tick(Instruction instruction) {
    Label stop = stop();
    asm.alu(Alu.SUB, Abi.FUEL, (int) instruction.immediate());
    asm.jump(Condition.LESS, stop);
    if (instruction.op() == Op.ENTER) {
      asm.alu(Alu.CMP, Abi.FRAME, Abi.context(Context.STACK_LIMIT));
      asm.jump(Condition.BELOW, stop);
    }
  }

  private void noteRaise(Instruction instruction) {
    int cell = Cell.RAISE * Layout.WORD;
    asm.mov(RAX, Abi.FRAME);
    asm.alu(Alu.SUB, RAX, Abi.ARENA);
    asm.store(Width.DWORD, Place.at(Abi.ARENA, cell), RAX);
    asm.store(
        Width.DWORD,
        Place.at(Abi.ARENA, cell + Integer.BYTES),
        batch.program.base() + (int) instruction.immediate());
  }

  private Block exit(Block block, @Nullable Instruction fused) {
    Exit exit = block.exit();
    return switch (exit.kind()) {
      case JUMP -> jump((Exit.Jump) exit);
      case BRANCH -> branch(block, (Exit.Branch) exit, fused);
      case SWITCH -> choose((Exit.Switch) exit);
      case CALL, RETURN, THROW -> transfer(block);
    };
  }

  private Block jump(Exit.Jump jump) {
    operands.allocator.jump(jump);
    return goTo(jump.target());
  }

  /** A jump to the next block is dropped when the code is laid out. */
  private Block goTo(Block target) {
    asm.jump(blocks[target.index()]);
    return target;
  }

  private Block branch(Block block, Exit.Branch branch, @Nullable Instruction length) {
    Condition holds = Condition.BELOW;
    if (length == null) {
      holds = arithmetic.compare(branch.test(), branch.left(), branch.right());
    } else {
      objects.compareWithLength(branch.left(), length.operand(0));
    }
    operands.allocator.fork();
    if (branch.test() == Op.FLOAT_EQ) {
      asm.jump(Condition.PARITY, blocks[branch.otherwise().index()]);
    }
    boolean thenIsNext = branch.then().index() == block.index() + 1;
    asm.jump(
        thenIsNext ? holds.negated() : holds,
        blocks[(thenIsNext ? branch.otherwise() : branch.then()).index()]);
    return goTo(thenIsNext ? branch.then() : branch.otherwise());
  }

  private Block choose(Exit.Switch choice) {
    List<Label> targets = new ArrayList<>();
    for (Block target : choice.targets()) {
      targets.add(blocks[target.index()]);
    }
    operands.copy(RAX, choice.scrutinee());
    operands.allocator.fork();
    if (choice.first() != 0) {
      asm.alu(Alu.SUB, RAX, asm.image().constant(Layout.ofInt(choice.first())));
    }
    asm.shift(Assembler.Shift.SHR, RAX, 1);
    asm.alu(Alu.CMP, RAX, targets.size());
    asm.jump(Condition.ABOVE_OR_EQUAL, blocks[choice.fallback().index()]);
    asm.lea(Width.QWORD, RDX, asm.image().table(targets));
    asm.jumpThrough(Place.at(RDX, RAX, Long.BYTES, 0));
    return choice.fallback();
  }

  private Block transfer(Block block) {
    operands.allocator.pass();
    if (block.exit() instanceof Exit.Call call) {
      batch.transfers.call(block, call);
    } else if (block.exit().kind() == Exit.Kind.RETURN) {
      batch.transfers.returnFrom(function);
    } else {
      batch.transfers.raise();
    }
    return block;
  }
}
