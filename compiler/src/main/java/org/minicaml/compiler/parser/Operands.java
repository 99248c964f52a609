package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.ModuleExpression;
import org.minicaml.compiler.syntax.Name;
import org.minicaml.compiler.syntax.Step;

/** Applications, and the simple expressions that they are made of. */
final class Operands extends Rules {
  /** The last field or element read, which tells {@code a.x <- v} from {@code (a.x) <- v}. */
  private @Nullable Expression lastAccess;

  Operands(Grammar grammar) {
    super(grammar);
  }

  static boolean startsSimple(Token token) {
    return switch (token) {
      case LOWERCASE_NAME, CAPITALIZED_NAME, BACKQUOTE, TRUE, FALSE -> true;
      case INTEGER, FLOAT, CHARACTER, STRING -> true;
      case LEFT_PAREN, LEFT_BRACKET, LEFT_ARRAY, LEFT_BRACE, BEGIN -> true;
      case BANG, PREFIX_OPERATOR -> true;
      default -> false;
    };
  }

  private static boolean startsArgument(Token token) {
    return switch (token) {
      case LABEL, OPTIONAL_LABEL, TILDE, QUESTION -> true;
      default -> startsSimple(token);
    };
  }

  static SyntaxException secondArgument(Span span) {
    return SyntaxException.invalid(
        span,
        "Syntax error: a constructor takes its arguments as one",
        "Write `C (a, b)` for several arguments, and `C (f x)` for one that has several parts.");
  }

  Expression application() {
    int start = tokens.mark();
    boolean bare = tokens.at(Token.BACKQUOTE) || names.constructorLength() > 0;
    Expression head = simple();
    if (head == lastAccess && tokens.accept(Token.ASSIGN)) {
      return assignment(head, start);
    }
    if (bare && startsSimple(tokens.peek())) {
      if (head instanceof Expression.Construct construct) {
        return new Expression.Construct(
            construct.constructor(), constructorArgument(), tokens.from(start));
      }
      if (head instanceof Expression.Variant variant) {
        return new Expression.Variant(variant.tag(), constructorArgument(), tokens.from(start));
      }
    }
    if (!startsArgument(tokens.peek())) {
      return head;
    }
    List<Expression.Argument> arguments = new ArrayList<>();
    do {
      arguments.add(argument());
    } while (startsArgument(tokens.peek()));
    nesting.wrap(arguments.size());
    return new Expression.Apply(head, arguments, false, tokens.from(start));
  }

  private Expression constructorArgument() {
    Expression argument = simple();
    if (startsSimple(tokens.peek())) {
      throw secondArgument(tokens.span());
    }
    return argument;
  }

  private Expression.Argument argument() {
    Token kind = tokens.peek();
    if (startsSimple(kind)) {
      return new Expression.Argument(Label.NONE, simple());
    }
    String name = tokens.take();
    Expression value;
    if (kind == Token.TILDE || kind == Token.QUESTION) {
      if (kind == Token.QUESTION && !tokens.at(Token.LOWERCASE_NAME)) {
        throw tokens.expected("a label", "A choice is written `if a then b else c`.");
      }
      Name punned = names.lowercase("a label name");
      name = punned.text();
      value = variable(LongName.of(name, punned.span()));
    } else {
      value = simple();
    }
    boolean optional = kind == Token.QUESTION || kind == Token.OPTIONAL_LABEL;
    return new Expression.Argument(optional ? Label.optional(name) : Label.labelled(name), value);
  }

  /** Turns the reading of a field or an element into its writing. */
  private Expression assignment(Expression access, int start) {
    Expression value = grammar.expressions.expression();
    if (access instanceof Expression.GetField field) {
      return new Expression.SetField(field.record(), field.field(), value, tokens.from(start));
    }
    Expression.Apply get = (Expression.Apply) access;
    LongName getter = ((Expression.Variable) get.function()).name();
    String setter = getter.name().equals("get") ? "set" : getter.name().concat("<-");
    return Operators.call(
        new LongName(getter.modules(), setter, getter.span()),
        tokens.from(start),
        get.arguments().get(0).value(),
        get.arguments().get(1).value(),
        value);
  }

