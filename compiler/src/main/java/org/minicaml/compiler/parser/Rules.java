package org.minicaml.compiler.parser;

import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Constant;

/** A group of grammar rules. Each rule is a method that reads its phrase and returns the tree. */
abstract class Rules {
  final Grammar grammar;
  final Tokens tokens;
  final Nesting nesting;
  final Names names;

  Rules(Grammar grammar) {
    this.grammar = grammar;
    this.tokens = grammar.tokens;
    this.nesting = grammar.nesting;
    this.names = grammar.names;
  }

  /** Moves past a keyword that the caller has seen, and past the attributes that may follow it. */
  final void keyword() {
    tokens.skip(1);
    if (tokens.atOperator("%")) {
      throw LeftOut.EXTENSIONS.at(tokens.span());
    }
    skipAttributes();
  }

  final boolean acceptKeyword(Token kind) {
    if (!tokens.at(kind)) {
      return false;
    }
    keyword();
    return true;
  }

  final void skipAttributes() {
    grammar.attributes.skipAll(Token.ATTRIBUTE);
  }

  final void skipItemAttributes() {
    grammar.attributes.skipAll(Token.ITEM_ATTRIBUTE);
  }

  /** Reads a literal that the caller has seen. */
  final Constant constant() {
    Token kind = tokens.peek();
    Span span = tokens.span();
    String value = tokens.take();
    return switch (kind) {
      case INTEGER -> Numbers.integer(value, span);
      case FLOAT -> Numbers.real(value, span);
      case CHARACTER -> new Constant.Char(value.charAt(0));
      default -> new Constant.Text(value);
    };
  }
}
