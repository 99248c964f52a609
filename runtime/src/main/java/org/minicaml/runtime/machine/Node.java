package org.minicaml.runtime.machine;

import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Op;

/**
 * One instruction of the machine, which points to those that may follow it. So there is nothing to
 * decode, and a jump costs nothing. {@link Opcode} says what the fields mean. Only the {@link
 * Encoder} sets them.
 */
class Node {
  int opcode;
  int a;
  int b;
  int c;
  long number;
  Node next = this;

  /** The opcode of the next node, so that the machine need not touch that to choose. */
  int nextOpcode;

  Node target = this;

  Node(int opcode) {
    this.opcode = opcode;
  }

  /** A node that may have to leave its instruction to the driver. */
  static final class Stopping extends Node {
    final Function function;
    final Instruction instruction;

    Stopping(int opcode, Function function, Instruction instruction) {
      super(opcode);
      this.function = function;
      this.instruction = instruction;
    }

    /** Returns the highest slot that may be in use. */
    int slotsInUse() {
      return opcode == Opcode.ENTER ? function.parameters().size() : function.slots();
    }
  }

  /** An arithmetic operation that is too rare to have an opcode. */
  static final class Operation extends Node {
    final Op op;

    Operation(Op op) {
      super(Opcode.ARITHMETIC);
      this.op = op;
    }
  }

  /** Each field comes from a slot or, where that is 0, from the constants. */
  static final class Allocation extends Node {
    final int[] slots;
    final long[] constants;

    Allocation(int fields) {
      super(Opcode.ALLOCATE);
      this.slots = new int[fields];
      this.constants = new long[fields];
    }
  }

  static final class Choice extends Node {
    final Node[] targets;

    Choice(Node[] targets) {
      super(Opcode.SWITCH);
      this.targets = targets;
    }
  }
}