  /** Reads an expression that needs no parentheses to be an argument. */
  Expression simple() {
    int start = tokens.mark();
    int before = nesting.setAside();
    Expression expression = accesses();
    while (tokens.at(Token.HASH_OPERATOR)) {
      LongName operator = grammar.operators.operator();
      Expression right = accesses();
      expression = Operators.call(operator, tokens.from(start), expression, right);
      nesting.wrap(1);
    }
    if (tokens.at(Token.HASH) && tokens.span().column() > 1) {
      throw LeftOut.OBJECTS.at(tokens.span());
    }
    nesting.takeBack(before);
    return expression;
  }

  /** Reads {@code a.x.(i).[j]}. */
  private Expression accesses() {
    int start = tokens.mark();
    Expression expression = primary();
    while (tokens.at(Token.DOT) || tokens.at(Token.INDEX_OPERATOR)) {
      expression = access(expression, start);
      lastAccess = expression;
      nesting.wrap(1);
    }
    return expression;
  }

  private Expression access(Expression subject, int start) {
    int dot = tokens.mark();
    if (!tokens.accept(Token.DOT)) {
      return userIndex(subject, List.of(), start);
    }
    Token closing = Names.closing(tokens.peek());
    if (closing == Token.RIGHT_BRACE) {
      throw LeftOut.BIGARRAYS.at(tokens.span());
    }
    if (closing != null) {
      tokens.skip(1);
      Expression index = grammar.expressions.sequence();
      tokens.close(closing, dot + 1);
      List<String> module = List.of(closing == Token.RIGHT_PAREN ? "Array" : "String");
      LongName getter = new LongName(module, "get", tokens.from(dot));
      return Operators.call(getter, tokens.from(start), subject, index);
    }
    List<String> qualifier = names.qualifier();
    if (tokens.at(Token.CAPITALIZED_NAME, Token.INDEX_OPERATOR)) {
      List<String> module = new ArrayList<>(qualifier);
      module.add(tokens.take());
      return userIndex(subject, module, start);
    }
    LongName field = names.qualified(qualifier, names.lowercase("a field name"), dot + 1);
    return new Expression.GetField(subject, field, tokens.from(start));
  }

  /** Reads the {@code .%(i)} that calls {@code ( .%() )}; several indices make an array. */
  private Expression userIndex(Expression subject, List<String> module, int start) {
    int dot = tokens.mark();
    String operator = tokens.take();
    Token opening = tokens.peek();
    Token closing = Names.closing(opening);
    if (closing == null) {
      throw tokens.expected("an index in brackets");
    }
    List<Expression> indices = elements(closing);
    if (indices.isEmpty()) {
      throw SyntaxException.invalid(tokens.from(dot), "Syntax error: the index is missing");
    }
    boolean several = indices.size() > 1;
    String name = operator + opening.spelling + (several ? ";.." : "") + closing.spelling;
    Expression index =
        several ? new Expression.ArrayOf(indices, tokens.from(dot + 1)) : indices.get(0);
    return Operators.call(
        new LongName(module, name, tokens.from(dot)), tokens.from(start), subject, index);
  }

  private Expression primary() {
    int start = tokens.mark();
    if (names.valueLength() > 0 || names.constructorLength() > 0) {
      return nameOrOpen();
    }
    return switch (tokens.peek()) {
      case INTEGER, FLOAT, CHARACTER, STRING ->
          new Expression.Literal(constant(), tokens.from(start));
      case BACKQUOTE -> new Expression.Variant(names.tag(), null, tokens.from(start));
      case BANG, PREFIX_OPERATOR -> prefixed();
      case LEFT_PAREN -> parenthesized(true);
      case BEGIN -> block();
      case LEFT_BRACKET ->
          new Expression.ListOf(elements(Token.RIGHT_BRACKET), null, tokens.from(start));
      case LEFT_ARRAY -> new Expression.ArrayOf(elements(Token.RIGHT_ARRAY), tokens.from(start));
      case LEFT_BRACE -> record();
      default -> throw tokens.expected("an expression");
    };
  }

  private Expression prefixed() {
    int start = tokens.mark();
    LongName operator = grammar.operators.operator();
    int outer = nesting.enter();
    Expression operand = primary();
    nesting.leave(outer);
    return Operators.call(operator, tokens.from(start), operand);
  }

