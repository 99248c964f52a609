package org.minicaml.runtime.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A closed first-order function. Its parameters arrive in slots 1, 2, and so on. */
public final class Function {
  /** The most float parameters, and the most others: what a back end can pass in registers. */
  public static final int MAX_PARAMETERS = Layout.MAX_ARITY + 1;

  private final int index;
  private final String name;
  private final List<Block> blocks;
  private final List<Local> locals;
  private final int slots;

  private Function(int index, String name, List<Block> blocks, List<Local> locals, int slots) {
    this.index = index;
    this.name = name;
    this.blocks = blocks;
    this.locals = locals;
    this.slots = slots;
  }

  /** Returns its place in the program, which is also its label there. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public List<Local> parameters() {
    return blocks.get(0).parameters();
  }

  /** Returns the blocks in order, the entry first. */
  public List<Block> blocks() {
    return blocks;
  }

  public List<Local> locals() {
    return locals;
  }

  /** Returns the highest slot in use. */
  public int slots() {
    return slots;
  }

  /** Says that a function has too many values live for too long. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  /** Makes the locals of a function, and then fixes all that the tiers must agree on. */
  public static final class Builder {
    private final List<Local> locals = new ArrayList<>();

    public Local local(Rep rep) {
      Local local = new Local(locals.size(), rep);
      locals.add(local);
      return local;
    }

    /** Orders the blocks that {@code entry} reaches, meters them, and lays out the frame. */
    public Function build(int index, String name, Block entry, Site site) {
      return build(index, name, entry, site, null);
    }

    /** Builds a function that may be long, and runs {@code poll} now and then. */
    public Function build(int index, String name, Block entry, Site site, @Nullable Runnable poll) {
      List<Block> blocks = BlockOrder.of(entry);
      Metering.insert(blocks, site);
      Liveness.compute(blocks, locals, poll);
      int slots = FrameLayout.assign(blocks, locals.size(), poll);
      return new Function(index, name, blocks, locals, slots);
    }
  }
}
