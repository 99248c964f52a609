package org.minicaml.compiler.types.check;

import java.util.List;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.Pattern;

/** Spells out list syntax with {@code ::} and {@code []}, for a type that declares those anew. */
final class ListSyntax {
  /** Spelt out, each element is a level of nesting. */
  private static final int MAX_ELEMENTS = 50;

  private ListSyntax() {}

  static Expression expand(Expression.ListOf list) {
    Span span = checked(list.elements().size(), list.span());
    Expression rest =
        list.tail() != null
            ? list.tail()
            : new Expression.Construct(LongName.of("[]", span), null, span);
    for (int i = list.elements().size() - 1; i >= 0; i--) {
      rest =
          new Expression.Construct(
              LongName.of("::", span),
              new Expression.Tuple(List.of(list.elements().get(i), rest), span),
              span);
    }
    return rest;
  }

  static Pattern expand(Pattern.ListOf list) {
    Span span = checked(list.elements().size(), list.span());
    Pattern rest =
        list.tail() != null
            ? list.tail()
            : new Pattern.Construct(LongName.of("[]", span), null, span);
    for (int i = list.elements().size() - 1; i >= 0; i--) {
      rest =
          new Pattern.Construct(
              LongName.of("::", span),
              new Pattern.Tuple(List.of(list.elements().get(i), rest), span),
              span);
    }
    return rest;
  }

  private static Span checked(int elements, Span span) {
    if (elements > MAX_ELEMENTS) {
      throw new CompileException(
          span,
          "A list of a type that declares its own (::) has a limit of "
              + MAX_ELEMENTS
              + " elements");
    }
    return span;
  }
}
