package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.Deque;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.VarSet;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Support;

/** Finds the calls that may capture their continuation, and so may return more than once. */
final class Captures {
  private final Census census;
  private final VarSet capturing = new VarSet();
  private boolean anyFunctionMay;

  /** In an {@code open} program an unknown function may come from a script that uses control. */
  Captures(Cps.Fun main, boolean open, Poller poller) {
    census = new Census(main, poller);
    anyFunctionMay = open;
    for (Cps.Fun fun : Walk.functions(main, poller)) {
      anyFunctionMay |= Walk.anyExit(fun, poller, Captures::usesControl);
    }
    if (anyFunctionMay) {
      propagate(poller);
    }
  }

  private static boolean usesControl(Cps.Exit exit) {
    return exit instanceof Cps.Call call
        && call.callee() instanceof Atom.Shared shared
        && shared.function() != Support.RESET;
  }

  private void propagate(Poller poller) {
    Deque<Census.Entry> work = new ArrayDeque<>();
    for (Census.Entry entry : census.entries()) {
      for (Cps.Cont cont : entry.fun.conts()) {
        poller.step();
        if (cont.exit() instanceof Cps.Call call
            && census.callee(call) == null
            && capturing.add(entry.fun.name())) {
          work.add(entry);
        }
      }
    }
    while (!work.isEmpty()) {
      for (Census.Use use : work.remove().calls) {
        poller.step();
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
