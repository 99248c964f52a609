package org.minicaml.compiler.parser;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/**
 * Reads strings, characters and comments, each from just after its opening mark. Contents come back
 * as UTF-8, one byte in each {@code char}.
 */
final class TextScanner {
  private static final String SIMPLE_ESCAPES = "\\'\"ntbr ";
  private static final String SIMPLE_MEANINGS = "\\'\"\n\t\b\r ";
  private static final int NO_ESCAPE = -1;
  private static final int MAX_UNICODE_DIGITS = 6;

  private final Cursor cursor;

  TextScanner(Cursor cursor) {
    this.cursor = cursor;
  }

  String string() {
    int start = cursor.position - 1;
    StringBuilder bytes = new StringBuilder();
    while (!cursor.accept('"')) {
      cursor.poller.step();
      if (cursor.peek() == Cursor.END) {
        throw unterminated(start, 1, "This string is not terminated", unterminatedHint(start));
      }
      if (cursor.accept('\\')) {
        stringEscape(bytes);
      } else {
        copyCharacter(bytes);
      }
    }
    return bytes.toString();
  }

  /** Reads <code>{id|text|id}</code>, or returns null if the brace does not start one. */
  @Nullable String quotedString() {
    int start = cursor.position - 1;
    String closing = quotedOpening();
    if (closing == null) {
      return null;
    }
    int end = findClosing(start, closing, "This quoted string is not terminated");
    StringBuilder bytes = new StringBuilder();
    while (cursor.position < end) {
      cursor.poller.step();
      copyCharacter(bytes);
    }
    cursor.position += closing.length();
    return bytes.toString();
  }

  /** Reads a character, or returns null if the quote is that of a type variable. */
  @Nullable String character() {
    int start = cursor.position - 1;
    if (cursor.accept('\\')) {
      int code = byteEscape();
      if (code == NO_ESCAPE || !cursor.accept('\'')) {
        throw SyntaxException.invalid(
            cursor.spanFrom(start),
            "Illegal backslash escape in a character",
            "The escapes are \\\\ \\' \\\" \\n \\t \\b \\r, and codes such as \\065 or \\x41.");
      }
      return String.valueOf((char) code);
    }
    if (cursor.peek() == Cursor.END || cursor.sees(0, "'\r")) {
      return null;
    }
    int codePoint = cursor.text.codePointAt(cursor.position);
    int width = Character.charCount(codePoint);
    if (cursor.peek(width) != '\'') {
      return null;
    }
    cursor.position += width + 1;
    if (codePoint > 0x7F) {
      throw SyntaxException.invalid(
          cursor.spanFrom(start),
          "A char is one byte, and this character takes several",
          "Write it as a string, between double quotes. The Text module works on such strings.");
    }
    return Character.toString(codePoint);
  }

  /** Skips a comment. Comments nest, and a string or a character inside one is read as such. */
  void comment() {
    int start = cursor.position - 2;
    for (int depth = 1; depth > 0; ) {
      cursor.poller.step();
      int next = cursor.peek();
      if (next == Cursor.END) {
        throw unterminated(start, 2, "This comment is not terminated", commentHint(start));
      }
      cursor.position++;
      if (next == '(' && cursor.accept('*')) {
        depth++;
      } else if (next == '*' && cursor.accept(')')) {
        depth--;
      } else if (next == '"') {
        skipStringInComment();
      } else if (next == '{') {
        skipQuotedStringInComment();
      } else if (next == '\'') {
        skipCharacterInComment();
      } else if (Cursor.isLowercase(next) || Cursor.isUppercase(next)) {
        cursor.skipName();
      }
    }
  }

  private void skipStringInComment() {
    int start = cursor.position - 1;
    while (!cursor.accept('"')) {
      if (cursor.peek() == Cursor.END) {
        throw unterminated(
            start,
            1,
            "This string, inside a comment, is not terminated",
            "Double quotes must come in pairs even in a comment.");
      }
      cursor.position += cursor.peek() == '\\' && cursor.peek(1) != Cursor.END ? 2 : 1;
    }
  }

  private void skipQuotedStringInComment() {
    int start = cursor.position - 1;
    String closing = quotedOpening();
    if (closing != null) {
      String message = "This quoted string, inside a comment, is not terminated";
      cursor.position = findClosing(start, closing, message) + closing.length();
    }
  }

  private void skipCharacterInComment() {
    if (cursor.peek() == '\'') {
      cursor.position++;
    } else if (cursor.peek() == '\\') {
      int length = 1 + escapeLength(1);
      if (length > 1 && cursor.peek(length) == '\'') {
        cursor.position += length + 1;
      }
    } else if (cursor.peek(1) == '\'' && cursor.peek() <= 0x7F) {
      cursor.position += 2;
    }
  }

  /** Reads the rest of the opening of a quoted string, and returns the text that closes it. */
  private @Nullable String quotedOpening() {
    int start = cursor.position;
    if (cursor.accept('%')) {
      cursor.accept('%');
      do {
        cursor.skipName();
      } while (cursor.accept('.'));
      cursor.skipAll(" \t");
    }
    int delimiter = cursor.position;
    while (Cursor.isLowercase(cursor.peek())) {
      cursor.position++;
    }
    if (cursor.peek() != '|') {
      cursor.position = start;
      return null;
    }
    String closing = "|" + cursor.textFrom(delimiter) + "}";
    cursor.position++;
    return closing;
  }

