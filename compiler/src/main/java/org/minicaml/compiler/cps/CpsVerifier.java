package org.minicaml.compiler.cps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;

/**
 * Checks the rules of CPS:
 *
 * <ul>
 *   <li>a variable is bound once, and its binding dominates its uses;
 *   <li>every continuation but the entry is reached from an earlier one, and an edge that leads
 *       backwards leads to a dominator;
 *   <li>a continuation gets as many atoms as it takes, and unboxed floats just where it takes them;
 *   <li>no raw word or float is put where the collector looks;
 *   <li>after closure conversion, functions are closed.
 * </ul>
 */
public final class CpsVerifier {
  private final boolean closed;
  private final Set<Var> bound = new HashSet<>();
  private Map<Var, Integer> visible = new HashMap<>();
  private final List<Map<Var, Integer>> outerScopes = new ArrayList<>();
  private final List<Place> outerPlaces = new ArrayList<>();

  /** A continuation, with the interval that numbers its subtree among the dominators. */
  private record Place(int label, int[] first, int[] size) {
    boolean isDominatedBy(int other) {
      return first[other] <= first[label] && first[label] < first[other] + size[other];
    }
  }

  private CpsVerifier(boolean closed) {
    this.closed = closed;
  }

  /** Throws an {@link IllegalStateException} that names the first broken rule. */
  public static void verify(Cps.Fun main, boolean closed) {
    new CpsVerifier(closed).function(main);
  }

  private void function(Cps.Fun fun) {
    int count = fun.conts().size();
    Flow flow = new Flow(fun, Poller.idle());
    require(flow.predecessors(0) == 0, "an edge leads to the entry of ", fun.name());
    for (int label = 1; label < count; label++) {
      boolean reached = flow.predecessors(label) > 0 && flow.predecessor(label, 0) < label;
      require(reached, "out of order in ", fun.name());
    }
    int[] dominators = flow.dominators();
    int[] size = new int[count];
    for (int label = count - 1; label >= 0; label--) {
      size[label]++;
      size[dominators[label]] += label > 0 ? size[label] : 0;
    }
    int[] first = new int[count];
    int[] used = new int[count];
    for (int label = 1; label < count; label++) {
      first[label] = first[dominators[label]] + 1 + used[dominators[label]];
      used[dominators[label]] += size[label];
    }
    for (int label = 0; label < count; label++) {
      continuation(fun, new Place(label, first, size));
    }
  }

  private void continuation(Cps.Fun fun, Place place) {
    Cps.Cont cont = fun.conts().get(place.label());
    for (Var parameter : cont.parameters()) {
      bind(parameter, place);
    }
    for (Cps.Stmt stmt : cont.body()) {
      if (stmt instanceof Cps.Let let) {
        let(let, place);
      } else if (stmt instanceof Cps.Fix fix) {
        fix(fix, place);
      }
    }
    Cps.Exit exit = cont.exit();
    use(exit.atoms(), place);
    for (int i = 0; i < exit.edges(); i++) {
      int target = exit.edge(i);
      boolean backwards = target >= 0 && target <= place.label();
      require(!backwards || place.isDominatedBy(target), "an irreducible loop in ", fun.name());
      int given = exit instanceof Cps.Jump ? exit.atoms().size() : exit instanceof Cps.Call ? 1 : 0;
      int wanted = target < 0 ? 1 : fun.conts().get(target).parameters().size();
      require(given == wanted, "a continuation gets the wrong number of atoms in ", fun.name());
    }
    if (exit instanceof Cps.Jump jump) {
      for (int i = 0; i < jump.atoms().size(); i++) {
        require(
            fits(jump.atoms().get(i), sortAt(fun, jump.target(), i)),
            "the wrong sort: ",
            jump.atoms().get(i));
      }
    }
  }

  private static Sort sortAt(Cps.Fun fun, int target, int index) {
    if (target >= 0) {
      return fun.conts().get(target).parameters().get(index).sort();
    }
    return target == Cps.RETURN ? fun.result() : Sort.ANY;
  }

  private static boolean fits(Atom atom, Sort sort) {
    boolean isFloat = atom.sort() == Sort.FLOAT;
    return sort.isValue() ? atom.sort().isValue() : isFloat == (sort == Sort.FLOAT);
  }

  private void let(Cps.Let let, Place place) {
    Operation operation = let.operation();
    use(operation.operands(), place);
    if (operation.op() == Op.ALLOCATE && Layout.tag(operation.immediate()) < Layout.FIRST_RAW) {
      for (Atom field : operation.operands()) {
        require(field.sort().isValue(), "not a value: ", field);
      }
    }
    Var result = let.result();
    if (result != null) {
      bind(result, place);
    }
  }

  private void fix(Cps.Fix fix, Place place) {
    for (Cps.Fun fun : fix.recursive() ? fix.functions() : List.<Cps.Fun>of()) {
      bind(fun.name(), place);
    }
    Map<Var, Integer> here = visible;
    outerScopes.add(closed ? Map.of() : here);
    outerPlaces.add(place);
    for (Cps.Fun fun : fix.functions()) {
      visible = new HashMap<>();
      function(fun);
    }
    outerScopes.remove(outerScopes.size() - 1);
    outerPlaces.remove(outerPlaces.size() - 1);
    visible = here;
    for (Cps.Fun fun : fix.recursive() ? List.<Cps.Fun>of() : fix.functions()) {
      bind(fun.name(), place);
    }
  }

  private void bind(Var variable, Place place) {
    require(bound.add(variable), "bound twice: ", variable);
    visible.put(variable, place.label());
  }

  private void use(List<Atom> atoms, Place place) {
    for (Atom atom : atoms) {
      if (atom instanceof Var variable) {
        boolean found = isVisible(variable, visible, place);
        for (int i = outerScopes.size() - 1; i >= 0 && !found; i--) {
          found = isVisible(variable, outerScopes.get(i), outerPlaces.get(i));
        }
        require(found, "out of scope: ", variable);
      }
    }
  }

  private static boolean isVisible(Var variable, Map<Var, Integer> scope, Place place) {
    Integer home = scope.get(variable);
    return home != null && place.isDominatedBy(home);
  }

  private static void require(boolean rule, String complaint, Object subject) {
    if (!rule) {
      throw new IllegalStateException(complaint + subject);
    }
  }
}
