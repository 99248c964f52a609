package org.minicaml.compiler.types.modules;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Qualifier;

/** The type of a functor. */
public final class FunctorShape extends ModuleShape {
  private final Binder body;
  private final @Nullable ModuleShape parameter;
  private final ModuleShape result;

  /** Makes a functor. {@code body} owns what the result declares, and its parent the parameter. */
  public FunctorShape(Binder body, int scope, @Nullable ModuleShape parameter, ModuleShape result) {
    super(body.parent().parent(), scope, new Qualifier());
    this.body = body;
    this.parameter = parameter;
    this.result = result;
  }

  /** Returns the binder of the parameter and the result together. */
  Binder inner() {
    return body.parent();
  }

  Binder body() {
    return body;
  }

  /** Returns the parameter, which a generative functor does not have. */
  public @Nullable ModuleShape parameter() {
    return parameter;
  }

  public ModuleShape result() {
    return result;
  }
}
