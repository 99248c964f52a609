package org.minicaml.compiler.passes;

import java.util.IdentityHashMap;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.poll.Poller;

/** Measures functions, each once, however deeply it is nested in others that are measured. */
final class Sizes {
  static final int CALL_SIZE = 3;

  private final Poller poller;
  private final IdentityHashMap<Cps.Fun, Integer> known = new IdentityHashMap<>(4);

  Sizes(Poller poller) {
    this.poller = poller;
  }

  /** Returns about how many instructions a function comes to, with those nested in it. */
  int of(Cps.Fun fun) {
    Integer size = known.get(fun);
    if (size == null) {
      size = measure(fun);
      known.put(fun, size);
    }
    return size;
  }

  private int measure(Cps.Fun fun) {
    int size = 0;
    for (Cps.Cont cont : fun.conts()) {
      poller.step();
      size += cont.body().size() + cont.exit().edges() - 1;
      size += cont.exit() instanceof Cps.Call ? CALL_SIZE - 1 : 0;
      for (Cps.Stmt stmt : cont.body()) {
        poller.step();
        if (stmt instanceof Cps.Fix fix) {
          for (Cps.Fun inner : fix.functions()) {
            size += of(inner);
          }
        }
      }
    }
    return size;
  }
}
