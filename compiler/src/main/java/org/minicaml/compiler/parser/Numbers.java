package org.minicaml.compiler.parser;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Constant;

/** Numeric literals: where they end, and what they are worth. */
final class Numbers {
  private Numbers() {}

  /** Reads a number from its first digit, with its suffix if it has one. */
  static Token scan(Cursor cursor) {
    int start = cursor.position;
    int radix = cursor.peek() == '0' ? radixOf(cursor.peek(1)) : 10;
    if (radix != 10 && Cursor.isDigit(cursor.peek(2), radix)) {
      cursor.position += 2;
    } else {
      radix = 10;
    }
    skipDigits(cursor, radix);
    int integerEnd = cursor.position;
    if (radix >= 10) {
      if (cursor.accept('.')) {
        skipDigits(cursor, radix);
      }
      int sign = cursor.sees(1, "+-") ? 1 : 0;
      if (cursor.sees(0, radix == 10 ? "eE" : "pP") && Cursor.isDigit(cursor.peek(1 + sign), 10)) {
        cursor.position += 1 + sign;
        skipDigits(cursor, 10);
      }
    }
    Token token = cursor.position == integerEnd ? Token.INTEGER : Token.FLOAT;
    int end = cursor.position;
    boolean suffixed = isSuffix(cursor.peek());
    cursor.skipName();
    if (cursor.position > end + (suffixed ? 1 : 0)) {
      throw invalid(cursor.spanFrom(start));
    }
    return token;
  }

  /** Returns the value of an {@link Token#INTEGER}. */
  static Constant integer(String text, Span span) {
    char last = text.charAt(text.length() - 1);
    if (!isSuffix(last)) {
      return new Constant.Int(wrapTo63Bits(magnitude(text, text.length(), 63, "int", span)));
    }
    int end = text.length() - 1;
    return switch (last) {
      case 'l' -> new Constant.Int32((int) magnitude(text, end, 32, "int32", span));
      case 'L' -> new Constant.Int64(magnitude(text, end, 64, "int64", span));
      case 'n' -> throw LeftOut.NATIVEINT.at(span);
      default -> throw unknownSuffix(span);
    };
  }

  /** Returns the value of a {@link Token#FLOAT}. */
  static Constant real(String text, Span span) {
    if (isSuffix(text.charAt(text.length() - 1))) {
      throw unknownSuffix(span);
    }
    String digits = text.replace("_", "");
    boolean hexadecimal = digits.length() > 1 && radixOf(digits.charAt(1)) == 16;
    if (hexadecimal && digits.indexOf('p') < 0 && digits.indexOf('P') < 0) {
      digits = digits.concat("p0");
    }
    return new Constant.Real(Double.parseDouble(digits));
  }

  /** Returns a number with a sign before it, or null if that sign does not apply to it. */
  static @Nullable Constant signed(String sign, Constant number) {
    int factor = sign.charAt(0) == '-' ? -1 : 1;
    if (number instanceof Constant.Real real) {
      return new Constant.Real(factor * real.value());
    }
    if (sign.endsWith(".")) {
      return null;
    }
    return switch (number.kind()) {
      case INT -> new Constant.Int(wrapTo63Bits(factor * ((Constant.Int) number).value()));
      case INT32 -> new Constant.Int32(factor * ((Constant.Int32) number).value());
      case INT64 -> new Constant.Int64(factor * ((Constant.Int64) number).value());
      case REAL, CHAR, TEXT -> null;
    };
  }

  /**
   * A decimal may reach the magnitude of the least integer, whatever its sign. In another radix all
   * the bits may be set. Both wrap round, as they do in OCaml.
   */
  private static long magnitude(String text, int end, int bits, String type, Span span) {
    int radix = end > 2 ? radixOf(text.charAt(1)) : 10;
    long limit = radix == 10 ? 1L << (bits - 1) : -1L >>> (Long.SIZE - bits);
    long limitBeforeDigit = Long.divideUnsigned(limit, radix);
    long value = 0;
    for (int at = radix == 10 ? 0 : 2; at < end; at++) {
      if (text.charAt(at) == '_') {
        continue;
      }
      long next = value * radix + Character.digit(text.charAt(at), radix);
      if (Long.compareUnsigned(value, limitBeforeDigit) > 0
          || Long.compareUnsigned(next, limit) > 0) {
        throw SyntaxException.invalid(
            span,
            "Integer literal exceeds the range of representable integers of type " + type,
            "The largest " + type + " is " + ((1L << (bits - 1)) - 1) + ".");
      }
      value = next;
    }
    return value;
  }

  private static long wrapTo63Bits(long value) {
    return (value << 1) >> 1;
  }

  private static int radixOf(int letter) {
    return switch (letter) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  private static void skipDigits(Cursor cursor, int radix) {
    while (Cursor.isDigit(cursor.peek(), radix) || cursor.peek() == '_') {
      cursor.position++;
    }
  }

  private static boolean isSuffix(int letter) {
    return (letter >= 'g' && letter <= 'z') || (letter >= 'G' && letter <= 'Z');
  }

  private static SyntaxException invalid(Span span) {
    return SyntaxException.invalid(
        span,
        "Invalid literal " + span.text(),
        "A name cannot start with a digit, and a number needs a space before a name.");
  }

  private static SyntaxException unknownSuffix(Span span) {
    return SyntaxException.invalid(
        span,
        "Unknown modifier on the literal " + span.text(),
        "The only suffixes are l for an int32 and L for an int64.");
  }
}
