package org.minicaml.compiler.types.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.modules.Member;

/**
 * A module: {@code m ::= address | struct step... end | functor x -> m | m(m) | m()}.
 *
 * <p>Members are reached by name, so a signature constraint leaves no trace here.
 */
public sealed interface TypedModule {
  /** The forms. */
  enum Kind {
    PATH,
    STRUCTURE,
    FUNCTOR,
    APPLY
  }

  Kind kind();

  Span span();

  /** A value, an exception or a module that a structure offers. Its names are distinct. */
  record Export(Member member, Address address) {}

  /** A module that exists already. */
  record Path(Address address, Span span) implements TypedModule {
    @Override
    public Kind kind() {
      return Kind.PATH;
    }
  }

  /** Runs the steps, and then offers the exports. */
  record Structure(List<TypedStep> steps, List<Export> exports, Span span) implements TypedModule {
    @Override
    public Kind kind() {
      return Kind.STRUCTURE;
    }
  }

  /** A function of a module, or of unit. */
  record Functor(Ident parameter, TypedModule body, Span span) implements TypedModule {
    @Override
    public Kind kind() {
      return Kind.FUNCTOR;
    }
  }

  /** Applies a functor to a module, or to unit. */
  record Apply(TypedModule functor, @Nullable TypedModule argument, Span span)
      implements TypedModule {
    @Override
    public Kind kind() {
      return Kind.APPLY;
    }
  }
}
