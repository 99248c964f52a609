package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.Name;

/** Reads names: plain, qualified, and those of operators. */
final class Names {
  private final Tokens tokens;

  Names(Tokens tokens) {
    this.tokens = tokens;
  }

  Name lowercase(String what) {
    return name(Token.LOWERCASE_NAME, what);
  }

  Name capitalized(String what) {
    return name(Token.CAPITALIZED_NAME, what);
  }

  boolean atEitherCase() {
    return tokens.at(Token.LOWERCASE_NAME) || tokens.at(Token.CAPITALIZED_NAME);
  }

  Name eitherCase(String what) {
    return tokens.at(Token.CAPITALIZED_NAME) ? capitalized(what) : lowercase(what);
  }

  /** Reads the name that a module is bound to, which may be {@code _}. */
  Name moduleBinder() {
    return name(
        tokens.at(Token.UNDERSCORE) ? Token.UNDERSCORE : Token.CAPITALIZED_NAME, "a module name");
  }

  private Name name(Token kind, String what) {
    if (!tokens.at(kind)) {
      throw tokens.expected(what);
    }
    Span span = tokens.span();
    return new Name(tokens.take(), span);
  }

  /** Reads {@code 'a} and returns {@code a}. */
  String typeVariable() {
    tokens.expect(Token.QUOTE);
    return eitherCase("a type variable").text();
  }

  /** Reads {@code `Tag} and returns {@code Tag}. */
  String tag() {
    if (!tokens.accept(Token.BACKQUOTE)) {
      throw tokens.expected("a tag");
    }
    return eitherCase("a tag name").text();
  }

  /** Returns the number of tokens in the name of a value that comes next, or 0 if none does. */
  int valueLength() {
    if (!tokens.at(Token.LEFT_PAREN)) {
      return tokens.at(Token.LOWERCASE_NAME) ? 1 : 0;
    }
    if (tokens.peek(1) == Token.INDEX_OPERATOR) {
      return indexOperatorLength();
    }
    return isOperator(tokens.peek(1)) && tokens.peek(2) == Token.RIGHT_PAREN ? 3 : 0;
  }

  /** Measures {@code ( .%() )}, {@code ( .%[;..]<- )} and the like. */
  private int indexOperatorLength() {
    Token closing = closing(tokens.peek(2));
    int length = tokens.peek(3) == Token.SEMICOLON && tokens.peek(4) == Token.DOT_DOT ? 5 : 3;
    if (closing == null || tokens.peek(length++) != closing) {
      return 0;
    }
    if (tokens.peek(length) == Token.ASSIGN) {
      length++;
    }
    return tokens.peek(length) == Token.RIGHT_PAREN ? length + 1 : 0;
  }

  /** Returns the partner of a bracket that can hold an index. */
  static @Nullable Token closing(Token opening) {
    return switch (opening) {
      case LEFT_PAREN -> Token.RIGHT_PAREN;
      case LEFT_BRACKET -> Token.RIGHT_BRACKET;
      case LEFT_BRACE -> Token.RIGHT_BRACE;
      default -> null;
    };
  }

  private static boolean isOperator(Token token) {
    return switch (token) {
      case PREFIX_OPERATOR, BANG, HASH_OPERATOR, LET_OPERATOR, AND_OPERATOR -> true;
      case COMMA, COLON_COLON -> false;
      default -> Operators.isInfix(token);
    };
  }

  /** Reads {@code x} or {@code (+)}. */
  Name value() {
    int length = valueLength();
    if (length <= 1) {
      return lowercase("a value name");
    }
    int start = tokens.mark();
    StringBuilder operator = new StringBuilder();
    for (int part = 1; part < length - 1; part++) {
      operator.append(tokens.value(part));
    }
    tokens.skip(length);
    return new Name(operator.toString(), tokens.from(start));
  }

  /** Returns the number of tokens in the name of a constructor that comes next, or 0. */
  int constructorLength() {
    return switch (tokens.peek()) {
      case CAPITALIZED_NAME, TRUE, FALSE -> 1;
      case LEFT_BRACKET -> tokens.peek(1) == Token.RIGHT_BRACKET ? 2 : 0;
      case LEFT_PAREN -> tokens.peek(1) == Token.RIGHT_PAREN ? 2 : atCons() ? 3 : 0;
      default -> 0;
    };
  }

  private boolean atCons() {
    return tokens.at(Token.LEFT_PAREN, Token.COLON_COLON) && tokens.peek(2) == Token.RIGHT_PAREN;
  }

  /** Returns whether a constructor that can follow {@code M.} is next. */
  boolean atQualifiableConstructor() {
    return tokens.at(Token.CAPITALIZED_NAME) || atCons();
  }

  /** Reads {@code C}, {@code true}, {@code false}, {@code []}, {@code ()} or {@code (::)}. */
  Name constructor() {
    int start = tokens.mark();
    int length = constructorLength();
    String name =
        switch (length) {
          case 0 -> throw tokens.expected("a constructor name");
          case 1 -> tokens.value();
          case 2 -> tokens.at(Token.LEFT_PAREN) ? "()" : "[]";
          default -> "::";
        };
    tokens.skip(length);
    return new Name(name, tokens.from(start));
  }

  /** Reads the {@code M.N.} before a name. */
  List<String> qualifier() {
    if (!tokens.at(Token.CAPITALIZED_NAME, Token.DOT)) {
      return List.of();
    }
    List<String> modules = new ArrayList<>();
    while (tokens.at(Token.CAPITALIZED_NAME, Token.DOT)) {
      modules.add(tokens.take());
      tokens.skip(1);
    }
    return modules;
  }

  /** Returns the module that a {@link #qualifier} names, just after it was read from a mark. */
  LongName asModule(List<String> qualifier, int start) {
    int last = qualifier.size() - 1;
    Span span = tokens.spanAt(start).to(tokens.spanAt(tokens.mark() - 2));
    return new LongName(qualifier.subList(0, last), qualifier.get(last), span);
  }

  LongName longLowercase(String what) {
    int start = tokens.mark();
    return qualified(qualifier(), lowercase(what), start);
  }

  LongName longModule() {
    int start = tokens.mark();
    List<String> modules = new ArrayList<>();
    while (tokens.at(Token.CAPITALIZED_NAME, Token.DOT)
        && tokens.peek(2) == Token.CAPITALIZED_NAME) {
      modules.add(tokens.take());
      tokens.skip(1);
    }
    return qualified(modules, capitalized("a module name"), start);
  }

  LongName longConstructor() {
    int start = tokens.mark();
    return qualified(qualifier(), constructor(), start);
  }

  LongName qualified(List<String> qualifier, Name name, int start) {
    return new LongName(
        qualifier, name.text(), qualifier.isEmpty() ? name.span() : tokens.from(start));
  }
}
