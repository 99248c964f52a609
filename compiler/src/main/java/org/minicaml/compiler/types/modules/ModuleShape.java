package org.minicaml.compiler.types.modules;

import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Qualifier;
import org.minicaml.compiler.types.core.Type;

/**
 * The type of a module. Each shape also stands for one module: an alias has the same object, and
 * applying one functor to one module twice gives the same types.
 */
public abstract sealed class ModuleShape permits Signature, FunctorShape, OpaqueShape {
  private final Binder binder;
  private final Qualifier qualifier;
  private int scope;

  ModuleShape(Binder binder, int scope, Qualifier qualifier) {
    this.qualifier = qualifier;
    this.binder = binder;
    this.scope = scope;
  }

  public final Binder binder() {
    return binder;
  }

  /** Returns the level at which the module came into scope; ground once its check is finished. */
  public final int scope() {
    return scope;
  }

  /** Gives the module the name by which messages call its types, unless it has one. */
  public final void name(String name) {
    if (scope != Type.GROUND) {
      qualifier.name(name);
    }
  }

  final Qualifier qualifier() {
    return qualifier;
  }

  final void makeGlobal() {
    scope = Type.GROUND;
  }
}
