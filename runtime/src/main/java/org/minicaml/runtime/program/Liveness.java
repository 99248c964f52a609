package org.minicaml.runtime.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the locals that are live into each block, by walking from each use back to the definition
 * (Appel). The work is in proportion to the answer, and needs no fixed point.
 *
 * <p>The walk passes a block once for each local that is live there, so it reads only arrays of
 * numbers. Blocks that have had the same locals so far are in one group, which has one list of
 * them.
 */
final class Liveness {
  /** The answer can be quadratic in the function. This much takes about a second and 100 MB. */
  private static final int MAX_MARKS = 16 << 20;

  private static final int STEPS_PER_POLL = 1 << 13;

  /** Lists of block numbers, linked through one array. Cell 0 ends a list. */
  private static final class Lists {
    private final int[] first;
    private int[] cells = new int[16];
    private int used = 2;

    Lists(int count) {
      first = new int[count];
    }

    void add(int list, int block) {
      if (used == cells.length) {
        cells = Arrays.copyOf(cells, 2 * used);
      }
      cells[used] = block;
      cells[used + 1] = first[list];
      first[list] = used;
      used += 2;
    }
  }

  /** Blocks with the same live locals. */
  private static final class Group {
    final List<Local> live;
    int size;

    /** How many of its blocks the present local is live into. */
    int reached;

    /** The number of the group to which those blocks go. */
    int next;

    Group(List<Local> live, int size) {
      this.live = live;
      this.size = size;
    }
  }

  private final @Nullable Runnable poll;

  /** For each local, the block that sets it, or -1. */
  private final int[] home;

  /** For each local, the other blocks that read it. */
  private final Lists readers;

  private final Lists predecessors;
  private final List<Group> groups = new ArrayList<>();
  private final int[] groupOf;

  /** For each block, the last local that was found to be live into it, or -1. */
  private final int[] marked;

  /** The blocks that the present local is live into. */
  private final int[] reached;

  private int reachedCount;
  private int marks;
  private int steps;

  private Liveness(int blocks, int locals, @Nullable Runnable poll) {
    this.poll = poll;
    home = new int[locals];
    readers = new Lists(locals);
    predecessors = new Lists(blocks);
    groupOf = new int[blocks];
    marked = new int[blocks];
    reached = new int[blocks];
    Arrays.fill(home, -1);
    Arrays.fill(marked, -1);
    groups.add(new Group(new ArrayList<>(), blocks));
  }

  static void compute(List<Block> blocks, List<Local> locals, @Nullable Runnable poll) {
    Liveness liveness = new Liveness(blocks.size(), locals.size(), poll);
    for (Block block : blocks) {
      liveness.note(block);
    }
    for (Local local : locals) {
      liveness.spread(local.index());
      liveness.regroup(local);
    }
    for (Block block : blocks) {
      List<Local> live = liveness.groups.get(liveness.groupOf[block.index]).live;
      liveness.spend(1 + live.size());
      block.liveIn.addAll(live);
    }
  }

  private void note(Block block) {
    for (Block predecessor : block.predecessors) {
      spend(1);
      predecessors.add(block.index, predecessor.index);
    }
    for (Local parameter : block.parameters()) {
      home[parameter.index()] = block.index;
    }
    for (Instruction instruction : block.instructions) {
      noteReads(instruction.operands(), block);
      Local result = instruction.result();
      if (result != null) {
        home[result.index()] = block.index;
      }
    }
    noteReads(block.exit().operands(), block);
  }

  private void noteReads(List<Operand> operands, Block block) {
    spend(1 + operands.size());
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i) instanceof Local local && home[local.index()] != block.index) {
        readers.add(local.index(), block.index);
      }
    }
  }

  private void spread(int local) {
    reachedCount = 0;
    markAll(readers, local, local);
    for (int i = 0; i < reachedCount; i++) {
      markAll(predecessors, reached[i], local);
    }
    spend(1 + reachedCount);
    marks += reachedCount;
    if (marks > MAX_MARKS) {
      throw new Function.TooLarge();
    }
  }

  private void markAll(Lists lists, int list, int local) {
    for (int cell = lists.first[list]; cell != 0; cell = lists.cells[cell + 1]) {
      int block = lists.cells[cell];
      if (block != home[local] && marked[block] != local) {
        marked[block] = local;
        reached[reachedCount++] = block;
      }
    }
  }

  /**
   * Adds a local to the groups that it has reached, and splits those that it has reached in part.
   */
  private void regroup(Local local) {
    for (int i = 0; i < reachedCount; i++) {
      groups.get(groupOf[reached[i]]).reached++;
    }
    for (int i = 0; i < reachedCount; i++) {
      int number = groupOf[reached[i]];
      Group group = groups.get(number);
      if (group.reached > 0) {
        group.next = group.reached == group.size ? number : split(group);
        group.reached = 0;
        groups.get(group.next).live.add(local);
      }
      groupOf[reached[i]] = group.next;
    }
  }

  /** Makes a group for the blocks that were reached, and returns its number. */
  private int split(Group group) {
    spend(group.live.size());
    group.size -= group.reached;
    groups.add(new Group(new ArrayList<>(group.live), group.reached));
    return groups.size() - 1;
  }

  private void spend(int count) {
    steps += count;
    if (steps >= STEPS_PER_POLL && poll != null) {
      steps = 0;
      poll.run();
    }
  }
}
