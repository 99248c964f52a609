package org.minicaml.runtime.program;

/** A variable of one function. It is assigned once, and has one home in the frame. */
public final class Local implements Operand {
  private final int index;
  private final Rep rep;
  int slot;

  Local(int index, Rep rep) {
    this.index = index;
    this.rep = rep;
  }

  /** Returns its number in the function, from 0. */
  public int index() {
    return index;
  }

  @Override
  public Rep rep() {
    return rep;
  }

  /** Returns how many words below the frame pointer it lives, from 1. */
  public int slot() {
    return slot;
  }
}
