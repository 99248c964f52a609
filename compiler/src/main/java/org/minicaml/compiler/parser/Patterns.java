package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Constant;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.Name;
import org.minicaml.compiler.syntax.Pattern;
import org.minicaml.compiler.syntax.TypeExpression;

/** Patterns, from the loosest form to the tightest: {@code as}, {@code |}, tuple, {@code ::}. */
final class Patterns extends Rules {
  /** The last result of {@link #simple}, which tells {@code (a, b)} from {@code a, b}. */
  private @Nullable Pattern lastSimple;

  Patterns(Grammar grammar) {
    super(grammar);
  }

  Pattern pattern() {
    int outer = nesting.enter();
    Pattern pattern = alternatives(application());
    while (tokens.accept(Token.AS)) {
      Name name = names.value();
      nesting.wrap(1);
      // An alias takes in all to its left, and is then the first operand of what follows.
      pattern = alternatives(new Pattern.Alias(pattern, name, pattern.span().to(name.span())));
    }
    nesting.leave(outer);
    return pattern;
  }

  /** Returns whether the pattern just read could stand as a parameter. */
  boolean isSimple(Pattern pattern) {
    return pattern == lastSimple;
  }

  private Pattern alternatives(Pattern first) {
    Pattern alternative = tuple(first);
    if (!tokens.at(Token.BAR)) {
      return alternative;
    }
    List<Pattern> alternatives = new ArrayList<>(List.of(alternative));
    while (tokens.accept(Token.BAR)) {
      alternatives.add(tuple(application()));
    }
    return new Pattern.Or(alternatives, spanOf(alternatives));
  }

  private Pattern tuple(Pattern first) {
    Pattern element = cons(first);
    if (!tokens.at(Token.COMMA)) {
      return element;
    }
    List<Pattern> elements = new ArrayList<>(List.of(element));
    while (tokens.accept(Token.COMMA)) {
      elements.add(cons(application()));
    }
    return new Pattern.Tuple(elements, spanOf(elements));
  }

  private Pattern cons(Pattern first) {
    skipAttributes();
    if (!tokens.at(Token.COLON_COLON)) {
      return first;
    }
    int outer = nesting.enter();
    List<Pattern> elements = new ArrayList<>(List.of(first));
    while (tokens.accept(Token.COLON_COLON)) {
      elements.add(application());
      skipAttributes();
    }
    nesting.wrap(elements.size());
    nesting.leave(outer);
    Span span = spanOf(elements);
    Pattern tail = elements.remove(elements.size() - 1);
    return new Pattern.ListOf(elements, tail, span);
  }

  private static Span spanOf(List<Pattern> patterns) {
    return patterns.get(0).span().to(patterns.get(patterns.size() - 1).span());
  }

  private Pattern application() {
    int start = tokens.mark();
    if (acceptKeyword(Token.EXCEPTION)) {
      return new Pattern.Raised(argument(), tokens.from(start));
    }
    if (acceptKeyword(Token.LAZY)) {
      return new Pattern.Lazy(simple(), tokens.from(start));
    }
    boolean bare = !tokens.at(Token.LEFT_PAREN) || names.constructorLength() > 0;
    Pattern head = simple();
    if (!bare || !(atSimple() || tokens.at(Token.LAZY) || tokens.at(Token.EXCEPTION))) {
      return head;
    }
    if (head instanceof Pattern.Construct construct) {
      if (tokens.at(Token.LEFT_PAREN, Token.TYPE)) {
        throw LeftOut.GADTS.at(tokens.span());
      }
      return new Pattern.Construct(construct.constructor(), argument(), tokens.from(start));
    }
    if (head instanceof Pattern.Variant variant) {
      return new Pattern.Variant(variant.tag(), argument(), tokens.from(start));
    }
    return head;
  }

  private Pattern argument() {
    int outer = nesting.enter();
    Pattern argument = application();
    nesting.leave(outer);
    if (tokens.at(Token.LOWERCASE_NAME) || tokens.at(Token.UNDERSCORE)) {
      throw Operands.secondArgument(tokens.span());
    }
    return argument;
  }

  boolean atSimple() {
    return startsSimple(0);
  }

  boolean startsSimple(int ahead) {
    return switch (tokens.peek(ahead)) {
      case UNDERSCORE, HASH -> true;
      case ADDITION -> tokens.value(ahead).length() == 1;
      case BEGIN, BANG, PREFIX_OPERATOR -> false;
      default -> Operands.startsSimple(tokens.peek(ahead));
    };
  }

  /** Reads a pattern that needs no parentheses to be a parameter. */
  Pattern simple() {
    Pattern pattern = primary();
    lastSimple = pattern;
    return pattern;
  }

