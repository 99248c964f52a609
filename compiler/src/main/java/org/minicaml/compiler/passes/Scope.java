package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Var;

/** A substitution of atoms for variables. One that it does not bind stands for itself. */
final class Scope implements UnaryOperator<Atom> {
  private final Map<Var, Atom> atoms = new HashMap<>();
  private final @Nullable Scope outer;

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  void bind(Var variable, Atom atom) {
    atoms.put(variable, atom);
  }

  @Override
  public Atom apply(Atom atom) {
    if (atom instanceof Var variable) {
      for (Scope scope = this; scope != null; scope = scope.outer) {
        Atom found = scope.atoms.get(variable);
        if (found != null) {
          return found;
        }
      }
    }
    return atom;
  }

  List<Atom> applyAll(List<? extends Atom> all) {
    List<Atom> mapped = new ArrayList<>(all.size());
    for (int i = 0; i < all.size(); i++) {
      mapped.add(apply(all.get(i)));
    }
    return mapped;
  }
}
