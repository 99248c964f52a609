package org.minicaml.runtime.machine;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.CallSite;
import org.minicaml.runtime.program.Callee;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.ParallelMove;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Support;

/** Encodes the blocks and exits of a program for the machine. */
final class Encoder {
  /** A word whose low half is to be the start of a block. */
  private record Patch(int at, Block target) {}

  private final Program program;
  private final CodeBuffer out;
  private final int[] labels;
  private final List<Patch> patches = new ArrayList<>();

  private Encoder(Program program) {
    this.program = program;
    this.out = new CodeBuffer(program);
    this.labels = new int[program.labelCount()];
  }

  static Bytecode encode(Program program) {
    Encoder encoder = new Encoder(program);
    for (Function function : program.functions()) {
      encoder.function(function);
    }
    return encoder.out.finish(encoder.labels);
  }

  private void function(Function function) {
    out.begin(function);
    labels[function.index()] = out.position();
    List<Block> blocks = function.blocks();
    int[] starts = new int[blocks.size()];
    for (Block block : blocks) {
      starts[block.index()] = out.position();
      land(block);
      List<Instruction> instructions = block.instructions();
      boolean fused = checksIndex(block);
      for (Instruction instruction :
          instructions.subList(0, instructions.size() - (fused ? 1 : 0))) {
        InstructionEncoder.encode(instruction, out);
      }
      exit(block, fused);
    }
    for (Patch patch : patches) {
      out.setLowHalf(patch.at(), starts[threaded(patch.target()).index()]);
    }
    patches.clear();
  }

  /** Returns whether a block ends by reading a length only to compare an index with it. */
  private static boolean checksIndex(Block block) {
    List<Instruction> instructions = block.instructions();
    if (instructions.isEmpty() || !(block.exit() instanceof Exit.Branch branch)) {
      return false;
    }
    Instruction last = instructions.get(instructions.size() - 1);
    Local length = last.result();
    return last.op() == Op.LENGTH
        && branch.test() == Op.BELOW
        && branch.right() == length
        && branch.left() != length
        && !branch.then().liveIn().contains(length)
        && !branch.otherwise().liveIn().contains(length);
  }

  /** Skips a block that only jumps, and needs no move to do so. */
  private static Block threaded(Block block) {
    if (!block.instructions().isEmpty() || !(block.exit() instanceof Exit.Jump jump)) {
      return block;
    }
    for (int i = 0; i < jump.operands().size(); i++) {
      int slot = jump.target().parameters().get(i).slot();
      if (!(jump.operands().get(i) instanceof Local local) || local.slot() != slot) {
        return block;
      }
    }
    return jump.target();
  }

  private void land(Block block) {
    if (block.predecessors().size() != 1) {
      return;
    }
    Block caller = block.predecessors().get(0);
    if (caller.exit() instanceof Exit.Call call) {
      CallSite site = caller.callSite();
      int words = site.bytes() / Long.BYTES;
      if (call.handler() == null) {
        labels[site.label() + 1] = out.position();
        out.emit(Opcode.UNWIND, 0, words, 0);
      }
      labels[site.label() + (block == call.next() ? 0 : 1)] = out.position();
      out.emit(Opcode.LAND, block.parameters().get(0).slot(), words, 0);
    }
  }

  private int exit(Block block, boolean checksIndex) {
    Exit exit = block.exit();
    return switch (exit.kind()) {
      case JUMP -> jump(block, (Exit.Jump) exit);
      case BRANCH ->
          checksIndex ? checkIndex(block, (Exit.Branch) exit) : branch(block, (Exit.Branch) exit);
      case SWITCH -> choose((Exit.Switch) exit);
      case CALL -> call(block, (Exit.Call) exit);
      case RETURN -> out.emit(Opcode.RETURN, 0, exit.operands().get(0), Operand.Constant.word(0));
      case THROW -> out.emit(Opcode.RETURN, 1, exit.operands().get(0), Operand.Constant.word(0));
    };
  }

  private int jump(Block block, Exit.Jump jump) {
    int[] targets = new int[jump.operands().size()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = jump.target().parameters().get(i).slot();
    }
    move(jump.operands(), targets);
    return goOn(block, jump.target());
  }

