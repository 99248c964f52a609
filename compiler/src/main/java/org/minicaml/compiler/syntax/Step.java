package org.minicaml.compiler.syntax;

import java.util.List;
import org.minicaml.compiler.source.Span;

/** What comes before the body of an {@link Expression.Let}. */
public sealed interface Step {
  /** The forms. */
  enum Kind {
    VALUES,
    STATEMENT,
    OPEN,
    LOCAL_MODULE,
    LOCAL_EXCEPTION
  }

  Kind kind();

  Span span();

  /** {@code let rec p = e and q = f in}. */
  record Values(boolean recursive, List<ValueBinding> bindings, Span span) implements Step {
    public Values {
      bindings = List.copyOf(bindings);
    }

    @Override
    public Kind kind() {
      return Kind.VALUES;
    }
  }

  /** {@code expression;}. */
  record Statement(Expression expression, Span span) implements Step {
    @Override
    public Kind kind() {
      return Kind.STATEMENT;
    }
  }

  /** {@code let open module in}. */
  record Open(ModuleExpression module, Span span) implements Step {
    @Override
    public Kind kind() {
      return Kind.OPEN;
    }
  }

  /** {@code let module name = module in}. The name may be {@code _}. */
  record LocalModule(Name name, ModuleExpression module, Span span) implements Step {
    @Override
    public Kind kind() {
      return Kind.LOCAL_MODULE;
    }
  }

  /** {@code let exception constructor in}. */
  record LocalException(ConstructorDeclaration constructor, Span span) implements Step {
    @Override
    public Kind kind() {
      return Kind.LOCAL_EXCEPTION;
    }
  }
}
