package org.minicaml.runtime.program;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each local a slot, and tells the collector which slots hold values at each safepoint and
 * call. Locals are assigned once, so colouring them greedily in dominance order is optimal (Hack).
 */
final class FrameLayout {
  private static final int LIVE_OUT = Integer.MAX_VALUE;

  /** Half of what the machine's encoding can name. */
  private static final int MAX_SLOTS = 1 << 17;

  /** The maps of safepoints can be quadratic in one block. This many bits take 64 MiB. */
  private static final long MAX_MAP_BITS = 1L << 29;

  private static final int STEPS_PER_POLL = 1 << 13;

  private final @Nullable Runnable poll;

  /** For each local, one that a jump copies it to or from: sharing a slot saves the move. */
  private final @Nullable Local[] partner;

  /** For each local, the last instruction of the current block that reads it. */
  private final int[] lastRead;

  private final BitSet occupied = new BitSet();
  private final BitSet references = new BitSet();
  private int highest;
  private long mapBits;
  private int steps;

  /** Every slot below this is occupied, so the search for a free one can start here. */
  private int firstFree;

  private FrameLayout(int locals, @Nullable Runnable poll) {
    this.poll = poll;
    partner = new Local[locals];
    lastRead = new int[locals];
  }

  /** Returns the highest slot in use. */
  static int assign(List<Block> blocks, int locals, @Nullable Runnable poll) {
    FrameLayout layout = new FrameLayout(locals, poll);
    for (Block block : blocks) {
      layout.spend(1);
      if (block.exit() instanceof Exit.Jump jump) {
        layout.pair(jump, jump.target().index <= block.index);
      }
    }
    for (Block block : blocks) {
      layout.colour(block);
    }
    for (Block block : blocks) {
      layout.spend(1);
      if (block.exit() instanceof Exit.Call call && call.next() != null) {
        block.callSite = layout.describe(call);
      }
    }
    return layout.highest;
  }

  private void spend(int count) {
    steps += count;
    if (steps >= STEPS_PER_POLL && poll != null) {
      steps = 0;
      poll.run();
    }
  }

  private void pair(Exit.Jump jump, boolean backwards) {
    for (int i = 0; i < jump.operands().size(); i++) {
      if (jump.operands().get(i) instanceof Local argument) {
        Local parameter = jump.target().parameters().get(i);
        if (backwards) {
          partner[argument.index()] = parameter;
        } else if (partner[parameter.index()] == null) {
          partner[parameter.index()] = argument;
        } else if (partner[argument.index()] == null) {
          partner[argument.index()] = partner[parameter.index()];
        }
      }
    }
  }

  private void colour(Block block) {
    findLastReads(block);
    firstFree = 1;
    occupied.clear();
    references.clear();
    spend(block.liveIn.size());
    for (Local local : block.liveIn) {
      occupy(local);
    }
    for (Local parameter : block.parameters()) {
      place(parameter);
    }
    for (Local parameter : block.parameters()) {
      releaseAfter(parameter, -1);
    }
    for (int i = 0; i < block.instructions.size(); i++) {
      Instruction instruction = block.instructions.get(i);
      spend(1 + instruction.operands().size());
      if (instruction.isSafepoint()) {
        instruction.references = mapOfReferences();
      }
      for (Operand operand : instruction.operands()) {
        if (operand instanceof Local local) {
          releaseAfter(local, i);
        }
      }
      Local result = instruction.result();
      if (result != null) {
        place(result);
        releaseAfter(result, i);
      }
    }
  }

  private BitSet mapOfReferences() {
    mapBits += references.length();
    spend(references.length() / Long.SIZE);
    if (mapBits > MAX_MAP_BITS) {
      throw new Function.TooLarge();
    }
    return references.get(0, references.length());
  }

  private void findLastReads(Block block) {
    for (Local parameter : block.parameters()) {
      lastRead[parameter.index()] = -1;
    }
    for (int i = 0; i < block.instructions.size(); i++) {
      Instruction instruction = block.instructions.get(i);
      noteReads(instruction.operands(), i);
      Local result = instruction.result();
      if (result != null) {
        lastRead[result.index()] = i;
      }
    }
    noteReads(block.exit().operands(), LIVE_OUT);
    for (Block successor : block.exit().successors()) {
      noteReads(successor.liveIn, LIVE_OUT);
    }
  }

  private void noteReads(List<? extends Operand> operands, int position) {
    spend(1 + operands.size());
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i) instanceof Local local) {
        lastRead[local.index()] = position;
      }
    }
  }

  private void place(Local local) {
    Local other = partner[local.index()];
    boolean shares = other != null && other.slot > 0 && !occupied.get(other.slot);
    firstFree = occupied.nextClearBit(firstFree);
    local.slot = other != null && shares ? other.slot : firstFree;
    if (local.slot > MAX_SLOTS) {
      throw new Function.TooLarge();
    }
    highest = Math.max(highest, local.slot);
    occupy(local);
  }

  private void occupy(Local local) {
    occupied.set(local.slot);
    if (local.rep() == Rep.VALUE) {
      references.set(local.slot);
    }
  }

  private void releaseAfter(Local local, int position) {
    if (lastRead[local.index()] == position) {
      occupied.clear(local.slot);
      firstFree = Math.min(firstFree, local.slot);
      references.clear(local.slot);
    }
  }

  private CallSite describe(Exit.Call call) {
    occupied.clear();
    references.clear();
    for (Block successor : call.successors()) {
      spend(successor.liveIn.size());
      for (Local local : successor.liveIn) {
        occupy(local);
      }
    }
    // A handler that declines an exception must not have overwritten the frames it came through.
    int words = call.handler() == null ? Math.max(1, occupied.length()) : highest + 1;
    return new CallSite(words, references, call.site());
  }
}