  private Pattern primary() {
    int start = tokens.mark();
    if (names.valueLength() > 0) {
      Name name = names.value();
      return new Pattern.Variable(name.text(), name.span());
    }
    if (names.constructorLength() > 0) {
      return constructorOrOpen();
    }
    if (tokens.accept(Token.UNDERSCORE)) {
      return new Pattern.Any(tokens.from(start));
    }
    if (tokens.accept(Token.HASH)) {
      return new Pattern.VariantsOf(names.longLowercase("a type name"), tokens.from(start));
    }
    return switch (tokens.peek()) {
      case BACKQUOTE -> new Pattern.Variant(names.tag(), null, tokens.from(start));
      case LEFT_PAREN -> parenthesized(true);
      case LEFT_BRACKET -> list();
      case LEFT_ARRAY -> new Pattern.ArrayOf(elements(Token.RIGHT_ARRAY), tokens.from(start));
      case LEFT_BRACE -> record();
      default -> literalOrRange();
    };
  }

  private Pattern constructorOrOpen() {
    int start = tokens.mark();
    List<String> qualifier = names.qualifier();
    if (qualifier.isEmpty() || names.atQualifiableConstructor()) {
      LongName name = names.qualified(qualifier, names.constructor(), start);
      return new Pattern.Construct(name, null, name.span());
    }
    LongName module = names.asModule(qualifier, start);
    Pattern inside =
        switch (tokens.peek()) {
          case LEFT_PAREN -> tokens.peek(1) == Token.RIGHT_PAREN ? primary() : parenthesized(false);
          case LEFT_BRACKET, LEFT_ARRAY, LEFT_BRACE -> primary();
          default ->
              throw tokens.expected(
                  "a constructor name", "To compare with a value, write `x when x = M.value`.");
        };
    return new Pattern.Open(module, inside, tokens.from(start));
  }

  private Pattern literalOrRange() {
    int start = tokens.mark();
    Constant first = signedConstant();
    if (!tokens.accept(Token.DOT_DOT)) {
      return new Pattern.Literal(first, tokens.from(start));
    }
    Constant last = signedConstant();
    if (first instanceof Constant.Char from && last instanceof Constant.Char to) {
      return new Pattern.Range(
          Math.min(from.code(), to.code()), Math.max(from.code(), to.code()), tokens.from(start));
    }
    throw SyntaxException.invalid(
        tokens.from(start),
        "Only character intervals are supported in patterns",
        "For numbers, use a guard: `n when 1 <= n && n <= 9`.");
  }

  private Constant signedConstant() {
    if (tokens.atOperator("-") || tokens.atOperator("+")) {
      String sign = tokens.take();
      if (!tokens.at(Token.INTEGER) && !tokens.at(Token.FLOAT)) {
        throw tokens.expected("a number");
      }
      return Objects.requireNonNull(Numbers.signed(sign, constant()));
    }
    return switch (tokens.peek()) {
      case INTEGER, FLOAT, CHARACTER, STRING -> constant();
      default -> throw tokens.expected("a pattern");
    };
  }

  private Pattern parenthesized(boolean mayBeConstrained) {
    int start = tokens.mark();
    tokens.skip(1);
    Pattern pattern = mayBeConstrained ? constrained(pattern()) : pattern();
    tokens.close(Token.RIGHT_PAREN, start);
    return Respan.pattern(pattern, tokens.from(start));
  }

  /** Reads the {@code : type} that may follow a pattern. */
  Pattern constrained(Pattern pattern) {
    if (!tokens.accept(Token.COLON)) {
      return pattern;
    }
    TypeExpression type = grammar.types.type();
    return new Pattern.Constraint(pattern, type, pattern.span().to(type.span()));
  }

  private Pattern list() {
    int start = tokens.mark();
    int outer = nesting.enter();
    List<Pattern> elements = elements(Token.RIGHT_BRACKET);
    nesting.wrap(elements.size());
    nesting.leave(outer);
    return new Pattern.ListOf(elements, null, tokens.from(start));
  }

  private List<Pattern> elements(Token closing) {
    int start = tokens.mark();
    tokens.skip(1);
    List<Pattern> elements = new ArrayList<>();
    while (!tokens.at(closing)) {
      elements.add(pattern());
      if (!tokens.accept(Token.SEMICOLON)) {
        break;
      }
    }
    tokens.close(closing, start);
    return elements;
  }

  private Pattern record() {
    int start = tokens.mark();
    tokens.skip(1);
    List<Pattern.FieldPattern> fields = new ArrayList<>();
    boolean open = false;
    do {
      if (!fields.isEmpty() && tokens.accept(Token.UNDERSCORE)) {
        open = true;
      } else {
        fields.add(field());
      }
    } while (tokens.accept(Token.SEMICOLON) && !open && !tokens.at(Token.RIGHT_BRACE));
    tokens.close(Token.RIGHT_BRACE, start);
    return new Pattern.RecordOf(fields, open, tokens.from(start));
  }

  private Pattern.FieldPattern field() {
    int start = tokens.mark();
    LongName field = names.longLowercase("a field name");
    TypeExpression type = tokens.accept(Token.COLON) ? grammar.types.type() : null;
    Pattern pattern =
        tokens.accept(Token.EQUAL) ? pattern() : new Pattern.Variable(field.name(), field.span());
    return new Pattern.FieldPattern(
        field, type == null ? pattern : new Pattern.Constraint(pattern, type, tokens.from(start)));
  }
}
