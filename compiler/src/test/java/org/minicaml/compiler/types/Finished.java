package org.minicaml.compiler.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.FunctorShape;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.ModuleShape;
import org.minicaml.compiler.types.modules.Signature;

/**
 * Asserts that threads can share a member: it reaches nothing that a later check would write to.
 */
final class Finished {
  private final Set<Object> seen = new HashSet<>();

  private Finished() {}

  static void assertShareable(Member member) {
    new Finished().member(member);
  }

  private void member(Member member) {
    if (member instanceof Member.Value value) {
      type(value.type());
    } else if (member instanceof Member.OfType declared) {
      constructor(declared.type());
    } else if (member instanceof Member.OfConstructor label) {
      label.constructor().arguments().forEach(this::type);
    } else if (member instanceof Member.OfModule module) {
      shape(module.shape());
    } else if (member instanceof Member.OfModuleType type) {
      shape(type.shape());
    }
  }

  private void shape(@Nullable ModuleShape shape) {
    if (shape == null || !seen.add(shape)) {
      return;
    }
    assertEquals(Type.GROUND, shape.scope());
    if (shape instanceof Signature signature) {
      signature.members().forEach(this::member);
    } else if (shape instanceof FunctorShape functor) {
      shape(functor.parameter());
      shape(functor.result());
    }
  }

  private void constructor(TypeConstructor constructor) {
    if (seen.add(constructor)) {
      assertEquals(Type.GROUND, constructor.scope(), constructor.name());
      constructor.parameters().forEach(this::type);
      constructor.declaredTypes().forEach(this::type);
    }
  }

  private void type(Type written) {
    Type type = written.resolve();
    if (!seen.add(type)) {
      return;
    }
    boolean copiedAtEachUse =
        type instanceof Type.Variable
            || type instanceof Type.Variants
            || type.parts().stream().anyMatch(part -> part.level() == Type.GENERIC);
    assertTrue(
        type.level() == Type.GENERIC || (type.level() == Type.GROUND && !copiedAtEachUse),
        () -> type + " is at level " + type.level());
    if (type instanceof Type.Named named) {
      constructor(named.constructor());
    }
    type.parts().forEach(this::type);
  }
}
