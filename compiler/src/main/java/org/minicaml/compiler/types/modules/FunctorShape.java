package org.minicaml.compiler.types.modules;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Binder;

/**
 * The type of a functor. Its {@link #inner} binder owns the parameter and what the body declares.
 */
public final class FunctorShape extends ModuleShape {
  private final Binder inner;
  private final @Nullable ModuleShape parameter;
  private final ModuleShape result;

  public FunctorShape(
      Binder inner, int scope, @Nullable ModuleShape parameter, ModuleShape result) {
    super(inner.parent(), scope);
    this.inner = inner;
    this.parameter = parameter;
    this.result = result;
  }

  public Binder inner() {
    return inner;
  }

  /** Returns the parameter, which a generative functor does not have. */
  public @Nullable ModuleShape parameter() {
    return parameter;
  }

  public ModuleShape result() {
    return result;
  }
}
