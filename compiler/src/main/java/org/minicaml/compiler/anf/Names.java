package org.minicaml.compiler.anf;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.poll.Poller;

/** The supply of variables of one compilation. */
public final class Names {
  private final Poller poller;
  private int count;

  public Names(Poller poller) {
    this.poller = poller;
  }

  public Var fresh(String name, Sort sort) {
    poller.step();
    return new Var(++count, name, sort);
  }

  /** Returns the compilation's poller. To make a variable is one of its steps. */
  public Poller poller() {
    return poller;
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
