package org.minicaml.compiler.types.modules;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;

/** What a name means: one item of a signature. */
public sealed interface Member {
  Namespace namespace();

  String name();

  /** Returns whether it exists at run time, as values, exceptions and modules do. */
  default boolean hasSlot() {
    return false;
  }

  /**
   * A value with its type scheme. An {@code external} has a primitive, and a slot like any other.
   */
  record Value(String name, Type type, @Nullable String primitive) implements Member {
    public static final String SHIFT = "%shift";
    public static final String RESET = "%reset";

    /** Returns whether this is an operator whose uses carry their answer types. */
    public boolean isControl() {
      return SHIFT.equals(primitive) || RESET.equals(primitive);
    }

    /** Returns this value at a type, as a signature asks for it: any definition of it will do. */
    Value declaredAs(Type declared) {
      return new Value(name, declared, isControl() ? primitive : null);
    }

    @Override
    public Namespace namespace() {
      return Namespace.VALUE;
    }

    @Override
    public boolean hasSlot() {
      return true;
    }
  }

  /** A type. */
  record OfType(String name, TypeConstructor type) implements Member {
    @Override
    public Namespace namespace() {
      return Namespace.TYPE;
    }
  }

  /** An exception, or a constructor that comes with its type. */
  record OfConstructor(Constructor constructor) implements Member {
    @Override
    public Namespace namespace() {
      return Namespace.CONSTRUCTOR;
    }

    @Override
    public String name() {
      return constructor.name();
    }

    @Override
    public boolean hasSlot() {
      return constructor.isException();
    }
  }

  /** A field, which comes with its type. */
  record OfField(Field field) implements Member {
    @Override
    public Namespace namespace() {
      return Namespace.FIELD;
    }

    @Override
    public String name() {
      return field.name();
    }
  }

  /** A module; an {@code alias} was declared as another module's second name. */
  record OfModule(String name, ModuleShape shape, boolean alias) implements Member {
    @Override
    public Namespace namespace() {
      return Namespace.MODULE;
    }

    @Override
    public boolean hasSlot() {
      return true;
    }
  }

  /** A module type. Each use copies what {@code binder} owns in {@code shape}. */
  record OfModuleType(String name, Binder binder, ModuleShape shape, boolean isAbstract)
      implements Member {
    @Override
    public Namespace namespace() {
      return Namespace.MODULE_TYPE;
    }
  }
}
