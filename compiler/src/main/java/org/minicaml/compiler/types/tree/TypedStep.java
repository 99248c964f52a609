package org.minicaml.compiler.types.tree;

import java.util.List;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Type;

/** What comes before the body of a {@code let}, or an item of a structure that does something. */
public sealed interface TypedStep {
  /** The forms. */
  enum Kind {
    VALUES,
    RECURSIVE,
    STATEMENT,
    EXTERNAL,
    NEW_EXCEPTION,
    MODULE
  }

  Kind kind();

  Span span();

  /** {@code pattern = value}. */
  record Binding(TypedPattern pattern, Typed value, Span span) {}

  /** {@code ident = value}, in a {@code let rec}. */
  record RecursiveBinding(Ident ident, Typed value, Span span) {}

  /** {@code let p = e and q = f}. */
  record Values(List<Binding> bindings, Span span) implements TypedStep {
    @Override
    public Kind kind() {
      return Kind.VALUES;
    }
  }

  /** {@code let rec}. The values need not be functions, but none is read before it is complete. */
  record Recursive(List<RecursiveBinding> bindings, Span span) implements TypedStep {
    @Override
    public Kind kind() {
      return Kind.RECURSIVE;
    }
  }

  /** An expression whose value is dropped. */
  record Statement(Typed expression, Span span) implements TypedStep {
    @Override
    public Kind kind() {
      return Kind.STATEMENT;
    }
  }

  /** Binds a primitive as a value. Its arity is the number of arrows written in its type. */
  record External(Ident ident, String primitive, Type type, Span span) implements TypedStep {
    @Override
    public Kind kind() {
      return Kind.EXTERNAL;
    }
  }

  /** Makes an exception, which prints as {@code qualifiedName}. */
  record NewException(Ident ident, Constructor constructor, String qualifiedName, Span span)
      implements TypedStep {
    @Override
    public Kind kind() {
      return Kind.NEW_EXCEPTION;
    }
  }

  /** Binds a module. What is opened or included is bound too, and then reached by name. */
  record BindModule(Ident ident, TypedModule module, Span span) implements TypedStep {
    @Override
    public Kind kind() {
      return Kind.MODULE;
    }
  }
}
