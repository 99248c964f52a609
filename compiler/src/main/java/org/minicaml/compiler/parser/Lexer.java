package org.minicaml.compiler.parser;

import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Source;

/** Cuts source text into tokens, the longest first. Comments are tokens; blanks are not. */
final class Lexer {
  private static final String SYMBOLS = "!$%&*+-./:<=>?@^|~";
  private static final String SYMBOLS_AND_HASH = SYMBOLS + "#";
  private static final String INDEX_SYMBOLS = "!$%&*+-/:=>?@^|";
  private static final String BINDING_SYMBOLS = "$&*+-/<=>@^|";

  private final Cursor cursor;
  private final TextScanner texts;
  private int start;
  private String value = "";

  Lexer(Source source, Poller poller) {
    cursor = new Cursor(source, poller);
    texts = new TextScanner(cursor);
  }

  /** Returns where the last token, or the last failed attempt at one, starts. */
  int start() {
    return start;
  }

  int end() {
    return cursor.position;
  }

  /** Returns the last token's text; for a label its name, for a string or character its bytes. */
  String value() {
    return value;
  }

  /** Reads a token. It moves on even when it fails, so that a caller can go on after an error. */
  Token next() {
    cursor.poller.step();
    skipBlanks();
    start = cursor.position;
    int first = cursor.peek();
    if (Cursor.isLowercase(first) || Cursor.isUppercase(first)) {
      return word(first);
    }
    if (Cursor.isDigit(first, 10)) {
      return variable(Numbers.scan(cursor));
    }
    if (first == Cursor.END) {
      return fixed(Token.END_OF_INPUT);
    }
    cursor.position++;
    return symbol((char) first);
  }

  private void skipBlanks() {
    while (true) {
      int next = cursor.peek();
      if (next == ' ' || next == '\n' || next == '\t' || next == '\f') {
        cursor.position++;
      } else if (next == '\r' && cursor.sees(1, "\r\n")) {
        cursor.position++;
      } else {
        return;
      }
    }
  }

  private Token word(int first) {
    cursor.skipName();
    value = cursor.textFrom(start);
    if (Cursor.isUppercase(first)) {
      return Token.CAPITALIZED_NAME;
    }
    Token token = Token.spelt(value, Token.LOWERCASE_NAME);
    if ((token == Token.LET || token == Token.AND) && cursor.sees(0, BINDING_SYMBOLS)) {
      cursor.position++;
      cursor.skipAll(INDEX_SYMBOLS);
      return variable(token == Token.LET ? Token.LET_OPERATOR : Token.AND_OPERATOR);
    }
    return token;
  }

  private Token symbol(char first) {
    return switch (first) {
      case '(' -> cursor.accept('*') ? comment() : fixed(Token.LEFT_PAREN);
      case ')' -> fixed(Token.RIGHT_PAREN);
      case '[' -> fixed(leftBracket());
      case ']' -> fixed(Token.RIGHT_BRACKET);
      case '{' -> leftBrace();
      case '}' -> fixed(Token.RIGHT_BRACE);
      case ',' -> fixed(Token.COMMA);
      case '`' -> fixed(Token.BACKQUOTE);
      case ';' -> fixed(cursor.accept(';') ? Token.DOUBLE_SEMICOLON : Token.SEMICOLON);
      case ':' -> fixed(colon());
      case '.' -> dot();
      case '"' -> literal(Token.STRING, texts.string());
      case '\'' -> quote();
      case '#' -> hash();
      case '~' -> labelOrPrefix(Token.LABEL);
      case '?' -> labelOrPrefix(Token.OPTIONAL_LABEL);
      case '!' -> operator(SYMBOLS_AND_HASH, Token.PREFIX_OPERATOR);
      case '|' -> cursor.accept(']') ? fixed(Token.RIGHT_ARRAY) : infix(Token.COMPARISON);
      case '=', '<', '>', '&', '$' -> infix(Token.COMPARISON);
      case '@', '^' -> infix(Token.CONCATENATION);
      case '+', '-' -> infix(Token.ADDITION);
      case '*' -> infix(cursor.peek() == '*' ? Token.POWER : Token.MULTIPLICATION);
      case '/', '%' -> infix(Token.MULTIPLICATION);
      default -> throw illegalCharacter();
    };
  }

