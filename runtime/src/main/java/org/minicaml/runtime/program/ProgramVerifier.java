package org.minicaml.runtime.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks the rules of the program format: nothing is live into a function; whatever an instruction
 * reads is still in its slot; only jumps lead to shared blocks; every loop ticks; each allocation
 * has its room; and jumps and known calls agree with their targets on which operands are floats.
 */
public final class ProgramVerifier {
  private final Program program;
  private final Function function;
  private final Map<Integer, Local> slots = new HashMap<>();

  private ProgramVerifier(Program program, Function function) {
    this.program = program;
    this.function = function;
  }

  /** Throws an {@link IllegalStateException} that names the first broken rule. */
  public static void verify(Program program) {
    for (Function function : program.functions()) {
      ProgramVerifier verifier = new ProgramVerifier(program, function);
      verifier.require(
          function.blocks().get(0).liveIn().isEmpty(), "a local is used before it is set");
      verifier.require(
          function.parameters().size() <= Function.MAX_PARAMETERS, "too many parameters");
      function.blocks().forEach(verifier::block);
    }
  }

  private void block(Block block) {
    slots.clear();
    block.liveIn().forEach(this::write);
    block.parameters().forEach(this::write);
    require(!block.isLoopHeader() || block.instructions().get(0).op() == Op.TICK, "a loop is free");
    long room = 0;
    for (Instruction instruction : block.instructions()) {
      read(instruction.operands());
      if (instruction.op() == Op.ALLOCATE) {
        room -= Layout.size(instruction.immediate());
        require(room >= 0, "an allocation has no room");
      } else if (instruction.isSafepoint()) {
        room = instruction.op() == Op.RESERVE ? instruction.immediate() : 0;
      }
      Local result = instruction.result();
      if (result != null) {
        write(result);
      }
    }
    exit(block.exit());
  }

  private void exit(Exit exit) {
    read(exit.operands());
    for (Block successor : exit.successors()) {
      read(successor.liveIn());
      require(
          exit instanceof Exit.Jump || successor.predecessors().size() == 1,
          "an edge is not split");
    }
    if (exit instanceof Exit.Jump jump) {
      agree(jump.operands(), jump.target().parameters());
    } else if (exit instanceof Exit.Call call && call.callee().kind() == Callee.Kind.KNOWN) {
      agree(call.operands(), program.functions().get(call.callee().function()).parameters());
    }
  }

  private void agree(List<Operand> operands, List<Local> parameters) {
    require(operands.size() == parameters.size(), "the wrong number of operands");
    for (int i = 0; i < operands.size(); i++) {
      boolean isFloat = operands.get(i).rep() == Rep.FLOAT;
      require(isFloat == (parameters.get(i).rep() == Rep.FLOAT), "a float is mistaken for a word");
    }
  }

  private void write(Local local) {
    slots.put(local.slot(), local);
  }

  private void read(List<? extends Operand> operands) {
    for (Operand operand : operands) {
      require(
          !(operand instanceof Local local) || slots.get(local.slot()) == local,
          "a slot is overwritten");
    }
  }

  private void require(boolean rule, String complaint) {
    if (!rule) {
      throw new IllegalStateException(complaint + " in " + function.name());
    }
  }
}
