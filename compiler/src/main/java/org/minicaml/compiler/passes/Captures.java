package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.runtime.program.Support;

/** Finds the calls that may capture their continuation, and so may return more than once. */
final class Captures {
  private final Census census;
  private final Set<Atom> capturing = new HashSet<>();
  private boolean anyFunctionMay;

  /** In an {@code open} program an unknown function may come from a script that uses control. */
  Captures(Cps.Fun main, boolean open) {
    census = new Census(main);
    anyFunctionMay = open;
    List<Cps.Fun> functions = Walk.functions(main);
    for (Cps.Fun fun : functions) {
      for (Cps.Cont cont : fun.conts()) {
        anyFunctionMay |=
            cont.exit() instanceof Cps.Call call
                && call.callee() instanceof Atom.Shared shared
                && shared.function() != Support.RESET;
      }
    }
    if (anyFunctionMay) {
      propagate();
    }
  }

  private void propagate() {
    Deque<Census.Entry> work = new ArrayDeque<>();
    for (Census.Entry entry : census.entries()) {
      for (Cps.Cont cont : entry.fun.conts()) {
        if (cont.exit() instanceof Cps.Call call
            && census.callee(call) == null
            && capturing.add(entry.fun.name())) {
          work.add(entry);
        }
      }
    }
    while (!work.isEmpty()) {
      for (Census.Use use : work.remove().calls) {
        Census.Entry caller = census.find(use.caller().name());
        if (caller != null && capturing.add(caller.fun.name())) {
          work.add(caller);
        }
      }
    }
  }

  boolean mayCapture(Cps.Exit exit) {
    return anyFunctionMay
        && exit instanceof Cps.Call call
        && (census.callee(call) == null || capturing.contains(call.callee()));
  }
}
