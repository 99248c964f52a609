package org.minicaml.compiler.syntax;

import java.util.List;
import org.minicaml.compiler.source.Span;

/**
 * A module type: {@code S | sig item... end | functor (X : S) -> S | S with c | module type of m}.
 */
public sealed interface ModuleType {
  /** The forms. */
  enum Kind {
    PATH,
    APPLIED,
    SIGNATURE,
    FUNCTOR,
    WITH,
    TYPE_OF,
    ALIAS
  }

  Kind kind();

  Span span();

  /** A module type by its name. */
  record Path(LongName name, Span span) implements ModuleType {
    @Override
    public Kind kind() {
      return Kind.PATH;
    }
  }

  /** {@code F(M).S}: a name inside a functor application, which is made of paths alone. */
  record Applied(ModuleExpression module, LongName name, Span span) implements ModuleType {
    @Override
    public Kind kind() {
      return Kind.APPLIED;
    }
  }

  /** {@code sig items end}. */
  record Signature(List<SignatureItem> items, Span span) implements ModuleType {
    public Signature {
      items = List.copyOf(items);
    }

    @Override
    public Kind kind() {
      return Kind.SIGNATURE;
    }
  }

  /** The type of a functor. In {@code S -> T} the parameter is named {@code _}. */
  record Functor(FunctorParameter parameter, ModuleType result, Span span) implements ModuleType {
    @Override
    public Kind kind() {
      return Kind.FUNCTOR;
    }
  }

  /** {@code type with c and d}. */
  record With(ModuleType type, List<WithConstraint> constraints, Span span) implements ModuleType {
    public With {
      constraints = List.copyOf(constraints);
    }

    @Override
    public Kind kind() {
      return Kind.WITH;
    }
  }

  /** {@code module type of module}. */
  record TypeOf(ModuleExpression module, Span span) implements ModuleType {
    @Override
    public Kind kind() {
      return Kind.TYPE_OF;
    }
  }

  /** The type of {@code module M = module} in a signature. */
  record Alias(LongName module, Span span) implements ModuleType {
    @Override
    public Kind kind() {
      return Kind.ALIAS;
    }
  }
}
