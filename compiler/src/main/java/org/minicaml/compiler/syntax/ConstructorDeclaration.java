package org.minicaml.compiler.syntax;

import java.util.List;
import org.minicaml.compiler.source.Span;

/**
 * A constructor of a variant type, or an exception: it has arguments, an inline record, or neither.
 */
public record ConstructorDeclaration(
    Name name, List<TypeExpression> arguments, List<FieldDeclaration> fields, Span span) {
  public ConstructorDeclaration {
    arguments = List.copyOf(arguments);
    fields = List.copyOf(fields);
  }
}
