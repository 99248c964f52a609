package org.minicaml.compiler.parser;

import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.source.Span;

/** A position in source text, with the classes of character that tokens are made of. */
final class Cursor {
  /** What {@link #peek} gives past the end. */
  static final int END = -1;

  final Source source;
  final String text;
  final Poller poller;
  int position;

  Cursor(Source source, Poller poller) {
    this.poller = poller;
    this.source = source;
    this.text = source.text();
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    int index = position + ahead;
    return index < text.length() ? text.charAt(index) : END;
  }

  boolean accept(char expected) {
    if (peek() != expected) {
      return false;
    }
    position++;
    return true;
  }

  /** Returns whether the character so far ahead is one of {@code characters}. */
  boolean sees(int ahead, String characters) {
    return characters.indexOf(peek(ahead)) >= 0;
  }

  void skipAll(String characters) {
    while (sees(0, characters)) {
      position++;
    }
  }

  void skipName() {
    while (isNamePart(peek())) {
      position++;
    }
  }

  void skipLine() {
    int newline = text.indexOf('\n', position);
    position = newline < 0 ? text.length() : newline;
  }

  String textFrom(int start) {
    return text.substring(start, position);
  }

  Span spanFrom(int start) {
    return source.span(start, position);
  }

  static boolean isLowercase(int c) {
    return (c >= 'a' && c <= 'z') || c == '_';
  }

  static boolean isUppercase(int c) {
    return c >= 'A' && c <= 'Z';
  }

  static boolean isDigit(int c, int radix) {
    return c >= '0' && c <= 'f' && Character.digit(c, radix) >= 0;
  }

  static boolean isNamePart(int c) {
    return isLowercase(c) || isUppercase(c) || (c >= '0' && c <= '9') || c == '\'';
  }
}