  /** Searches in linear time, since only the first character of {@code closing} is a bar. */
  private int findClosing(int start, String closing, String message) {
    int end = cursor.text.indexOf(closing, cursor.position);
    if (end < 0) {
      throw unterminated(start, cursor.position - start, message, "End it with " + closing + ".");
    }
    return end;
  }

  private void stringEscape(StringBuilder bytes) {
    if (cursor.accept('\n')) {
      cursor.skipAll(" \t");
      return;
    }
    int code = byteEscape();
    if (code != NO_ESCAPE) {
      bytes.append((char) code);
    } else if (!unicodeEscape(bytes)) {
      // As in OCaml, a backslash that starts no escape stands for itself.
      bytes.append('\\');
    }
  }

  /** Returns the length of the escape for one byte that follows a backslash, or 0. */
  private int escapeLength(int ahead) {
    if (cursor.sees(ahead, SIMPLE_ESCAPES)) {
      return 1;
    }
    return switch (cursor.peek(ahead)) {
      case 'x' -> countDigits(ahead + 1, 16, 2) == 2 ? 3 : 0;
      case 'o' -> countDigits(ahead + 1, 8, 3) == 3 ? 4 : 0;
      default -> countDigits(ahead, 10, 3) == 3 ? 3 : 0;
    };
  }

  private int byteEscape() {
    int length = escapeLength(0);
    if (length == 0) {
      return NO_ESCAPE;
    }
    int start = cursor.position;
    int first = cursor.peek();
    cursor.position += length;
    if (length == 1) {
      return SIMPLE_MEANINGS.charAt(SIMPLE_ESCAPES.indexOf(first));
    }
    int code =
        switch (first) {
          case 'x' -> Integer.parseInt(cursor.textFrom(start + 1), 16);
          case 'o' -> Integer.parseInt(cursor.textFrom(start + 1), 8);
          default -> Integer.parseInt(cursor.textFrom(start));
        };
    if (code > 0xFF) {
      throw SyntaxException.invalid(
          cursor.spanFrom(start - 1),
          "Illegal backslash escape: " + code + " is outside the range of a byte, 0 to 255");
    }
    return code;
  }

  private boolean unicodeEscape(StringBuilder bytes) {
    if (cursor.peek() != 'u' || cursor.peek(1) != '{') {
      return false;
    }
    int digits = countDigits(2, 16, Integer.MAX_VALUE);
    if (digits == 0 || cursor.peek(2 + digits) != '}') {
      return false;
    }
    int from = cursor.position + 2;
    cursor.position = from + digits + 1;
    int codePoint =
        digits > MAX_UNICODE_DIGITS ? -1 : Integer.parseInt(cursor.text, from, from + digits, 16);
    if (!Character.isValidCodePoint(codePoint) || isSurrogate(codePoint)) {
      throw SyntaxException.invalid(
          cursor.spanFrom(from - 3),
          "Illegal backslash escape: this is not a Unicode scalar value of 1 to 6 digits");
    }
    appendUtf8(bytes, codePoint);
    return true;
  }

  private int countDigits(int ahead, int radix, int most) {
    int count = 0;
    while (count < most && Cursor.isDigit(cursor.peek(ahead + count), radix)) {
      count++;
    }
    return count;
  }

  private void copyCharacter(StringBuilder bytes) {
    int codePoint = cursor.text.codePointAt(cursor.position);
    cursor.position += Character.charCount(codePoint);
    if (isSurrogate(codePoint)) {
      throw SyntaxException.invalid(
          cursor.spanFrom(cursor.position - 1),
          "This is half of a UTF-16 surrogate pair, which UTF-8 cannot hold");
    }
    appendUtf8(bytes, codePoint);
  }

  private static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  private static void appendUtf8(StringBuilder bytes, int codePoint) {
    if (codePoint <= 0x7F) {
      bytes.append((char) codePoint);
      return;
    }
    for (byte unit : Character.toString(codePoint).getBytes(StandardCharsets.UTF_8)) {
      bytes.append((char) Byte.toUnsignedInt(unit));
    }
  }

  private String unterminatedHint(int start) {
    String line = cursor.text.substring(start, cursor.source.lineEnd(start));
    return line.indexOf(0x201D) >= 0 || line.indexOf(0x201C) >= 0
        ? "A curly quote does not end a string. Write a straight one: \"."
        : "A closing \" is missing, here or in an earlier string.";
  }

  private String commentHint(int start) {
    return cursor.text.startsWith("(*)", start) || cursor.text.startsWith("(*.)", start)
        ? "An operator that starts with a star needs spaces inside its parentheses: ( * )."
        : "End it with *). Comments nest, so each (* inside it needs its own.";
  }

  private SyntaxException unterminated(int start, int length, String message, String hint) {
    cursor.position = cursor.text.length();
    Span opening = cursor.source.span(start, start + length);
    return new SyntaxException(SyntaxException.Reason.INCOMPLETE, opening, message, hint);
  }
}
