package org.minicaml.compiler.passes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.anf.VarMap;

/** A substitution of atoms for variables. One that it does not bind stands for itself. */
final class Scope implements UnaryOperator<Atom> {
  private final @Nullable Scope outer;

  /** Only one of the two tables is used: that which suits the number of variables. */
  private final Map<Var, Atom> few;

  private final @Nullable VarMap<Atom> many;

  /** Makes a scope for the variables of one function. */
  Scope(@Nullable Scope outer) {
    this(outer, new HashMap<>(), null);
  }

  private Scope(@Nullable Scope outer, Map<Var, Atom> few, @Nullable VarMap<Atom> many) {
    this.outer = outer;
    this.few = few;
    this.many = many;
  }

  static Scope ofProgram() {
    return new Scope(null, Map.of(), new VarMap<>());
  }

  void bind(Var variable, Atom atom) {
    if (many == null) {
      few.put(variable, atom);
    } else {
      many.put(variable, atom);
    }
  }

  @Override
  public Atom apply(Atom atom) {
    if (atom instanceof Var variable) {
      for (Scope scope = this; scope != null; scope = scope.outer) {
        Atom found = scope.many == null ? scope.few.get(variable) : scope.many.get(variable);
        if (found != null) {
          return found;
        }
      }
    }
    return atom;
  }

  List<Atom> applyAll(List<Atom> all) {
    return Walk.map(all, this);
  }
}
