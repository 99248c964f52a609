package org.minicaml.compiler.types.modules;

import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Qualifier;
import org.minicaml.compiler.types.core.TypeConstructor;

/** A module whose type is an abstract module type. */
public final class OpaqueShape extends ModuleShape {
  private final TypeConstructor identity;

  /** Makes a module of the abstract module type that {@code identity} stands for. */
  public OpaqueShape(Binder binder, int scope, TypeConstructor identity) {
    super(binder, scope, new Qualifier());
    this.identity = identity;
  }

  public TypeConstructor identity() {
    return identity;
  }
}
