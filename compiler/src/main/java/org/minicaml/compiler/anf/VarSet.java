package org.minicaml.compiler.anf;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A set over the variables of a whole program, with a bit for each; see {@link VarMap}. */
public final class VarSet {
  private final BitSet members = new BitSet();

  public boolean contains(@Nullable Atom atom) {
    return atom instanceof Var variable && members.get(variable.id);
  }

  /** Adds a variable, and returns whether it is new. */
  public boolean add(Var variable) {
    boolean absent = !members.get(variable.id);
    members.set(variable.id);
    return absent;
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }
}
