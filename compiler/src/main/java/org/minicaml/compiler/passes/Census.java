package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;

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

  private final Map<Atom, Entry> entries = new LinkedHashMap<>();

  Census(Cps.Fun main) {
    List<Cps.Fun> functions = Walk.functions(main);
    for (Cps.Fun fun : functions.subList(1, functions.size())) {
      entries.put(fun.name(), new Entry(fun));
    }
    if (!entries.isEmpty()) {
      functions.forEach(this::count);
    }
  }

  private void count(Cps.Fun fun) {
    for (Cps.Cont cont : fun.conts()) {
      Walk.atoms(cont, this::mention);
      if (cont.exit() instanceof Cps.Call call) {
        Entry callee = callee(call);
        if (callee != null) {
          callee.calls.add(new Use(fun, call));
        }
      }
    }
  }

  private void mention(Atom atom) {
    Entry entry = atom instanceof Var ? entries.get(atom) : null;
    if (entry != null) {
      entry.mentions++;
    }
  }

  /** Returns the functions but the main one, each before those inside it. */
  Iterable<Entry> entries() {
    return entries.values();
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  Entry of(Cps.Fun fun) {
    return Objects.requireNonNull(entries.get(fun.name()));
  }

  @Nullable Entry find(Atom name) {
    return entries.get(name);
  }

  /** Returns the function that a call is a {@link Use} of, if any. */
  @Nullable Entry callee(Cps.Call call) {
    Entry entry = call.callee() instanceof Var name ? entries.get(name) : null;
    return entry != null && entry.fun.arity() == call.atoms().size() - 1 ? entry : null;
  }
}
