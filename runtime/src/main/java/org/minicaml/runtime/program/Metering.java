package org.minicaml.runtime.program;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes the limits into a function, so that both tiers meet them at the same points.
 *
 * <p>The entry and each loop header pay in advance for the longest path to the next such point, so
 * no cycle is free. A long path after a call pays when it is reached instead, or a deep stack would
 * hold any amount of work that meets no check. A run of allocations shares one check of the heap.
 */
final class Metering {
  /** About what a processor does in a nanosecond. */
  private static final int INSTRUCTIONS_PER_FUEL = 4;

  /** The worth, in instructions, of a small job on bytes or fields. */
  private static final int BULK_INSTRUCTIONS = 16;

  /** What fits in one instruction of the machine. No path that compiles comes near it. */
  private static final int MAX_FUEL = (1 << 19) - 1;

  /** The most instructions that follow a return before the next check. */
  private static final int MAX_PREPAID_RETURN = 128;

  private Metering() {}

  static void insert(List<Block> blocks, Site site) {
    // For each block, the instructions from its start that an earlier check must pay for.
    int[] owed = new int[blocks.size()];
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Block block = blocks.get(i);
      int longest = 0;
      for (Block successor : block.exit().successors()) {
        longest = Math.max(longest, owed[successor.index]);
      }
      longest += cost(block);

      List<Instruction> metered = new ArrayList<>(block.instructions.size() + 1);
      int fuel = Math.min(1 + longest / INSTRUCTIONS_PER_FUEL, MAX_FUEL);
      if (i == 0) {
        metered.add(check(Op.ENTER, fuel, site));
      } else if (block.isLoopHeader()) {
        metered.add(check(Op.TICK, fuel, siteOfLoop(blocks, block, site)));
      } else if (longest > MAX_PREPAID_RETURN
          && block.predecessors.get(0).exit() instanceof Exit.Call call) {
        metered.add(check(Op.TICK, fuel, call.site()));
      } else {
        owed[i] = longest;
      }
      addWithReservations(block.instructions, metered);
      block.instructions = metered;
    }
  }

  private static int cost(Block block) {
    // A few moves are free, but a jump can have any number.
    int cost = 1 + Math.max(0, block.exit().operands().size() - Function.MAX_PARAMETERS);
    for (Instruction instruction : block.instructions) {
      cost +=
          switch (instruction.op()) {
            case ALLOCATE -> 2 + instruction.operands().size();
            case ALLOCATE_FILLED, COPY_FIELDS, COPY_BYTES, BYTES_EQUAL, BYTES_COMPARE, BUILTIN ->
                BULK_INSTRUCTIONS;
            case CAPTURE, REINSTATE -> BULK_INSTRUCTIONS;
            default -> 1;
          };
    }
    return cost;
  }

  /** A loop is where its first located block is. */
  private static Site siteOfLoop(List<Block> blocks, Block header, Site otherwise) {
    for (Block block : blocks.subList(header.index, header.loopEnd + 1)) {
      if (block.site.line() > 0) {
        return block.site;
      }
    }
    return otherwise;
  }

  private static void addWithReservations(List<Instruction> instructions, List<Instruction> out) {
    Instruction reservation = null;
    for (Instruction instruction : instructions) {
      if (instruction.op() == Op.ALLOCATE) {
        long bytes = Layout.size(instruction.immediate);
        if (reservation == null || reservation.immediate + bytes > Layout.SMALL_BYTES) {
          reservation = check(Op.RESERVE, 0, instruction.site());
          out.add(reservation);
        }
        reservation.immediate += bytes;
      } else if (instruction.isSafepoint()) {
        reservation = null;
      }
      out.add(instruction);
    }
  }

  private static Instruction check(Op op, long amount, Site site) {
    return new Instruction(op, null, List.of(), amount, null, site);
  }
}
