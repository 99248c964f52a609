package org.minicaml.jit.allocation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.Rep;

/** Where each local of a function is read, counting instructions and exits in block order. */
final class Uses {
  /** Beyond every distance within a loop. */
  private static final int AFTER_LOOP = 1 << 24;

  private static final int[] NO_POSITIONS = {};

  private final int[][] positions;
  private final int[] counts;
  private final int[] blockStarts;
  private final @Nullable Block[] innermostLoops;

  /** The register that a call or a return wants a local in. */
  private final int[] wanted;

  /** The jump that passes a local on. */
  private final Exit.@Nullable Jump[] jumps;

  Uses(Function function) {
    int locals = function.locals().size();
    List<Block> blocks = function.blocks();
    positions = new int[locals][];
    Arrays.fill(positions, NO_POSITIONS);
    counts = new int[locals];
    wanted = new int[locals];
    Arrays.fill(wanted, Assignment.NONE);
    jumps = new Exit.Jump[locals];
    blockStarts = new int[blocks.size() + 1];
    innermostLoops = new Block[blocks.size()];

    Deque<Block> loops = new ArrayDeque<>();
    int position = 0;
    for (Block block : blocks) {
      while (!loops.isEmpty() && loops.element().loopEnd() < block.index()) {
        loops.pop();
      }
      if (block.isLoopHeader()) {
        loops.push(block);
      }
      innermostLoops[block.index()] = loops.peek();
      for (Instruction instruction : block.instructions()) {
        note(instruction.operands(), position++);
      }
      note(block.exit().operands(), position++);
      noteWishes(block.exit());
      blockStarts[block.index() + 1] = position;
    }
  }

  private void note(List<Operand> operands, int position) {
    for (Operand operand : operands) {
      if (operand instanceof Local local) {
        int index = local.index();
        if (counts[index] == positions[index].length) {
          positions[index] = Arrays.copyOf(positions[index], 2 * counts[index] + 2);
        }
        positions[index][counts[index]++] = position;
      }
    }
  }

  private void noteWishes(Exit exit) {
    boolean passes = exit.kind() == Exit.Kind.CALL || exit.successors().isEmpty();
    int[] registers = Convention.registers(exit.operands());
    for (int i = 0; i < registers.length; i++) {
      if (exit.operands().get(i) instanceof Local local) {
        if (exit instanceof Exit.Jump jump) {
          jumps[local.index()] = jump;
        } else if (passes && wanted[local.index()] == Assignment.NONE) {
          wanted[local.index()] = registers[i];
        }
      }
    }
  }

  int wanted(Local local) {
    return wanted[local.index()];
  }

  Exit.@Nullable Jump jump(Local local) {
    return jumps[local.index()];
  }

  int start(Block block) {
    return blockStarts[block.index()];
  }

  /** Returns the first position at or after {@code from} that reads a local, or a far one. */
  private int next(Local local, int from) {
    int[] all = positions[local.index()];
    int found = Arrays.binarySearch(all, 0, counts[local.index()], from);
    int index = found < 0 ? -1 - found : found;
    return index < counts[local.index()] ? all[index] : AFTER_LOOP;
  }

  /** Estimates how soon a local is read again, going round the loop if it is read earlier there. */
  int distance(Local local, Block block, int position) {
    int next = next(local, position);
    Block loop = innermostLoops[block.index()];
    int end = loop == null ? Integer.MAX_VALUE : blockStarts[loop.loopEnd() + 1];
    if (loop == null || next < end) {
      return next - position;
    }
    int again = next(local, start(loop));
    return again < end ? end - position + again - start(loop) : AFTER_LOOP + next;
  }

  /** Returns how often a loop reads a local. */
  int countIn(Block header, Local local) {
    int end = blockStarts[header.loopEnd() + 1];
    int count = 0;
    for (int at = next(local, start(header));
        at < end && count < Byte.MAX_VALUE;
        at = next(local, at + 1)) {
      count++;
    }
    return count;
  }

  static boolean sameClass(Local local, Rep rep) {
    return (local.rep() == Rep.FLOAT) == (rep == Rep.FLOAT);
  }
}
