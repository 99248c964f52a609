package org.minicaml.runtime.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the locals that are live into each block, by walking from each use back to the definition
 * (Appel). The work is in proportion to the answer, and needs no fixed point.
 */
final class Liveness {
  /** The answer can be quadratic in the function. This much takes about a second and 100 MB. */
  private static final int MAX_MARKS = 16 << 20;

  private static final int MARKS_PER_POLL = 1 << 16;

  private Liveness() {}

  static void compute(List<Block> blocks, List<Local> locals, @Nullable Runnable poll) {
    Block[] home = new Block[locals.size()];
    List<List<Block>> readers = new ArrayList<>(locals.size());
    for (int i = 0; i < locals.size(); i++) {
      readers.add(List.of());
    }
    for (Block block : blocks) {
      for (Local parameter : block.parameters()) {
        home[parameter.index()] = block;
      }
      for (Instruction instruction : block.instructions) {
        noteReads(instruction.operands(), block, home, readers);
        Local result = instruction.result();
        if (result != null) {
          home[result.index()] = block;
        }
      }
      noteReads(block.exit().operands(), block, home, readers);
    }

    Deque<Block> work = new ArrayDeque<>();
    int marks = 0;
    for (Local local : locals) {
      pushAll(readers.get(local.index()), work);
      while (!work.isEmpty()) {
        Block block = work.pop();
        List<Local> live = block.liveIn;
        boolean marked = !live.isEmpty() && live.get(live.size() - 1) == local;
        if (block != home[local.index()] && !marked) {
          live.add(local);
          if (++marks % MARKS_PER_POLL == 0 && poll != null) {
            poll.run();
          }
          if (marks > MAX_MARKS) {
            throw new Function.TooLarge();
          }
          pushAll(block.predecessors, work);
        }
      }
    }
  }

  private static void noteReads(
      List<Operand> operands, Block block, Block[] home, List<List<Block>> readers) {
    for (Operand operand : operands) {
      if (operand instanceof Local local && home[local.index()] != block) {
        if (readers.get(local.index()).isEmpty()) {
          readers.set(local.index(), new ArrayList<>(2));
        }
        readers.get(local.index()).add(block);
      }
    }
  }

  private static void pushAll(List<Block> blocks, Deque<Block> work) {
    for (int i = 0; i < blocks.size(); i++) {
      work.push(blocks.get(i));
    }
  }
}
