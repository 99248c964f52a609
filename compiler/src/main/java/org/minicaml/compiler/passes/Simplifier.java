package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.compiler.anf.VarSet;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Graph;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Site;

/**
 * Writes a program anew while it runs it abstractly, in one pass over each function in dominance
 * order. It folds constants and the fields of known objects, reuses results, decides and threads
 * branches, cancels boxes, and inlines. What that leaves unused is for {@link Pruning}.
 *
 * <p>In its output every variable is new, and a call or a branch leads only to continuations that
 * nothing else leads to. {@link Expansion} walks one body; {@link Inlining} holds the policy.
 */
public final class Simplifier {
  /** The output, and whether a call was inlined, after which another round may find more. */
  public record Result(Cps.Fun main, boolean inlined) {}

  /**
   * A function in scope in the output.
   *
   * @param scope binds the free variables of {@code fun} while it is still the input's version
   */
  record Known(Cps.Fun fun, @Nullable Scope scope, int groupSize, boolean recursive) {}

  final Names names;
  final Poller poller;
  final Sizes sizes;
  final Folding folding = new Folding();
  final Inlining inlining;

  /** The boxes whose allocation is put off; see {@link Path}. */
  final VarSet unallocated = new VarSet();

  final VarMap<Known> functions = new VarMap<>();
  private final IdentityHashMap<Cps.Fun, Summary> summaries = new IdentityHashMap<>(4);
  private final Uses usesInInput;

  private Simplifier(Cps.Fun main, Names names, Inlining.Mode mode) {
    this.names = names;
    this.poller = names.poller();
    this.sizes = new Sizes(poller);
    this.inlining = new Inlining(mode, sizes.of(main));
    this.usesInInput = new Uses(main, poller);
  }

  public static Result simplify(Cps.Fun main, Names names, Inlining.Mode mode) {
    Simplifier pass = new Simplifier(main, names, mode);
    Cps.Fun simplified = pass.function(main, main.name(), Scope.ofProgram(), Inlining.Context.MAIN);
    return new Result(simplified, pass.inlining.didAny());
  }

  /** Returns the summary of a function that is small enough to be copied. */
  Summary summary(Cps.Fun fun) {
    return summaries.computeIfAbsent(
        fun, small -> new Summary(small, new Uses(small, poller), poller));
  }

  /**
   * The input's functions share one count of uses, or nested ones would be counted again and again.
   */
  Summary summary(Cps.Fun fun, Inlining.Context context) {
    return context.depth() == 0 ? new Summary(fun, usesInInput, poller) : summary(fun);
  }

  /** Simplifies a group of functions and defines them on a path. */
  void define(Cps.Fix fix, Scope scope, Path path, Inlining.Context context) {
    List<Cps.Fun> group = fix.functions();
    List<Var> renamed = new ArrayList<>(group.size());
    for (Cps.Fun fun : group) {
      Var name = names.copy(fun.name());
      renamed.add(name);
      scope.bind(fun.name(), name);
      functions.put(name, new Known(fun, scope, group.size(), fix.recursive()));
    }
    List<Cps.Fun> simplified = new ArrayList<>(group.size());
    for (int i = 0; i < group.size(); i++) {
      simplified.add(function(group.get(i), renamed.get(i), scope, context.insideFunction()));
    }
    for (Cps.Fun fun : simplified) {
      functions.put(fun.name(), new Known(fun, null, group.size(), fix.recursive()));
    }
    path.define(new Cps.Fix(simplified, fix.recursive()));
  }

  private Cps.Fun function(Cps.Fun fun, Var name, Scope scope, Inlining.Context context) {
    Graph graph = new Graph(poller);
    List<Var> parameters = names.copies(fun.parameters());
    Path entry = new Path(this, graph, graph.open(parameters, Site.NONE), Facts.NONE, Facts.NONE);
    Target result = new Target.Outer(Cps.RETURN, fun.result());
    new Expansion(this, fun, scope, result, Target.RAISE, null, context)
        .run(entry, List.copyOf(parameters));
    return new Cps.Fun(name, fun.result(), graph.finish(), fun.site());
  }
}
