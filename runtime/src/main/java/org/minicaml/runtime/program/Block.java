package org.minicaml.runtime.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A continuation within a function: parameters, instructions and an exit. It is filled in once,
 * before its function is made, and only read afterwards.
 */
public final class Block {
  private final List<Local> parameters;
  final Site site;
  List<Instruction> instructions = new ArrayList<>();
  private @Nullable Exit exit;

  int index = -1;
  int loopDepth;
  int loopEnd = -1;
  boolean cold;
  final List<Block> predecessors = new ArrayList<>(1);
  final List<Local> liveIn = new ArrayList<>();
  @Nullable CallSite callSite;

  /** Starts a block. If it turns out to head a loop, a limit met there is reported at the site. */
  public Block(List<Local> parameters, Site site) {
    this.site = site;
    this.parameters = List.copyOf(parameters);
  }

  public void add(Instruction instruction) {
    instructions.add(instruction);
  }

  public void end(Exit exit) {
    this.exit = exit;
  }

  public List<Local> parameters() {
    return parameters;
  }

  public List<Instruction> instructions() {
    return instructions;
  }

  public Exit exit() {
    return Objects.requireNonNull(exit);
  }

  /** Returns its place in the function. Only the edges that close a loop lead backwards. */
  public int index() {
    return index;
  }

  public boolean isLoopHeader() {
    return loopEnd >= 0;
  }

  /** Returns the index of the last block that jumps back to this header. */
  public int loopEnd() {
    return loopEnd;
  }

  public int loopDepth() {
    return loopDepth;
  }

  /** Returns whether every path from here throws or fails. */
  public boolean isCold() {
    return cold;
  }

  public List<Block> predecessors() {
    return predecessors;
  }

  /** Returns the locals of other blocks that this block or a later one reads. */
  public List<Local> liveIn() {
    return liveIn;
  }

  /** Returns the last instruction, if it reads a length only for the exit to check an index. */
  public @Nullable Instruction lengthOfIndexCheck() {
    if (instructions.isEmpty() || !(exit instanceof Exit.Branch branch)) {
      return null;
    }
    Instruction last = instructions.get(instructions.size() - 1);
    Local length = last.result();
    boolean checks =
        last.op() == Op.LENGTH
            && branch.test() == Op.BELOW
            && branch.right() == length
            && branch.left() != length
            && !branch.then().liveIn.contains(length)
            && !branch.otherwise().liveIn.contains(length);
    return checks ? last : null;
  }

  /** Returns the frame that this block's exit leaves; it must be a call, and no tail call. */
  public CallSite callSite() {
    return Objects.requireNonNull(callSite);
  }
}
