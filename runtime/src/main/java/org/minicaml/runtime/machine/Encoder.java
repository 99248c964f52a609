package org.minicaml.runtime.machine;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.CallSite;
import org.minicaml.runtime.program.Callee;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.ParallelMove;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Support;

/** Turns the blocks and exits of a function into nodes. */
final class Encoder {
  private static final int BLOCKS_PER_POLL = 256;

  private final Program program;
  private final Node[] labels;
  private final List<Node> knownCalls;
  private final Chain out;
  private final Node[] starts;

  private Encoder(Program program, Function function, Node[] labels, List<Node> knownCalls) {
    this.program = program;
    this.labels = labels;
    this.knownCalls = knownCalls;
    this.out = new Chain(program, function);
    this.starts = new Node[function.blocks().size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = new Node(Opcode.START);
    }
  }

  /** Returns the node of each label. */
  static Node[] encode(Program program, Runnable poll) {
    Node[] labels = new Node[program.labelCount()];
    List<Node> knownCalls = new ArrayList<>();
    int unpolled = 0;
    for (Function function : program.functions()) {
      unpolled += function.blocks().size();
      if (unpolled >= BLOCKS_PER_POLL) {
        unpolled = 0;
        poll.run();
      }
      Encoder encoder = new Encoder(program, function, labels, knownCalls);
      labels[function.index()] = encoder.all(function, poll);
    }
    for (Node call : knownCalls) {
      call.target = labels[call.c];
    }
    return labels;
  }

  private Node all(Function function, Runnable poll) {
    for (Block block : function.blocks()) {
      if (block.index() % BLOCKS_PER_POLL == BLOCKS_PER_POLL - 1) {
        poll.run();
      }
      out.begin(start(block));
      land(block);
      Instruction length = block.lengthOfIndexCheck();
      for (Instruction instruction : block.instructions()) {
        if (instruction != length) {
          InstructionEncoder.encode(instruction, out);
        }
      }
      exit(block);
    }
    link();
    return starts[0].next;
  }

  private Node start(Block block) {
    return starts[block.index()];
  }

  /** Only a jump to a loop's header leads backwards, and that block starts with a tick. */
  private void link() {
    for (int i = starts.length - 1; i >= 0; i--) {
      skipStart(starts[i]);
    }
    for (Node node : out.nodes) {
      skipStart(node);
    }
  }

