package org.minicaml.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/** An item of an interface file or of a {@code sig}. */
public sealed interface SignatureItem {
  /** The forms. */
  enum Kind {
    VALUE,
    EXTERNAL,
    TYPES,
    TYPE_SUBSTITUTION,
    NEW_EXCEPTION,
    MODULE_DECLARATION,
    MODULE_SUBSTITUTION,
    MODULE_TYPE_BINDING,
    MODULE_TYPE_SUBSTITUTION,
    OPEN,
    INCLUDE
  }

  Kind kind();

  Span span();

  /** {@code val name : type}. */
  record Value(Name name, TypeExpression type, Span span) implements SignatureItem {
    @Override
    public Kind kind() {
      return Kind.VALUE;
    }
  }

  /** {@code external name : type = "primitive"}, which only the library may say. */
  record External(Name name, TypeExpression type, String primitive, Span span)
      implements SignatureItem {
    @Override
    public Kind kind() {
      return Kind.EXTERNAL;
    }
  }

  /** {@code type a = ... and b = ...}; recursive unless {@code nonrec}. */
  record Types(boolean recursive, List<TypeDeclaration> declarations, Span span)
      implements SignatureItem {
    public Types {
      declarations = List.copyOf(declarations);
    }

    @Override
    public Kind kind() {
      return Kind.TYPES;
    }
  }

  /** {@code type a := ... and b := ...}. */
  record TypeSubstitution(List<TypeDeclaration> declarations, Span span) implements SignatureItem {
    public TypeSubstitution {
      declarations = List.copyOf(declarations);
    }

    @Override
    public Kind kind() {
      return Kind.TYPE_SUBSTITUTION;
    }
  }

  /** {@code exception constructor}. */
  record NewException(ConstructorDeclaration constructor, Span span) implements SignatureItem {
    @Override
    public Kind kind() {
      return Kind.NEW_EXCEPTION;
    }
  }

  /** {@code module name : type}, or with a {@link ModuleType.Alias} {@code module name = M}. */
  record ModuleDeclaration(Name name, ModuleType type, Span span) implements SignatureItem {
    @Override
    public Kind kind() {
      return Kind.MODULE_DECLARATION;
    }
  }

  /** {@code module name := module}, where the module is made of paths and applications alone. */
  record ModuleSubstitution(Name name, ModuleExpression module, Span span)
      implements SignatureItem {
    @Override
    public Kind kind() {
      return Kind.MODULE_SUBSTITUTION;
    }
  }

  /** {@code module type name = type}, abstract if there is no type. */
  record ModuleTypeBinding(Name name, @Nullable ModuleType type, Span span)
      implements SignatureItem {
    @Override
    public Kind kind() {
      return Kind.MODULE_TYPE_BINDING;
    }
  }

  /** {@code module type name := type}. */
  record ModuleTypeSubstitution(Name name, ModuleType type, Span span) implements SignatureItem {
    @Override
    public Kind kind() {
      return Kind.MODULE_TYPE_SUBSTITUTION;
    }
  }

  /** {@code open module}, where the module is made of paths and applications alone. */
  record Open(ModuleExpression module, Span span) implements SignatureItem {
    @Override
    public Kind kind() {
      return Kind.OPEN;
    }
  }

  /** {@code include type}. */
  record Include(ModuleType type, Span span) implements SignatureItem {
    @Override
    public Kind kind() {
      return Kind.INCLUDE;
    }
  }
}
