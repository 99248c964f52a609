package org.minicaml.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/** An item of a script or of a {@code struct}. */
public sealed interface StructureItem {
  /** The forms. */
  enum Kind {
    EVAL,
    VALUES,
    EXTERNAL,
    TYPES,
    NEW_EXCEPTION,
    EXCEPTION_ALIAS,
    MODULE_BINDING,
    MODULE_TYPE_BINDING,
    OPEN,
    INCLUDE
  }

  Kind kind();

  Span span();

  /** An expression at the top level. */
  record Eval(Expression expression, Span span) implements StructureItem {
    @Override
    public Kind kind() {
      return Kind.EVAL;
    }
  }

  /** {@code let rec p = e and q = f}. */
  record Values(boolean recursive, List<ValueBinding> bindings, Span span)
      implements StructureItem {
    public Values {
      bindings = List.copyOf(bindings);
    }

    @Override
    public Kind kind() {
      return Kind.VALUES;
    }
  }

  /** {@code external name : type = "primitive"}, which only the library may say. */
  record External(Name name, TypeExpression type, String primitive, Span span)
      implements StructureItem {
    @Override
    public Kind kind() {
      return Kind.EXTERNAL;
    }
  }

  /** {@code type a = ... and b = ...}; recursive unless {@code nonrec}. */
  record Types(boolean recursive, List<TypeDeclaration> declarations, Span span)
      implements StructureItem {
    public Types {
      declarations = List.copyOf(declarations);
    }

    @Override
    public Kind kind() {
      return Kind.TYPES;
    }
  }

  /** {@code exception constructor}. */
  record NewException(ConstructorDeclaration constructor, Span span) implements StructureItem {
    @Override
    public Kind kind() {
      return Kind.NEW_EXCEPTION;
    }
  }

  /** {@code exception name = original}. */
  record ExceptionAlias(Name name, LongName original, Span span) implements StructureItem {
    @Override
    public Kind kind() {
      return Kind.EXCEPTION_ALIAS;
    }
  }

  /** {@code module name = module}. The name may be {@code _}. */
  record ModuleBinding(Name name, ModuleExpression module, Span span) implements StructureItem {
    @Override
    public Kind kind() {
      return Kind.MODULE_BINDING;
    }
  }

  /** {@code module type name = type}, abstract if there is no type. */
  record ModuleTypeBinding(Name name, @Nullable ModuleType type, Span span)
      implements StructureItem {
    @Override
    public Kind kind() {
      return Kind.MODULE_TYPE_BINDING;
    }
  }

  /** {@code open module}. */
  record Open(ModuleExpression module, Span span) implements StructureItem {
    @Override
    public Kind kind() {
      return Kind.OPEN;
    }
  }

  /** {@code include module}. */
  record Include(ModuleExpression module, Span span) implements StructureItem {
    @Override
    public Kind kind() {
      return Kind.INCLUDE;
    }
  }
}
