package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Graph;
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
  final Folding folding = new Folding();
  final Inlining inlining;

  /** The boxes whose allocation is put off; see {@link Path}. */
  final Set<Atom> unallocated = new HashSet<>();

  final Map<Atom, Known> functions = new HashMap<>();
  private final IdentityHashMap<Cps.Fun, Summary> summaries = new IdentityHashMap<>(4);

  private Simplifier(Names names, Inlining inlining) {
    this.names = names;
    this.inlining = inlining;
  }

  public static Result simplify(Cps.Fun main, Names names, Inlining.Mode mode) {
    Simplifier pass =
        new Simplifier(names, new Inlining(mode, Summary.size(main, Integer.MAX_VALUE)));
    Cps.Fun simplified = pass.function(main, main.name(), new Scope(null), Inlining.Context.MAIN);
    return new Result(simplified, pass.inlining.didAny());
  }

  Summary summary(Cps.Fun fun) {
    return summaries.computeIfAbsent(fun, Summary::new);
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
    names.poll();
    Graph graph = new Graph();
    List<Var> parameters = names.copies(fun.parameters());
    Path entry = new Path(this, graph, graph.open(parameters, Site.NONE), Facts.NONE, Facts.NONE);
    Target result = new Target.Outer(Cps.RETURN, fun.result());
    new Expansion(this, fun, scope, result, Target.RAISE, null, context)
        .run(entry, List.copyOf(parameters));
    return new Cps.Fun(name, fun.result(), graph.finish(), fun.site());
  }
}
