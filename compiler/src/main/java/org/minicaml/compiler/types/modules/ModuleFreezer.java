package org.minicaml.compiler.types.modules;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Freezer;
import org.minicaml.compiler.types.core.Type;

/** Finishes the members and modules that outlive a check, so that threads can share them. */
public final class ModuleFreezer {
  private final Freezer types;
  private final Deque<ModuleShape> pending = new ArrayDeque<>();

  /** Makes a freezer. A functor's type may mention an application, so those are finished too. */
  public ModuleFreezer(Freezer types, Modules modules) {
    this.types = types;
    for (Application application : modules.applications()) {
      enqueue(application.functor());
      enqueue(application.argument());
      enqueue(application.result());
    }
  }

  /** Finishes the signature of a module of the library. */
  public void freezeUnit(String name, Signature signature) {
    if (!name.equals(Library.STDLIB)) {
      signature.name(name);
    }
    signature.makeUnit(name);
    freeze(new Member.OfModule(name, signature, false));
  }

  public void freeze(Member member) {
    member(member);
    while (!pending.isEmpty()) {
      ModuleShape shape = pending.remove();
      if (shape instanceof Signature signature) {
        for (Member inner : signature.members()) {
          member(inner);
        }
      } else if (shape instanceof FunctorShape functor) {
        enqueue(functor.parameter());
        enqueue(functor.result());
      } else {
        types.freeze(((OpaqueShape) shape).identity());
      }
    }
  }

  private void member(Member member) {
    if (member instanceof Member.Value value) {
      types.freeze(value.type());
    } else if (member instanceof Member.OfType type) {
      types.freeze(type.type());
    } else if (member instanceof Member.OfConstructor label) {
      types.freeze(label.constructor().owner());
      for (Type argument : label.constructor().arguments()) {
        types.freeze(argument);
      }
    } else if (member instanceof Member.OfField label) {
      types.freeze(label.field().owner());
    } else if (member instanceof Member.OfModule module) {
      enqueue(module.shape());
    } else if (member instanceof Member.OfModuleType type) {
      enqueue(type.shape());
    }
  }

  private void enqueue(@Nullable ModuleShape shape) {
    if (shape != null && shape.scope() != Type.GROUND) {
      shape.makeGlobal();
      pending.add(shape);
    }
  }
}
