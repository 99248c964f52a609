package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.Name;
import org.minicaml.compiler.syntax.Parameter;
import org.minicaml.compiler.syntax.Pattern;
import org.minicaml.compiler.syntax.Step;
import org.minicaml.compiler.syntax.TypeExpression;
import org.minicaml.compiler.syntax.ValueBinding;

/** The bindings of {@code let} and {@code let*}, and the parameters of functions. */
final class Bindings extends Rules {
  /** {@code : type}, {@code :> target}, both or neither. */
  record Annotation(@Nullable TypeExpression type, @Nullable TypeExpression target) {
    Expression applyTo(Expression expression) {
      if (target != null) {
        return new Expression.Coerce(expression, type, target, expression.span());
      }
      return type == null
          ? expression
          : new Expression.Constraint(expression, type, expression.span());
    }
  }

  Bindings(Grammar grammar) {
    super(grammar);
  }

  Annotation annotation() {
    TypeExpression type = tokens.accept(Token.COLON) ? grammar.types.type() : null;
    return new Annotation(type, tokens.accept(Token.COLON_GREATER) ? grammar.types.type() : null);
  }

  /** Reads {@code let rec p = e and q = f}. */
  Step.Values values() {
    int start = tokens.mark();
    keyword();
    boolean recursive = tokens.accept(Token.REC);
    List<ValueBinding> bindings = new ArrayList<>();
    do {
      bindings.add(binding());
      skipItemAttributes();
    } while (acceptKeyword(Token.AND));
    return new Step.Values(recursive, bindings, tokens.from(start));
  }

  /** Reads {@code let* p = e and* q = f in body}. */
  Expression letOperator() {
    int start = tokens.mark();
    List<Expression.OperatorBinding> bindings = new ArrayList<>();
    do {
      Span span = tokens.span();
      bindings.add(operatorBinding(new Name(tokens.take(), span)));
    } while (tokens.at(Token.AND_OPERATOR));
    tokens.close(Token.IN, start);
    Expression body = grammar.expressions.sequence();
    nesting.wrap(bindings.size() - 1);
    return new Expression.LetOperator(bindings, body, tokens.from(start));
  }

  private Expression.OperatorBinding operatorBinding(Name operator) {
    int length = names.valueLength();
    Token next = tokens.peek(length);
    if (length > 0 && (next == Token.IN || next == Token.AND_OPERATOR)) {
      Name name = names.value();
      Expression punned =
          new Expression.Variable(LongName.of(name.text(), name.span()), name.span());
      return new Expression.OperatorBinding(operator, variable(name), punned);
    }
    return atFunction()
        ? new Expression.OperatorBinding(operator, variable(names.value()), function())
        : new Expression.OperatorBinding(operator, boundPattern(), rightSide());
  }

  private ValueBinding binding() {
    int start = tokens.mark();
    if (atFunction()) {
      return new ValueBinding(variable(names.value()), function(), tokens.from(start));
    }
    int length = names.valueLength();
    Token next = tokens.peek(length);
    if (length > 0 && (next == Token.COLON || next == Token.COLON_GREATER)) {
      return annotated(variable(names.value()), start);
    }
    return new ValueBinding(boundPattern(), rightSide(), tokens.from(start));
  }

  private Pattern boundPattern() {
    Pattern pattern = grammar.patterns.pattern();
    return grammar.patterns.isSimple(pattern) ? grammar.patterns.constrained(pattern) : pattern;
  }

  private Expression rightSide() {
    tokens.expect(Token.EQUAL);
    return grammar.expressions.sequence();
  }

  /** Reads what follows the name in {@code let x : t = e}, as {@link ValueBinding} describes. */
  private ValueBinding annotated(Pattern name, int start) {
    TypeExpression type;
    Expression value;
    if (tokens.at(Token.COLON, Token.TYPE)) {
      tokens.skip(2);
      List<Parameter.NewType> abstractTypes = newTypes();
      tokens.expect(Token.DOT);
      TypeExpression written = grammar.types.type();
      type = Quantifier.over(abstractTypes, written);
      Expression body = new Annotation(written, null).applyTo(rightSide());
      value = new Expression.Fun(List.copyOf(abstractTypes), body, body.span());
    } else {
      TypeExpression written = tokens.accept(Token.COLON) ? grammar.types.polymorphic() : null;
      if (written instanceof TypeExpression.Poly) {
        type = written;
        value = rightSide();
      } else {
        TypeExpression target = tokens.accept(Token.COLON_GREATER) ? grammar.types.type() : null;
        type = target != null ? target : Objects.requireNonNull(written);
        value = new Annotation(written, target).applyTo(rightSide());
      }
    }
    Pattern pattern = new Pattern.Constraint(name, type, name.span().to(type.span()));
    return new ValueBinding(pattern, value, tokens.from(start));
  }

