package org.minicaml.runtime.builtin;

import java.util.OptionalDouble;
import java.util.function.IntSupplier;

/**
 * Reads what {@code float_of_string} accepts, in one pass and constant space. Case does not matter,
 * and underscores are ignored wherever they stand.
 *
 * <pre>
 * float ::= space* sign? (digits (e sign? n)? | 0x digits (p sign? n)? | inf | infinity | nan)
 * </pre>
 */
final class FloatParser {
  /** Digits past these can only break a tie, so one digit stands for them all. */
  private static final int KEPT_DIGITS = 800;

  /** Further from zero than the digits of any string can make up for. */
  private static final long HUGE_EXPONENT = 1L << 40;

  /** Far enough from zero to overflow or underflow, whatever the kept digits are. */
  private static final long DECISIVE_EXPONENT = 100_000;

  private final IntSupplier source;
  private int next;

  private final StringBuilder digits = new StringBuilder("0");
  private boolean sawDigit;

  /** The power of the radix by which {@link #digits} is to be multiplied. */
  private long scale;

  private FloatParser(IntSupplier source) {
    this.source = source;
  }

  /** Returns the nearest float, if the bytes up to the first -1 are a number. */
  static OptionalDouble parse(IntSupplier source) {
    return new FloatParser(source).number();
  }

  private OptionalDouble number() {
    advance();
    while (next == ' ' || (next >= '\t' && next <= '\r')) {
      advance();
    }
    boolean negative = acceptSign();
    OptionalDouble size = next == 'i' ? infinity() : next == 'n' ? notANumber() : finite();
    if (size.isEmpty() || next >= 0) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(Math.copySign(size.getAsDouble(), negative ? -1.0 : 1.0));
  }

  private OptionalDouble infinity() {
    boolean valid = acceptWord("inf") && (next < 0 || acceptWord("inity"));
    return valid ? OptionalDouble.of(Double.POSITIVE_INFINITY) : OptionalDouble.empty();
  }

  /** C allows a word in brackets after {@code nan}. */
  private OptionalDouble notANumber() {
    boolean valid = acceptWord("nan");
    if (valid && accept('(')) {
      while (isDigit(Character.MAX_RADIX)) {
        advance();
      }
      valid = accept(')');
    }
    return valid ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
  }

  private OptionalDouble finite() {
    boolean leadingZero = accept('0');
    boolean hex = leadingZero && accept('x');
    sawDigit = leadingZero && !hex;
    int radix = hex ? 16 : 10;
    readDigits(radix);
    if (accept('.')) {
      long count = readDigits(radix);
      scale -= count;
    }
    long exponent = hex ? 4 * scale : scale;
    if (accept(hex ? 'p' : 'e')) {
      boolean negative = acceptSign();
      if (!isDigit(10)) {
        return OptionalDouble.empty();
      }
      exponent += negative ? -readExponent() : readExponent();
    }
    if (!sawDigit) {
      return OptionalDouble.empty();
    }
    exponent = Math.max(-DECISIVE_EXPONENT, Math.min(exponent, DECISIVE_EXPONENT));
    digits.insert(0, hex ? "0x" : "").append(hex ? 'p' : 'e').append(exponent);
    return OptionalDouble.of(Double.parseDouble(digits.toString()));
  }

  /** Appends a run of digits, and returns its length. */
  private long readDigits(int radix) {
    long count = 0;
    for (; isDigit(radix); advance()) {
      count++;
      sawDigit = true;
      if (digits.length() > KEPT_DIGITS) {
        scale++;
        if (next != '0') {
          digits.setCharAt(KEPT_DIGITS, '1');
        }
      } else if (next != '0' || digits.length() > 1) {
        digits.append((char) next);
      }
    }
    return count;
  }

  private long readExponent() {
    long exponent = 0;
    for (; isDigit(10); advance()) {
      exponent = Math.min(exponent * 10 + next - '0', HUGE_EXPONENT);
    }
    return exponent;
  }

  private boolean isDigit(int radix) {
    return next >= '0' && next <= 'z' && Character.digit(next, radix) >= 0;
  }

  /** Returns whether there is a minus sign. */
  private boolean acceptSign() {
    return !accept('+') && accept('-');
  }

  private boolean acceptWord(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!accept(word.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean accept(char expected) {
    if (next != expected) {
      return false;
    }
    advance();
    return true;
  }

  private void advance() {
    do {
      next = source.getAsInt();
    } while (next == '_');
    if (next >= 'A' && next <= 'Z') {
      next += 'a' - 'A';
    }
  }
}
