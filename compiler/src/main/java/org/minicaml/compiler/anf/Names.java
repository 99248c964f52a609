package org.minicaml.compiler.anf;

import java.util.ArrayList;
import java.util.List;

/** The supply of variables of one compilation. */
public final class Names {
  /** Making this many variables takes about a millisecond. */
  private static final int POLL_MASK = 1023;

  private final Runnable poll;
  private int count;

  /** Every pass that grows a program makes names, so this is where a deadline is polled. */
  public Names(Runnable poll) {
    this.poll = poll;
  }

  public Var fresh(String name, Sort sort) {
    if ((++count & POLL_MASK) == 0) {
      poll.run();
    }
    return new Var(count, name, sort);
  }

  /** Polls the deadline, for work that makes few names. */
  public void poll() {
    poll.run();
  }

  public Var temporary(Sort sort) {
    return fresh("t", sort);
  }

  public Var copy(Var original) {
    return fresh(original.name(), original.sort());
  }

  public List<Var> copies(List<Var> originals) {
    List<Var> copies = new ArrayList<>(originals.size());
    for (Var original : originals) {
      copies.add(copy(original));
    }
    return copies;
  }
}