  private boolean atFunction() {
    int length = names.valueLength();
    return length > 0 && startsParameter(length);
  }

  /** Reads what follows the name in {@code let f x y : t = e}. */
  private Expression function() {
    int start = tokens.mark();
    int outer = nesting.enter();
    List<Parameter> parameters = parameters();
    Expression body = annotation().applyTo(rightSide());
    nesting.wrap(parameters.size() - 1);
    nesting.leave(outer);
    return new Expression.Fun(parameters, body, tokens.from(start));
  }

  private boolean startsParameter(int ahead) {
    return switch (tokens.peek(ahead)) {
      case LABEL, OPTIONAL_LABEL, TILDE, QUESTION -> true;
      default -> grammar.patterns.startsSimple(ahead);
    };
  }

  List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    while (startsParameter(0)) {
      if (tokens.at(Token.LEFT_PAREN, Token.TYPE) && tokens.peek(2) != Token.RIGHT_PAREN) {
        int start = tokens.mark();
        tokens.skip(2);
        parameters.addAll(newTypes());
        tokens.close(Token.RIGHT_PAREN, start);
      } else {
        parameters.add(parameter());
      }
    }
    return parameters;
  }

  private List<Parameter.NewType> newTypes() {
    List<Parameter.NewType> types = new ArrayList<>();
    do {
      Name name = names.lowercase("a type name");
      types.add(new Parameter.NewType(name, name.span()));
    } while (tokens.at(Token.LOWERCASE_NAME));
    return types;
  }

  private Parameter parameter() {
    int start = tokens.mark();
    return switch (tokens.peek()) {
      case TILDE, QUESTION -> punnedParameter();
      case OPTIONAL_LABEL -> optionalParameter();
      default -> {
        Label label = tokens.at(Token.LABEL) ? Label.labelled(tokens.take()) : Label.NONE;
        yield new Parameter.Value(label, grammar.patterns.simple(), null, tokens.from(start));
      }
    };
  }

  /** Reads {@code ~x}, {@code ~(x : t)}, {@code ?x} or {@code ?(x : t = e)}. */
  private Parameter punnedParameter() {
    int start = tokens.mark();
    boolean optional = tokens.at(Token.QUESTION);
    tokens.skip(1);
    boolean parenthesized = tokens.accept(Token.LEFT_PAREN);
    Name name = names.lowercase("a label name");
    Label label = optional ? Label.optional(name.text()) : Label.labelled(name.text());
    return parenthesized
        ? finishParameter(label, variable(name), start)
        : new Parameter.Value(label, variable(name), null, tokens.from(start));
  }

  /** Reads {@code ?l:x}, {@code ?l:_} or {@code ?l:(p : t = e)}. */
  private Parameter optionalParameter() {
    int start = tokens.mark();
    Label label = Label.optional(tokens.take());
    if (tokens.accept(Token.LEFT_PAREN)) {
      return finishParameter(label, grammar.patterns.pattern(), start);
    }
    if (!tokens.at(Token.LOWERCASE_NAME) && !tokens.at(Token.UNDERSCORE)) {
      throw tokens.expected("a value name");
    }
    return new Parameter.Value(label, grammar.patterns.simple(), null, tokens.from(start));
  }

  private Parameter finishParameter(Label label, Pattern pattern, int start) {
    Pattern constrained = grammar.patterns.constrained(pattern);
    Expression fallback = label.isOptional() && tokens.at(Token.EQUAL) ? rightSide() : null;
    tokens.close(Token.RIGHT_PAREN, start + 1);
    return new Parameter.Value(label, constrained, fallback, tokens.from(start));
  }

  private static Pattern variable(Name name) {
    return new Pattern.Variable(name.text(), name.span());
  }
}
