package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Printable;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.source.Span;

/** The tokens of a source, less its comments, and the parser's position among them. */
final class Tokens {
  private static final int MAX_QUOTED_LENGTH = 40;

  private final Source source;
  private final Poller poller;
  private Token[] kinds = new Token[64];
  private String[] values = new String[kinds.length];
  private int[] starts = new int[kinds.length];
  private int[] ends = new int[kinds.length];
  private int count;
  private int index;

  Tokens(Source source, Poller poller) {
    this.poller = poller;
    this.source = source;
    if (source.text().length() > Parser.MAX_SOURCE_LENGTH) {
      throw SyntaxException.invalid(
          Source.of(source.name(), "").span(0, 0),
          "The script is longer than the limit of " + Parser.MAX_SOURCE_LENGTH + " characters");
    }
    Lexer lexer = new Lexer(source, poller);
    for (Token token = lexer.next(); token != Token.END_OF_INPUT; token = lexer.next()) {
      if (token != Token.COMMENT) {
        add(token, lexer.value(), lexer.start(), lexer.end());
      }
    }
    // An error at the end is shown after the last token, not on some blank line below.
    int end = count == 0 ? 0 : ends[count - 1];
    add(Token.END_OF_INPUT, "", end, end);
  }

  private void add(Token kind, String value, int start, int end) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    kinds[count] = kind;
    values[count] = value;
    starts[count] = start;
    ends[count++] = end;
  }

  boolean inLibrary() {
    return source.isLibrary();
  }

  /** Returns the number of the next token: a mark for {@link #from} and {@link #close}. */
  int mark() {
    return index;
  }

  Token peek() {
    return kinds[index];
  }

  /** Returns the kind of a token ahead or behind; beyond either end, the end of input. */
  Token peek(int ahead) {
    return kinds[clamp(index + ahead)];
  }

  String value() {
    return values[index];
  }

  String value(int ahead) {
    return values[clamp(index + ahead)];
  }

  private int clamp(int position) {
    return position < 0 || position >= count ? count - 1 : position;
  }

  boolean at(Token kind) {
    return kinds[index] == kind;
  }

  boolean at(Token first, Token second) {
    return at(first) && peek(1) == second;
  }

  /** Returns whether an operator that has no kind of its own is next. */
  boolean atOperator(String operator) {
    return !at(Token.STRING) && !at(Token.CHARACTER) && values[index].equals(operator);
  }

  /** Moves past the next token, which is not the end, and returns its value. */
  String take() {
    String value = values[index];
    skip(1);
    return value;
  }

  void skip(int tokens) {
    poller.step();
    index += tokens;
  }

  boolean accept(Token kind) {
    if (!at(kind)) {
      return false;
    }
    skip(1);
    return true;
  }

  boolean acceptOperator(String operator) {
    if (!atOperator(operator)) {
      return false;
    }
    skip(1);
    return true;
  }

  void expect(Token kind) {
    if (!accept(kind)) {
      throw expected("`" + kind.spelling + "`");
    }
  }

  void expectEnd() {
    if (!at(Token.END_OF_INPUT)) {
      throw error("Syntax error: " + describeNext() + " is not expected here", Hints.stray(this));
    }
  }

  /** Reads the token that ends or continues what the token at {@code opening} began. */
  void close(Token kind, int opening) {
    if (!accept(kind)) {
      Span opener = spanAt(opening);
      String place = "line " + opener.line() + ", column " + opener.column();
      throw expected(
          "`" + kind.spelling + "`",
          "The `" + opener.text() + "` at " + place + " has no matching `" + kind.spelling + "`.");
    }
  }

  /** Returns the span of the next token. */
  Span span() {
    return spanAt(index);
  }

  Span spanAt(int mark) {
    return source.span(starts[mark], ends[mark]);
  }

  /** Returns the span from a mark to the end of the last token read. */
  Span from(int mark) {
    return source.span(starts[mark], ends[index - 1]);
  }

  /** Returns the error that the next token is not {@code what} the grammar needs here. */
  SyntaxException expected(String what, String... hints) {
    List<String> all = new ArrayList<>(List.of(hints));
    all.addAll(Hints.instead(what, this));
    return error("Syntax error: expected " + what + ", but found " + describeNext(), all);
  }

  private SyntaxException error(String message, List<String> hints) {
    LeftOut feature = peek(-1) == Token.DOT ? null : Hints.leftOut(this);
    if (feature != null) {
      return Hints.mayBeName(this)
          ? feature.at(span(), Hints.reserved(value()))
          : feature.at(span());
    }
    SyntaxException.Reason reason =
        at(Token.END_OF_INPUT) ? SyntaxException.Reason.INCOMPLETE : SyntaxException.Reason.INVALID;
    return new SyntaxException(reason, span(), message, hints.toArray(new String[0]));
  }

  private String describeNext() {
    return switch (peek()) {
      case END_OF_INPUT -> "the end of the input";
      case STRING -> "a string";
      case BACKQUOTE -> "a backquote";
      default -> "`" + Printable.line(span().text(), MAX_QUOTED_LENGTH) + "`";
    };
  }
}
