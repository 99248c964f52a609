package org.minicaml.compiler.types.modules;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Binder;

/** Owns the types that come from applying a functor to a module with a name. */
final class Application extends Binder {
  private final FunctorShape functor;
  private final ModuleShape argument;
  private @Nullable ModuleShape result;

  Application(Binder parent, FunctorShape functor, ModuleShape argument) {
    super(parent);
    this.functor = functor;
    this.argument = argument;
  }

  FunctorShape functor() {
    return functor;
  }

  ModuleShape argument() {
    return argument;
  }

  ModuleShape result() {
    return requireNonNull(result);
  }

  void finish(ModuleShape shape) {
    result = shape;
  }
}
