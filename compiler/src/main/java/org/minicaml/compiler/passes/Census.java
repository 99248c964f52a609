package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.poll.Poller;

/** How each function of a program is used. */
final class Census {
  /** A call that gives a known function exactly its arguments. */
  record Use(Cps.Fun caller, Cps.Call call) {}

  /** One function. */
  static final class Entry {
    final Cps.Fun fun;
    final List<Use> calls = new ArrayList<>(2);
    private int mentions;

    private Entry(Cps.Fun fun) {
      this.fun = fun;
    }

    /** Returns whether anything but a {@link Use} mentions it, so that it needs a closure. */
    boolean escapes() {
      return mentions > calls.size();
    }
  }

  private final List<Entry> ordered = new ArrayList<>();
  private final VarMap<Entry> entries = new VarMap<>();

  /** One walk is enough, since it meets each function's definition before its uses. */
  Census(Cps.Fun main, Poller poller) {
    count(main, poller);
    for (int i = 0; i < ordered.size(); i++) {
      count(ordered.get(i).fun, poller);
    }
  }

  private void count(Cps.Fun fun, Poller poller) {
    Consumer<Atom> counter = this::mention;
    for (Cps.Cont cont : fun.conts()) {
      for (Cps.Stmt stmt : cont.body()) {
        poller.step();
        if (stmt instanceof Cps.Fix fix) {
          define(fix);
        }
      }
      Walk.atoms(cont, poller, counter);
      if (cont.exit() instanceof Cps.Call call) {
        Entry callee = callee(call);
        if (callee != null) {
          callee.calls.add(new Use(fun, call));
        }
      }
    }
  }

  private void define(Cps.Fix fix) {
    for (Cps.Fun fun : fix.functions()) {
      Entry entry = new Entry(fun);
      ordered.add(entry);
      entries.put(fun.name(), entry);
    }
  }

  private void mention(Atom atom) {
    Entry entry = entries.get(atom);
    if (entry != null) {
      entry.mentions++;
    }
  }

  /** Returns the functions but the main one, each before those inside it. */
  Iterable<Entry> entries() {
    return ordered;
  }

  boolean isEmpty() {
    return ordered.isEmpty();
  }

  Entry of(Cps.Fun fun) {
    return entries.require(fun.name());
  }

  @Nullable Entry find(Atom name) {
    return entries.get(name);
  }

  /** Returns the function that a call is a {@link Use} of, if any. */
  @Nullable Entry callee(Cps.Call call) {
    Entry entry = entries.get(call.callee());
    return entry != null && entry.fun.arity() == call.atoms().size() - 1 ? entry : null;
  }
}