  private static void skipStart(Node node) {
    if (node.next.opcode == Opcode.START) {
      node.next = node.next.next;
    }
    node.nextOpcode = node.next.opcode;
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
        labels[site.label() + 1] = out.add(new Node(Opcode.UNWIND), 0, words, 0);
      }
      labels[site.label() + (block == call.next() ? 0 : 1)] =
          out.add(new Node(Opcode.LAND), block.parameters().get(0).slot(), words, 0);
    }
  }

  private Node exit(Block block) {
    Exit exit = block.exit();
    return switch (exit.kind()) {
      case JUMP -> jump((Exit.Jump) exit);
      case BRANCH -> branch(block, (Exit.Branch) exit);
      case SWITCH -> choose((Exit.Switch) exit);
      case CALL -> call(block, (Exit.Call) exit);
      case RETURN -> out.numbered(Opcode.RETURN, 0, exit.operands().get(0), 0);
      case THROW -> out.numbered(Opcode.RETURN, 1, exit.operands().get(0), 0);
    };
  }

  private Node jump(Exit.Jump jump) {
    int[] targets = new int[jump.operands().size()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = jump.target().parameters().get(i).slot();
    }
    move(jump.operands(), targets);
    out.last().next = start(jump.target());
    return out.last();
  }

  private void move(List<Operand> sources, int[] targets) {
    ParallelMove moves = new ParallelMove();
    for (int i = 0; i < targets.length; i++) {
      if (sources.get(i) instanceof Local local) {
        moves.add(targets[i], local.slot());
      }
    }
    for (ParallelMove.Move move : moves.sequence(out.scratch(Chain.A_SCRATCH))) {
      out.move(move.target(), move.source());
    }
    for (int i = 0; i < targets.length; i++) {
      if (!(sources.get(i) instanceof Local)) {
        out.constant(targets[i], program.bits(sources.get(i)));
      }
    }
  }

  private Node branch(Block block, Exit.Branch branch) {
    Instruction length = block.lengthOfIndexCheck();
    Operand left = branch.left();
    Operand right = branch.right();
    Block yes = branch.then();
    Block no = branch.otherwise();
    if (length != null) {
      return fork(out.add(Opcode.IF_INDEX, 0, length.operand(0), left), yes, no);
    }
    return switch (branch.test()) {
      case EQ -> fork(equality(left, right), yes, no);
      case NE -> fork(equality(left, right), no, yes);
      case LT -> ifLess(left, right, yes, no);
      case LE -> ifLess(right, left, no, yes);
      case BELOW -> fork(test(Opcode.IF_BELOW, Opcode.IF_BELOW_N, left, right), yes, no);
      case FLOAT_LT -> fork(out.add(Opcode.IF_FLOAT_LT, 0, left, right), yes, no);
      case FLOAT_LE -> fork(out.add(Opcode.IF_FLOAT_LE, 0, left, right), yes, no);
      default -> otherBranch(branch);
    };
  }

  private Node otherBranch(Exit.Branch branch) {
    if (branch.test() == Op.DISJOINT && !(branch.right() instanceof Local)) {
      Node test =
          out.numbered(Opcode.IF_DISJOINT_N, 0, branch.left(), program.bits(branch.right()));
      return fork(test, branch.then(), branch.otherwise());
    }
    int truth = out.scratch(Chain.A_SCRATCH);
    out.add(new Node.Operation(branch.test()), truth, branch.left(), branch.right());
    Node isFalse = out.numbered(new Node(Opcode.IF_EQ_N), 0, truth, Layout.FALSE);
    return fork(isFalse, branch.otherwise(), branch.then());
  }

  private Node equality(Operand left, Operand right) {
    return left instanceof Local
        ? test(Opcode.IF_EQ, Opcode.IF_EQ_N, left, right)
        : test(Opcode.IF_EQ, Opcode.IF_EQ_N, right, left);
  }

  private Node ifLess(Operand left, Operand right, Block yes, Block no) {
    if (!(left instanceof Local) && program.bits(left) < Long.MAX_VALUE) {
      return fork(out.numbered(Opcode.IF_LT_N, 0, right, program.bits(left) + 1), no, yes);
    }
    return fork(test(Opcode.IF_LT, Opcode.IF_LT_N, left, right), yes, no);
  }

  private Node test(int opcode, int withNumber, Operand left, Operand right) {
    return right instanceof Local
        ? out.add(opcode, 0, left, right)
        : out.numbered(withNumber, 0, left, program.bits(right));
  }

  private Node fork(Node test, Block yes, Block no) {
    test.target = start(yes);
    test.next = start(no);
    return test;
  }

  private Node choose(Exit.Switch exit) {
    Node[] targets = new Node[exit.targets().size()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = start(exit.targets().get(i));
    }
    int scrutinee = out.slot(exit.scrutinee(), Chain.A_SCRATCH);
    Node choice = out.numbered(new Node.Choice(targets), 0, scrutinee, exit.first());
    choice.next = start(exit.fallback());
    return choice;
  }

  private Node call(Block block, Exit.Call call) {
    boolean tail = call.next() == null;
    int words = tail ? 0 : block.callSite().bytes() / Long.BYTES;
    int[] targets = new int[call.operands().size()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = words + 1 + i;
    }
    move(call.operands(), targets);
    Callee callee = call.callee();
    Node node;
    if (callee.kind() == Callee.Kind.CLOSURE) {
      node = out.add(new Node(Opcode.CALL_CLOSURE), words, 0, targets.length - 1);
    } else if (callee.kind() == Callee.Kind.KNOWN) {
      node = out.add(new Node(Opcode.CALL), words, 0, callee.function());
      knownCalls.add(node);
    } else {
      node = out.add(new Node(Opcode.CALL_LABEL), words, 0, Support.BASE + callee.function());
    }
    node.number = tail ? 0 : program.base() + block.callSite().label();
    return node;
  }
}
