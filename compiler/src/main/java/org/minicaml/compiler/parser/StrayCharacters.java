package org.minicaml.compiler.parser;

import java.util.Locale;
import org.minicaml.compiler.source.Span;

/** Explains a character that starts no token. Most come from a word processor or a web page. */
final class StrayCharacters {
  private StrayCharacters() {}

  static SyntaxException explain(int codePoint, Span span) {
    return switch (codePoint) {
      case 0x201C, 0x201D, 0x201E, 0x201F ->
          illegal(codePoint, span, "a curly quote", "Write a string between straight quotes: \".");
      case 0x2018, 0x2019, 0x201A, 0x201B ->
          illegal(codePoint, span, "a curly quote", "Write a straight quote: '.");
      case 0xA0, 0x2007, 0x202F ->
          illegal(codePoint, span, "a non-breaking space", "Replace it with an ordinary space.");
      case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2212 ->
          illegal(codePoint, span, "a typographic dash", "Write a plain minus sign: -.");
      case 0xFEFF ->
          illegal(codePoint, span, "a byte-order mark", "Delete it. Were two files joined here?");
      case 0xFFFD ->
          illegal(
              codePoint,
              span,
              "the mark of bytes that could not be decoded",
              "Save the script as UTF-8, and read it as UTF-8.");
      case 0 ->
          illegal(codePoint, span, "a NUL", "Is this a binary file, or UTF-16 read as UTF-8?");
      case '\r' ->
          illegal(codePoint, span, "a lone carriage return", "End lines with LF or with CRLF.");
      case '\\' ->
          illegal(
              codePoint,
              span,
              "a backslash",
              "A function is written `fun x -> ...`, and a long line needs no continuation mark.");
      default -> explainByCategory(codePoint, span);
    };
  }

  private static SyntaxException explainByCategory(int codePoint, Span span) {
    if (Character.isSpaceChar(codePoint)) {
      return illegal(codePoint, span, "a special space", "Replace it with an ordinary space.");
    }
    if (Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.FORMAT) {
      return illegal(codePoint, span, "an invisible character", "Delete it.");
    }
    return illegal(
        codePoint,
        span,
        Character.isLetter(codePoint) ? "a letter outside ASCII" : "a symbol outside ASCII",
        "Names and operators are ASCII. Strings and comments may hold any text.");
  }

  private static SyntaxException illegal(int codePoint, Span span, String what, String hint) {
    String message = String.format(Locale.ROOT, "Illegal character U+%04X, %s", codePoint, what);
    return SyntaxException.invalid(span, message, hint);
  }
}
