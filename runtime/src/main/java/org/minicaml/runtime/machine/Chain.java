package org.minicaml.runtime.machine;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.Program;

/** The nodes of one function as they are written, each linked to the one before. */
final class Chain {
  static final int A_SCRATCH = 0;
  private static final int B_SCRATCH = 1;
  private static final int C_SCRATCH = 2;

  final Program program;
  final List<Node> nodes = new ArrayList<>();
  private final Function function;
  private Node last = new Node(Opcode.START);

  Chain(Program program, Function function) {
    this.program = program;
    this.function = function;
  }

  void begin(Node start) {
    last = start;
  }

  Node last() {
    return last;
  }

  Node add(Node node, int a, int b, int c) {
    node.a = a;
    node.b = b;
    node.c = c;
    last.next = node;
    last = node;
    nodes.add(node);
    return node;
  }

  /** Adds a node, after those that load its constant operands. */
  Node add(Node node, int a, Operand b, Operand c) {
    return add(node, a, slot(b, B_SCRATCH), slot(c, C_SCRATCH));
  }

  Node add(int opcode, int a, Operand b, Operand c) {
    return add(new Node(opcode), a, b, c);
  }

  Node numbered(int opcode, int a, Operand b, long number) {
    return numbered(new Node(opcode), a, slot(b, B_SCRATCH), number);
  }

  Node numbered(Node node, int a, int b, long number) {
    node.number = number;
    return add(node, a, b, 0);
  }

  Node constant(int slot, long bits) {
    return numbered(new Node(Opcode.CONSTANT), slot, 0, bits);
  }

  Node move(int target, int source) {
    if (last.opcode != Opcode.MOVE) {
      return add(new Node(Opcode.MOVE), target, source, 0);
    }
    last.opcode = Opcode.MOVE_TWO;
    last.c = source;
    last.number = target;
    return last;
  }

  Node.Stopping stopping(int opcode, Instruction instruction) {
    return new Node.Stopping(opcode, function, instruction);
  }

  /** Returns one of a few slots that lie beyond the frame and the arguments of any call. */
  int scratch(int number) {
    return function.slots() + 2 + Function.MAX_PARAMETERS + number;
  }

  /** Returns the slot of an operand, after loading a constant into the given scratch slot. */
  int slot(Operand operand, int scratch) {
    if (operand instanceof Local local) {
      return local.slot();
    }
    return constant(scratch(scratch), program.bits(operand)).a;
  }
}