  private void move(List<Operand> sources, int[] targets) {
    ParallelMove moves = new ParallelMove();
    for (int i = 0; i < targets.length; i++) {
      if (sources.get(i) instanceof Local local) {
        moves.add(targets[i], local.slot());
      }
    }
    for (ParallelMove.Move move : moves.sequence(out.scratch(CodeBuffer.A_SCRATCH))) {
      out.word(Opcode.encode(Opcode.MOVE, move.target(), 0, move.source()));
    }
    for (int i = 0; i < targets.length; i++) {
      if (!(sources.get(i) instanceof Local)) {
        out.constant(targets[i], program.bits(sources.get(i)));
      }
    }
  }

  private int goOn(Block from, Block to) {
    if (to.index() != from.index() + 1) {
      out.emit(Opcode.JUMP, 0, 0, 0);
      target(to);
    }
    return out.position();
  }

  private void target(Block block) {
    patches.add(new Patch(out.word(0), block));
  }

  private int checkIndex(Block block, Exit.Branch branch) {
    Operand object = block.instructions().get(block.instructions().size() - 1).operand(0);
    out.emit(Opcode.IF_OUTSIDE, 0, object, branch.left());
    target(branch.otherwise());
    return goOn(block, branch.then());
  }

  private int branch(Block block, Exit.Branch branch) {
    boolean invertible = branch.test().compareTo(Op.LE) <= 0 || branch.test() == Op.DISJOINT;
    // A side that only jumps, such as a loop's way back, is best taken straight from here.
    boolean direct = threaded(branch.then()) != branch.then();
    boolean onTrue = invertible && (direct || branch.otherwise().index() == block.index() + 1);
    test(branch.test(), branch.left(), branch.right(), onTrue);
    target(onTrue ? branch.then() : branch.otherwise());
    return goOn(block, onTrue ? branch.otherwise() : branch.then());
  }

  /** Emits a branch that is taken when the test's outcome is {@code truth}. */
  private int test(Op test, Operand left, Operand right, boolean truth) {
    if (test == Op.FLOAT_EQ) {
      int outcome = out.scratch(CodeBuffer.A_SCRATCH);
      out.emit(Opcode.ARITHMETIC, outcome, left, right);
      out.word(test.ordinal());
      return out.emit(Opcode.IF_EQ, 0, outcome, 0);
    }
    if (!(left instanceof Local) && right instanceof Local && (test == Op.LT || test == Op.LE)) {
      return test(test == Op.LT ? Op.LE : Op.LT, right, left, !truth);
    }
    int opcode =
        switch (test) {
          case EQ -> truth ? Opcode.IF_EQ : Opcode.IF_NE;
          case NE -> truth ? Opcode.IF_NE : Opcode.IF_EQ;
          case LT -> truth ? Opcode.IF_LT : Opcode.IF_GE;
          case LE -> truth ? Opcode.IF_LE : Opcode.IF_GT;
          case DISJOINT -> truth ? Opcode.IF_DISJOINT : Opcode.IF_OVERLAPS;
          case BELOW -> Opcode.IF_NOT_BELOW;
          case FLOAT_LT -> Opcode.IF_NOT_FLOAT_LT;
          default -> Opcode.IF_NOT_FLOAT_LE;
        };
    return out.emit(opcode, 0, left, right);
  }

  private int choose(Exit.Switch exit) {
    out.emit(Opcode.SWITCH, 0, exit.scrutinee(), Operand.Constant.word(exit.targets().size()));
    out.word(exit.first());
    target(exit.fallback());
    for (Block block : exit.targets()) {
      target(block);
    }
    return out.position();
  }

  private int call(Block block, Exit.Call call) {
    boolean tail = call.next() == null;
    int words = tail ? 0 : block.callSite().bytes() / Long.BYTES;
    long label = tail ? 0 : (long) (program.base() + block.callSite().label()) << 32;
    int[] targets = new int[call.operands().size()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = words + 1 + i;
    }
    move(call.operands(), targets);
    Callee callee = call.callee();
    if (callee.kind() == Callee.Kind.CLOSURE) {
      out.emit(Opcode.CALL_CLOSURE, words, targets[0], 0);
      return out.word(label | (targets.length - 1));
    }
    out.emit(Opcode.CALL, words, 0, 0);
    int base = callee.kind() == Callee.Kind.KNOWN ? program.base() : Support.BASE;
    return out.word(label | (base + callee.function()));
  }
}