  private Expression nameOrOpen() {
    int start = tokens.mark();
    List<String> qualifier = names.qualifier();
    if (names.valueLength() > 0) {
      return variable(names.qualified(qualifier, names.value(), start));
    }
    if (qualifier.isEmpty() || names.atQualifiableConstructor()) {
      LongName name = names.qualified(qualifier, names.constructor(), start);
      return new Expression.Construct(name, null, name.span());
    }
    LongName module = names.asModule(qualifier, start);
    Expression body =
        switch (tokens.peek()) {
          case LEFT_PAREN -> tokens.peek(1) == Token.RIGHT_PAREN ? primary() : parenthesized(false);
          case LEFT_BRACKET, LEFT_ARRAY, LEFT_BRACE -> primary();
          default -> throw tokens.expected("a value name");
        };
    Step open = new Step.Open(new ModuleExpression.Path(module, module.span()), module.span());
    return new Expression.Let(List.of(open), body, tokens.from(start));
  }

  private static Expression variable(LongName name) {
    return new Expression.Variable(name, name.span());
  }

  private Expression parenthesized(boolean mayBeAnnotated) {
    int start = tokens.mark();
    tokens.skip(1);
    Expression inside = grammar.expressions.sequence();
    if (mayBeAnnotated) {
      inside = grammar.bindings.annotation().applyTo(inside);
    }
    tokens.close(Token.RIGHT_PAREN, start);
    return Respan.expression(inside, tokens.from(start));
  }

  private Expression block() {
    int start = tokens.mark();
    keyword();
    if (tokens.accept(Token.END)) {
      Span span = tokens.from(start);
      return new Expression.Construct(LongName.of("()", span), null, span);
    }
    Expression inside = grammar.expressions.sequence();
    tokens.close(Token.END, start);
    return Respan.expression(inside, tokens.from(start));
  }

  private List<Expression> elements(Token closing) {
    int start = tokens.mark();
    tokens.skip(1);
    List<Expression> elements = new ArrayList<>();
    while (grammar.expressions.atExpression()) {
      elements.add(grammar.expressions.expression());
      if (!tokens.accept(Token.SEMICOLON)) {
        break;
      }
    }
    tokens.close(closing, start);
    return elements;
  }

  private Expression record() {
    int start = tokens.mark();
    tokens.skip(1);
    Expression base = null;
    if (startsSimple(tokens.peek()) && !atField()) {
      int outer = nesting.enter();
      base = simple();
      nesting.leave(outer);
      if (!tokens.accept(Token.WITH)) {
        throw tokens.expected(
            "`with`",
            "Braces make a record: `{ x = 1; y = 2 }` or `{ (f p) with x = 1 }`.\n"
                + "To group statements, use `begin` and `end`.");
      }
    }
    List<Expression.FieldValue> fields = new ArrayList<>();
    do {
      fields.add(field());
    } while (tokens.accept(Token.SEMICOLON) && !tokens.at(Token.RIGHT_BRACE));
    tokens.close(Token.RIGHT_BRACE, start);
    return new Expression.RecordOf(base, fields, tokens.from(start));
  }

  private boolean atField() {
    int ahead = 0;
    while (tokens.peek(ahead) == Token.CAPITALIZED_NAME && tokens.peek(ahead + 1) == Token.DOT) {
      ahead += 2;
    }
    return switch (tokens.peek(ahead + 1)) {
      case EQUAL, SEMICOLON, RIGHT_BRACE, COLON, COLON_GREATER ->
          tokens.peek(ahead) == Token.LOWERCASE_NAME;
      default -> false;
    };
  }

  private Expression.FieldValue field() {
    LongName field = names.longLowercase("a field name");
    if (tokens.at(Token.COLON) && atLiteral(1)) {
      throw SyntaxException.invalid(
          tokens.span(),
          "Syntax error: a field gets its value with `=`",
          "Write a record as `{ x = 1; y = 2 }`.");
    }
    Bindings.Annotation annotation = grammar.bindings.annotation();
    Expression value =
        tokens.accept(Token.EQUAL)
            ? grammar.expressions.expression()
            : variable(LongName.of(field.name(), field.span()));
    return new Expression.FieldValue(field, annotation.applyTo(value));
  }

  private boolean atLiteral(int ahead) {
    return switch (tokens.peek(ahead)) {
      case INTEGER, FLOAT, CHARACTER, STRING, TRUE, FALSE -> true;
      default -> false;
    };
  }
}
