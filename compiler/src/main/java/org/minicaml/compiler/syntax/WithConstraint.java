package org.minicaml.compiler.syntax;

import org.minicaml.compiler.source.Span;

/** One constraint of a {@link ModuleType.With}; {@code destructive} if written with {@code :=}. */
public sealed interface WithConstraint {
  /** The forms. */
  enum Kind {
    OF_TYPE,
    OF_MODULE,
    OF_MODULE_TYPE
  }

  Kind kind();

  Span span();

  /** {@code type name = t}. The declaration is abstract and has a manifest. */
  record OfType(LongName name, TypeDeclaration declaration, boolean destructive, Span span)
      implements WithConstraint {
    @Override
    public Kind kind() {
      return Kind.OF_TYPE;
    }
  }

  /** {@code module name = module}, where the module is made of paths and applications alone. */
  record OfModule(LongName name, ModuleExpression module, boolean destructive, Span span)
      implements WithConstraint {
    @Override
    public Kind kind() {
      return Kind.OF_MODULE;
    }
  }

  /** {@code module type name = type}. */
  record OfModuleType(LongName name, ModuleType type, boolean destructive, Span span)
      implements WithConstraint {
    @Override
    public Kind kind() {
      return Kind.OF_MODULE_TYPE;
    }
  }
}