  private Token comment() {
    texts.comment();
    return fixed(Token.COMMENT);
  }

  private Token leftBracket() {
    if (cursor.accept('@')) {
      if (!cursor.accept('@')) {
        return Token.ATTRIBUTE;
      }
      return cursor.accept('@') ? Token.FLOATING_ATTRIBUTE : Token.ITEM_ATTRIBUTE;
    }
    if (cursor.accept('|')) {
      return Token.LEFT_ARRAY;
    }
    if (cursor.accept('<')) {
      return Token.LEFT_AT_MOST;
    }
    if (cursor.accept('>')) {
      return Token.LEFT_AT_LEAST;
    }
    return cursor.accept('%') ? Token.EXTENSION : Token.LEFT_BRACKET;
  }

  private Token leftBrace() {
    Token token = cursor.peek() == '%' ? Token.QUOTED_EXTENSION : Token.STRING;
    String quoted = texts.quotedString();
    if (quoted != null) {
      return literal(token, quoted);
    }
    return fixed(cursor.accept('<') ? Token.LEFT_OBJECT : Token.LEFT_BRACE);
  }

  private Token colon() {
    if (cursor.accept(':')) {
      return Token.COLON_COLON;
    }
    if (cursor.accept('=')) {
      return Token.COLON_EQUAL;
    }
    return cursor.accept('>') ? Token.COLON_GREATER : Token.COLON;
  }

  private Token dot() {
    if (cursor.sees(0, INDEX_SYMBOLS)) {
      return infix(Token.INDEX_OPERATOR);
    }
    return fixed(cursor.accept('.') ? Token.DOT_DOT : Token.DOT);
  }

  private Token quote() {
    String character = texts.character();
    return character == null ? fixed(Token.QUOTE) : literal(Token.CHARACTER, character);
  }

  private Token hash() {
    boolean startsLine = start == 0 || cursor.text.charAt(start - 1) == '\n';
    if ((start == 0 && cursor.peek() == '!') || (startsLine && acceptLineNumber())) {
      cursor.skipLine();
      return fixed(Token.COMMENT);
    }
    return operator(SYMBOLS_AND_HASH, Token.HASH_OPERATOR);
  }

  /** Reads the {@code 12 "file"} that generators leave. Messages keep to the script's own lines. */
  private boolean acceptLineNumber() {
    cursor.skipAll(" \t");
    if (Cursor.isDigit(cursor.peek(), 10)) {
      cursor.skipAll("0123456789");
      cursor.skipAll(" \t");
      if (cursor.accept('"')) {
        while (cursor.peek() != Cursor.END && !cursor.sees(0, "\"\n")) {
          cursor.position++;
        }
        if (cursor.accept('"')) {
          return true;
        }
      }
    }
    cursor.position = start + 1;
    return false;
  }

  private Token labelOrPrefix(Token label) {
    if (Cursor.isLowercase(cursor.peek())) {
      cursor.skipName();
      String name = cursor.textFrom(start + 1);
      if (cursor.accept(':')) {
        if (Token.isKeyword(name)) {
          throw SyntaxException.invalid(
              cursor.spanFrom(start), "`" + name + "` is a keyword, so it cannot be a label");
        }
        return literal(label, name);
      }
      cursor.position = start + 1;
    }
    return operator(SYMBOLS_AND_HASH, Token.PREFIX_OPERATOR);
  }

  private Token infix(Token family) {
    return operator(SYMBOLS, family);
  }

  private Token operator(String symbols, Token family) {
    cursor.skipAll(symbols);
    value = cursor.textFrom(start);
    return Token.spelt(value, family);
  }

  private Token fixed(Token token) {
    return literal(token, token.spelling);
  }

  private Token variable(Token token) {
    return literal(token, cursor.textFrom(start));
  }

  private Token literal(Token token, String content) {
    value = content;
    return token;
  }

  private SyntaxException illegalCharacter() {
    int codePoint = cursor.text.codePointAt(start);
    cursor.position = start + Character.charCount(codePoint);
    return StrayCharacters.explain(codePoint, cursor.spanFrom(start));
  }
}
