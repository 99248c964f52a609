package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.Parameter;
import org.minicaml.compiler.syntax.TypeExpression;

/** Turns {@code type a b. a -> b} into {@code 'a 'b. 'a -> 'b}. */
final class Quantifier {
  private final Set<String> names = new LinkedHashSet<>();

  private Quantifier() {}

  static TypeExpression over(List<Parameter.NewType> abstractTypes, TypeExpression type) {
    Quantifier quantifier = new Quantifier();
    for (Parameter.NewType abstractType : abstractTypes) {
      quantifier.names.add(abstractType.name().text());
    }
    return new TypeExpression.Poly(
        List.copyOf(quantifier.names), quantifier.rewrite(type), type.span());
  }

  private TypeExpression rewrite(TypeExpression type) {
    Span span = type.span();
    return switch (type.kind()) {
      case ANY, POLY -> type;
      case VARIABLE ->
          new TypeExpression.Variable(
              unreserved(((TypeExpression.Variable) type).name(), span), span);
      case ARROW -> {
        var arrow = (TypeExpression.Arrow) type;
        yield new TypeExpression.Arrow(
            arrow.label(), rewrite(arrow.parameter()), rewrite(arrow.result()), span);
      }
      case TUPLE ->
          new TypeExpression.Tuple(rewriteAll(((TypeExpression.Tuple) type).elements()), span);
      case NAMED -> named((TypeExpression.Named) type);
      case APPLIED -> {
        var applied = (TypeExpression.Applied) type;
        yield new TypeExpression.Applied(
            applied.module(), applied.name(), rewriteAll(applied.arguments()), span);
      }
      case ALIAS -> {
        var alias = (TypeExpression.Alias) type;
        yield new TypeExpression.Alias(
            rewrite(alias.type()), unreserved(alias.variable(), span), span);
      }
      case VARIANTS -> variants((TypeExpression.Variants) type);
    };
  }

  private TypeExpression named(TypeExpression.Named type) {
    LongName name = type.name();
    if (!name.isQualified() && type.arguments().isEmpty() && names.contains(name.name())) {
      return new TypeExpression.Variable(name.name(), type.span());
    }
    return new TypeExpression.Named(name, rewriteAll(type.arguments()), type.span());
  }

  private TypeExpression variants(TypeExpression.Variants type) {
    List<TypeExpression.RowField> fields = new ArrayList<>();
    for (TypeExpression.RowField field : type.fields()) {
      fields.add(
          field instanceof TypeExpression.Tag tag
              ? new TypeExpression.Tag(
                  tag.tag(), tag.constant(), rewriteAll(tag.arguments()), tag.span())
              : new TypeExpression.Inherit(rewrite(((TypeExpression.Inherit) field).type())));
    }
    return new TypeExpression.Variants(fields, type.closed(), type.required(), type.span());
  }

  private List<TypeExpression> rewriteAll(List<TypeExpression> types) {
    List<TypeExpression> rewritten = new ArrayList<>();
    for (TypeExpression type : types) {
      rewritten.add(rewrite(type));
    }
    return rewritten;
  }

  private String unreserved(String variable, Span span) {
    if (names.contains(variable)) {
      throw SyntaxException.invalid(
          span, "The variable '" + variable + " is reserved here for the local type " + variable);
    }
    return variable;
  }
}
