package org.minicaml.compiler.parser;

/** Checks the syntax of attributes, such as {@code [@inline]}, and drops them. */
final class Attributes extends Rules {
  /** Whether a payload is being read. Only the outermost is read twice, to keep the time linear. */
  private boolean inPayload;

  Attributes(Grammar grammar) {
    super(grammar);
  }

  void skipAll(Token opening) {
    while (tokens.at(opening)) {
      skipOne();
    }
  }

  void skipOne() {
    int outer = nesting.enter();
    int start = tokens.mark();
    tokens.skip(1);
    do {
      if (!Token.isKeyword(tokens.span().text()) && !names.atEitherCase()) {
        throw tokens.expected("the name of an attribute");
      }
      tokens.skip(1);
    } while (tokens.accept(Token.DOT));
    if (inPayload) {
      payload();
    } else {
      outermostPayload();
    }
    tokens.close(Token.RIGHT_BRACKET, start);
    nesting.leave(outer);
  }

  private void outermostPayload() {
    int depth = nesting.depth();
    int payload = tokens.mark();
    inPayload = true;
    try {
      payload();
    } catch (SyntaxException e) {
      if (e.reason() != SyntaxException.Reason.LEFT_OUT) {
        throw e;
      }
      // A payload is never compiled, so it may use any feature of OCaml.
      nesting.unwindTo(depth);
      skipToClosingBracket(payload);
    }
    inPayload = false;
  }

  private void payload() {
    if (tokens.accept(Token.QUESTION)) {
      grammar.patterns.pattern();
      if (tokens.accept(Token.WHEN)) {
        grammar.expressions.sequence();
      }
    } else if (tokens.accept(Token.COLON)) {
      if (grammar.signatures.items().isEmpty() && !tokens.at(Token.RIGHT_BRACKET)) {
        grammar.types.type();
      }
    } else {
      grammar.structures.items();
    }
  }

  private void skipToClosingBracket(int payload) {
    tokens.skip(payload - tokens.mark());
    int open = 0;
    while (!tokens.at(Token.END_OF_INPUT) && (open > 0 || !tokens.at(Token.RIGHT_BRACKET))) {
      String spelling = tokens.peek().spelling;
      if (spelling.startsWith("[")) {
        open++;
      } else if (spelling.endsWith("]")) {
        open--;
      }
      tokens.skip(1);
    }
  }
}
