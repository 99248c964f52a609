package org.minicaml.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/** A module: {@code M | struct item... end | functor (X : S) -> m | m(m) | m() | (m : S)}. */
public sealed interface ModuleExpression {
  /** The forms. */
  enum Kind {
    PATH,
    STRUCTURE,
    FUNCTOR,
    APPLY,
    CONSTRAINT
  }

  Kind kind();

  Span span();

  /** A module by its name. */
  record Path(LongName name, Span span) implements ModuleExpression {
    @Override
    public Kind kind() {
      return Kind.PATH;
    }
  }

  /** {@code struct items end}. */
  record Structure(List<StructureItem> items, Span span) implements ModuleExpression {
    public Structure {
      items = List.copyOf(items);
    }

    @Override
    public Kind kind() {
      return Kind.STRUCTURE;
    }
  }

  /** A functor, also when written {@code module F (X : S) = body}. */
  record Functor(FunctorParameter parameter, ModuleExpression body, Span span)
      implements ModuleExpression {
    @Override
    public Kind kind() {
      return Kind.FUNCTOR;
    }
  }

  /** {@code functor(argument)}, or with no argument {@code functor()}. */
  record Apply(ModuleExpression functor, @Nullable ModuleExpression argument, Span span)
      implements ModuleExpression {
    @Override
    public Kind kind() {
      return Kind.APPLY;
    }
  }

  /** {@code (module : type)}, also when written {@code module M : type = module}. */
  record Constraint(ModuleExpression module, ModuleType type, Span span)
      implements ModuleExpression {
    @Override
    public Kind kind() {
      return Kind.CONSTRAINT;
    }
  }
}
