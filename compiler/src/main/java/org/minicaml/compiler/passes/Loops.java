package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.runtime.program.Site;

/**
 * Turns a function's tail calls to itself into jumps to a loop around its body. One that recurs in
 * no other way is then not recursive, and can be inlined or contified.
 */
public final class Loops {
  private Loops() {}

  public static Cps.Fun introduce(Cps.Fun main, Names names) {
    return Walk.bottomUp(main, names.poller(), fun -> loop(fun, names));
  }

  private static Cps.Fun loop(Cps.Fun fun, Names names) {
    if (!Walk.anyExit(fun, names.poller(), exit -> repeats(fun, exit))) {
      return fun;
    }
    List<Var> parameters = names.copies(fun.parameters());
    List<Cps.Cont> conts = new ArrayList<>();
    conts.add(
        new Cps.Cont(parameters, List.of(), new Cps.Jump(1, List.copyOf(parameters)), Site.NONE));
    for (Cps.Cont cont : fun.conts()) {
      names.poller().step();
      Cps.Exit exit = cont.exit();
      Cps.Exit moved =
          repeats(fun, exit)
              ? new Cps.Jump(1, ((Cps.Call) exit).arguments())
              : exit.with(exit.atoms(), label -> label < 0 ? label : label + 1);
      Site site = conts.size() == 1 ? fun.site() : cont.site();
      conts.add(new Cps.Cont(cont.parameters(), cont.body(), moved, site));
    }
    return fun.with(conts);
  }

  private static boolean repeats(Cps.Fun fun, Cps.Exit exit) {
    return exit instanceof Cps.Call call
        && call.isTail()
        && call.callee().equals(fun.name())
        && call.arguments().size() == fun.arity();
  }
}
