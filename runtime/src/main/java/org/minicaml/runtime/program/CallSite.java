package org.minicaml.runtime.program;

import java.util.BitSet;

/**
 * A defunctionalized continuation: what a label on the stack stands for. The stack grows down, and
 * a callee's frame starts just under the last slot that its caller still needs.
 *
 * <pre>
 * caller's frame pointer -> | label of the caller's caller |
 *                           | slot 1                       |
 *                           | ...                          |  words - 1 slots
 * callee's frame pointer -> | label of this site           |
 *                           | argument 1 ...               |
 * </pre>
 *
 * <p>A result goes to the label, and an exception to the label after it.
 */
public final class CallSite {
  /** The frame of a call from Java. Its one slot keeps the token of the reset outside it. */
  public static final CallSite HALT =
      new CallSite(2, BitSet.valueOf(new long[] {1 << 1}), Site.NONE);

  private final int words;
  private final int[] references;
  private final Site site;
  int label;

  CallSite(int words, BitSet references, Site site) {
    this.words = words;
    this.references = new int[references.cardinality()];
    int slot = 0;
    for (int i = 0; i < this.references.length; i++) {
      slot = references.nextSetBit(slot + 1);
      this.references[i] = slot;
    }
    this.site = site;
  }

  /** Returns the distance between the two frame pointers. */
  public int bytes() {
    return words * Layout.WORD;
  }

  /** Returns the slots that hold live values. The caller must not change the array. */
  public int[] references() {
    return references;
  }

  public Site site() {
    return site;
  }

  /** Returns its label, counted from the program's first. */
  public int label() {
    return label;
  }
}
