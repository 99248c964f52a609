package org.minicaml.runtime.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * Puts blocks in a reverse postorder that keeps each loop together and cold blocks last, and finds
 * the predecessors and loops. A block comes after its dominators.
 */
final class BlockOrder {
  private static final int UNSEEN = -1;
  private static final int SEEN = -2;

  private BlockOrder() {}

  static List<Block> of(Block entry) {
    List<Block> order = reversePostorder(entry);
    for (Block block : order) {
      for (Block successor : block.exit().successors()) {
        successor.predecessors.add(block);
      }
    }
    if (measureLoops(order)) {
      for (Block block : order) {
        block.index = UNSEEN;
      }
      order = reversePostorder(entry);
    }
    order = coldLast(order);
    for (Block block : order) {
      for (Block predecessor : block.predecessors) {
        if (predecessor.index >= block.index) {
          block.loopEnd = Math.max(block.loopEnd, predecessor.index);
        }
      }
    }
    return order;
  }

  private record Visit(Block block, List<Block> remaining) {}

  private static List<Block> reversePostorder(Block entry) {
    List<Block> order = new ArrayList<>();
    Deque<Visit> path = new ArrayDeque<>();
    path.push(visit(entry));
    while (!path.isEmpty()) {
      List<Block> remaining = path.element().remaining();
      if (remaining.isEmpty()) {
        order.add(path.pop().block());
      } else {
        Block next = remaining.remove(remaining.size() - 1);
        if (next.index == UNSEEN) {
          path.push(visit(next));
        }
      }
    }
    Collections.reverse(order);
    return numbered(order);
  }

  /** The successor that is visited last is placed first: the one that stays in the loop. */
  private static Visit visit(Block block) {
    block.index = SEEN;
    List<Block> successors = new ArrayList<>(block.exit().successors());
    if (successors.size() > 1) {
      successors.sort((a, b) -> Integer.compare(likelihood(b), likelihood(a)));
    }
    return new Visit(block, successors);
  }

  private static int likelihood(Block block) {
    return 2 * block.loopDepth - (raises(block) ? 1 : 0);
  }

  private static boolean raises(Block block) {
    List<Instruction> instructions = block.instructions;
    return !instructions.isEmpty()
        && instructions.get(instructions.size() - 1).op() == Op.NOTE_RAISE;
  }

  /** Counts the loops around each block, and returns whether there is any. */
  private static boolean measureLoops(List<Block> order) {
    boolean found = false;
    Block[] lastHeader = new Block[order.size()];
    Deque<Block> work = new ArrayDeque<>();
    for (Block header : order) {
      work.addAll(header.predecessors);
      while (!work.isEmpty()) {
        Block block = work.pop();
        if (block.index >= header.index && lastHeader[block.index] != header) {
          lastHeader[block.index] = header;
          block.loopDepth++;
          found = true;
          if (block != header) {
            work.addAll(block.predecessors);
          }
        }
      }
    }
    return found;
  }

  private static List<Block> coldLast(List<Block> order) {
    for (int i = order.size() - 1; i > 0; i--) {
      Block block = order.get(i);
      List<Block> successors = block.exit().successors();
      block.cold = block.exit().kind() == Exit.Kind.THROW || !successors.isEmpty();
      for (Block successor : successors) {
        block.cold &= successor.cold;
      }
    }
    List<Block> warm = new ArrayList<>(order.size());
    List<Block> cold = new ArrayList<>();
    for (Block block : order) {
      (block.cold ? cold : warm).add(block);
    }
    warm.addAll(cold);
    return numbered(warm);
  }

  private static List<Block> numbered(List<Block> order) {
    for (int i = 0; i < order.size(); i++) {
      order.get(i).index = i;
    }
    return order;
  }
}
