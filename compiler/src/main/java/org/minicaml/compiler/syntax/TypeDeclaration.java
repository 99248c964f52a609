package org.minicaml.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/** {@code type parameters name = manifest = private constructors-or-fields constraint a = b}. */
public record TypeDeclaration(
    Name name,
    List<TypeParameter> parameters,
    @Nullable TypeExpression manifest,
    Shape shape,
    List<ConstructorDeclaration> constructors,
    List<FieldDeclaration> fields,
    boolean isPrivate,
    List<Equation> constraints,
    Span span) {
  public TypeDeclaration {
    parameters = List.copyOf(parameters);
    constructors = List.copyOf(constructors);
    fields = List.copyOf(fields);
    constraints = List.copyOf(constraints);
  }

  /** Whether constructors, fields or neither follow. A variant type may have no constructor. */
  public enum Shape {
    ABSTRACT,
    VARIANT,
    RECORD
  }

  /** The mark on a parameter: none, {@code +} or {@code -}. */
  public enum Variance {
    UNMARKED,
    COVARIANT,
    CONTRAVARIANT
  }

  /** A parameter; its name has no quote, and is null for {@code _}. */
  public record TypeParameter(
      @Nullable String name, Variance variance, boolean injective, Span span) {}

  /** {@code constraint left = right}. */
  public record Equation(TypeExpression left, TypeExpression right, Span span) {}
}
