package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.passes.Simplifier.Known;
import org.minicaml.runtime.program.Site;

/** Simplifies one call: makes its arguments fit a known function, then inlines or specialises. */
final class CallRewrite {
  private final Simplifier pass;
  private final Path path;
  private final Target next;
  private final Target handler;
  private final Site site;
  private final Inlining.Context context;

  CallRewrite(
      Simplifier pass,
      Path path,
      Target next,
      Target handler,
      Site site,
      Inlining.Context context) {
    this.pass = pass;
    this.path = path;
    this.next = next;
    this.handler = handler;
    this.site = site;
    this.context = context;
  }

  void rewrite(Atom callee, List<Atom> arguments) {
    Known known = pass.functions.get(callee);
    if (known == null || !pass.inlining.mayCopy(context)) {
      keep(callee, arguments);
    } else if (arguments.size() < known.fun().arity()) {
      applyPartly(callee, known.fun(), arguments);
    } else if (arguments.size() > known.fun().arity()) {
      applyInTwoSteps(callee, known.fun(), arguments);
    } else if (isInlined(known, arguments)) {
      expand(known.fun(), new Scope(known.scope()), arguments, site);
    } else if (!specialised(known, arguments)) {
      keep(callee, arguments);
    }
  }

  private boolean isInlined(Known known, List<Atom> arguments) {
    int size = pass.sizes.of(known.fun());
    if (known.recursive()) {
      boolean fromInside = known.scope() != null;
      return fromInside && !(next instanceof Target.Outer) && pass.inlining.peels(size, context);
    }
    return pass.inlining.inlines(size, !knownFunctions(arguments).isEmpty(), context);
  }

  private BitSet knownFunctions(List<Atom> arguments) {
    BitSet positions = new BitSet();
    for (int i = 0; i < arguments.size(); i++) {
      positions.set(i, pass.functions.containsKey(arguments.get(i)));
    }
    return positions;
  }

  private void expand(Cps.Fun fun, Scope scope, List<Atom> arguments, @Nullable Site call) {
    new Expansion(pass, fun, scope, next, handler, call, context.insideCopy()).run(path, arguments);
  }

  private void keep(Atom callee, List<Atom> arguments) {
    List<Atom> atoms = path.allocated(Walk.concat(List.of(callee), arguments));
    int nextLabel = landing(next, Cps.RETURN);
    path.draft.end(new Cps.Call(atoms, nextLabel, landing(handler, Cps.RAISE), site));
  }

  private int landing(Target target, int own) {
    if (target instanceof Target.Outer outer && outer.label() == own) {
      return own;
    }
    Var value = pass.names.temporary(target.sort());
    Path landing = path.afterCall(value);
    target.arrive(landing, List.of(value));
    return landing.draft.label();
  }

  /** {@code f a} becomes {@code fun b -> f a b}, a function that is known in its turn. */
  private void applyPartly(Atom callee, Cps.Fun fun, List<Atom> given) {
    List<Var> rest = pass.names.copies(fun.parameters().subList(given.size(), fun.arity()));
    Cps.Call call = Cps.Call.of(callee, Walk.concat(given, rest), Cps.RETURN, Cps.RAISE, Site.NONE);
    Cps.Cont body = new Cps.Cont(rest, List.of(), call, Site.NONE);
    Cps.Fun partial =
        new Cps.Fun(pass.names.copy(fun.name()), fun.result(), List.of(body), fun.site());
    next.arrive(path, List.of(define(partial, false, new Scope(null))));
  }

  private Atom define(Cps.Fun fun, boolean recursive, Scope scope) {
    pass.define(new Cps.Fix(List.of(fun), recursive), scope, path, context.insideCopy());
    return scope.apply(fun.name());
  }

  private void applyInTwoSteps(Atom callee, Cps.Fun fun, List<Atom> arguments) {
    Var returned = pass.names.temporary(Sort.NOT_FLOAT);
    List<Atom> rest = arguments.subList(fun.arity(), arguments.size());
    Cps.Call first = Cps.Call.of(callee, arguments.subList(0, fun.arity()), 1, Cps.RAISE, site);
    Cps.Call second = Cps.Call.of(returned, rest, Cps.RETURN, Cps.RAISE, site);
    List<Cps.Cont> steps =
        List.of(
            new Cps.Cont(List.of(), List.of(), first, Site.NONE),
            new Cps.Cont(List.of(returned), List.of(), second, Site.NONE));
    expand(new Cps.Fun(returned, Sort.ANY, steps, site), new Scope(null), List.of(), null);
  }

  /** Calls a copy of a recursive function, made for the known functions that it only passes on. */
  private boolean specialised(Known known, List<Atom> arguments) {
    BitSet fixed = knownFunctions(arguments);
    if (fixed.isEmpty() || !known.recursive() || known.scope() != null || known.groupSize() > 1) {
      return false;
    }
    Cps.Fun fun = known.fun();
    int size = pass.sizes.of(fun);
    if (!pass.inlining.maySpecialise(size)) {
      return false;
    }
    fixed.and(pass.summary(fun).invariantParameters());
    if (fixed.isEmpty() || fixed.cardinality() == fun.arity() || !pass.inlining.specialises(size)) {
      return false;
    }
    Scope scope = new Scope(null);
    for (int i = fixed.nextSetBit(0); i >= 0; i = fixed.nextSetBit(i + 1)) {
      scope.bind(fun.parameters().get(i), arguments.get(i));
    }
    Cps.Fun copy =
        Walk.bottomUp(fun, pass.poller, inner -> withoutParameters(inner, fun.name(), fixed));
    keep(define(copy, true, scope), without(arguments, fixed));
    return true;
  }

  private static Cps.Fun withoutParameters(Cps.Fun fun, Var name, BitSet dropped) {
    List<Cps.Cont> conts = new ArrayList<>();
    for (Cps.Cont cont : fun.conts()) {
      Cps.Exit exit = cont.exit();
      if (exit instanceof Cps.Call call && call.callee().equals(name)) {
        exit =
            Cps.Call.of(
                name, without(call.arguments(), dropped), call.next(), call.handler(), call.site());
      }
      boolean isEntry = conts.isEmpty() && fun.name().equals(name);
      List<Var> parameters = isEntry ? without(cont.parameters(), dropped) : cont.parameters();
      conts.add(new Cps.Cont(parameters, cont.body(), exit, cont.site()));
    }
    return fun.with(conts);
  }

  private static <T> List<T> without(List<T> all, BitSet dropped) {
    List<T> kept = new ArrayList<>();
    for (int i = dropped.nextClearBit(0); i < all.size(); i = dropped.nextClearBit(i + 1)) {
      kept.add(all.get(i));
    }
    return kept;
  }
}
