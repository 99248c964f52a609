package org.minicaml.compiler.format;

import static org.minicaml.compiler.format.FormatPiece.ABSENT;
import static org.minicaml.compiler.format.FormatPiece.STAR;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.format.FormatPiece.Argument;
import org.minicaml.compiler.format.FormatPiece.Conversion;
import org.minicaml.compiler.format.FormatPiece.Padding;
import org.minicaml.compiler.poll.Poller;

/**
 * Splits a format string into its pieces: {@code %[flags][width][.precision]letter} and the text
 * between. As in OCaml, a flag that means nothing to its conversion is ignored.
 */
public final class FormatParser {
  /** The length of OCaml's longest string, which bounds a width or precision. */
  private static final long MAX_NUMBER = (1L << 57) - 9;

  private static final String INTEGER_LETTERS = "diuxXo";

  private final String format;
  private final List<FormatPiece> pieces = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int position;

  // The conversion being read.
  private int start;
  private String flags = "";
  private long width;
  private long precision;

  private FormatParser(String format) {
    this.format = format;
  }

  /** Parses a string that holds one byte in each {@code char}. No two pieces in a row are text. */
  public static List<FormatPiece> parse(String format, Poller poller) throws FormatException {
    return new FormatParser(format).parseAll(poller);
  }

  private List<FormatPiece> parseAll(Poller poller) throws FormatException {
    while (position < format.length()) {
      poller.step();
      start = position;
      char c = next();
      if (c == '%') {
        parseModifiers();
        parseConversion();
      } else {
        text.append(c);
      }
    }
    endText();
    return List.copyOf(pieces);
  }

  private void parseModifiers() throws FormatException {
    int firstFlag = position;
    while ("-0+ #".indexOf(peek()) >= 0) {
      position++;
    }
    flags = format.substring(firstFlag, position);
    width = parseNumber();
    precision = ABSENT;
    if (accept('.')) {
      if (accept('-')) {
        flags += "-";
      } else {
        accept('+');
      }
      long number = parseNumber();
      precision = number == ABSENT ? 0 : number;
    }
  }

  private long parseNumber() throws FormatException {
    if (accept('*')) {
      return STAR;
    }
    long number = ABSENT;
    while (peek() >= '0' && peek() <= '9') {
      number = Math.max(number, 0) * 10 + (next() - '0');
      if (number > MAX_NUMBER) {
        throw error("a width or precision is greater than the limit " + MAX_NUMBER);
      }
    }
    return number;
  }

  private void parseConversion() throws FormatException {
    char letter = next();
    switch (letter) {
      case '%', '@' -> text.append(letter);
      case ',' -> {}
      case '!' -> add(new FormatPiece.Flush());
      case 'a', 't' -> add(new FormatPiece.Custom(letter == 'a'));
      case 'd', 'i', 'u', 'x', 'X', 'o' -> addInteger(letter, Argument.INT);
      case 'l', 'L', 'n', 'N' -> parseSizedInteger(letter);
      case 'f', 'F', 'e', 'E', 'g', 'G', 'h', 'H' -> addNumber(letter, Argument.FLOAT, has('0'));
      case 's', 'S' -> addWord(letter, Argument.STRING);
      case 'b', 'B' -> addWord(letter, Argument.BOOL);
      case 'c', 'C' -> addCharacter(letter);
      case '(', '{' -> throw error("the conversion " + current() + " is not supported");
      case '_', '[', 'r' -> throw error(current() + " is for Scanf, which MiniCaml leaves out");
      default -> throw error("invalid conversion " + current());
    }
  }

  private void parseSizedInteger(char size) throws FormatException {
    boolean sized =
        size != 'N'
            && position < format.length()
            && INTEGER_LETTERS.indexOf(format.charAt(position)) >= 0;
    if (!sized) {
      // An old spelling of %u, which takes no modifiers.
      addPlain('u', Argument.INT);
      return;
    }
    char letter = next();
    if (size == 'n') {
      throw error(current() + " prints a nativeint, which MiniCaml leaves out");
    }
    addInteger(letter, size == 'l' ? Argument.INT32 : Argument.INT64);
  }

  private void addInteger(char letter, Argument value) {
    addNumber(letter, value, has('0') && precision == ABSENT);
  }

  private void addNumber(char letter, Argument value, boolean zeros) {
    String sign = has('+') ? "+" : has(' ') ? " " : "";
    add(new Conversion(letter, value, padding(zeros), sign, has('#'), width, precision));
  }

  /** A precision does not cut a string short; with no width, it serves as the width. */
  private void addWord(char letter, Argument value) {
    long field = width == ABSENT ? precision : width;
    add(new Conversion(letter, value, padding(false), "", false, field, ABSENT));
  }

  private void addCharacter(char letter) throws FormatException {
    if (width == STAR && letter == 'c') {
      throw error("'*' is incompatible with 'c' in " + current());
    }
    addPlain(letter, Argument.CHAR);
  }

  private void addPlain(char letter, Argument value) {
    add(new Conversion(letter, value, Padding.SPACES_BEFORE, "", false, ABSENT, ABSENT));
  }

  private Padding padding(boolean zeros) {
    if (has('-')) {
      return Padding.SPACES_AFTER;
    }
    return zeros ? Padding.ZEROS : Padding.SPACES_BEFORE;
  }

  private void add(FormatPiece piece) {
    endText();
    pieces.add(piece);
  }

  private void endText() {
    if (text.length() > 0) {
      pieces.add(new FormatPiece.Text(text.toString()));
      text.setLength(0);
    }
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  private boolean accept(char c) throws FormatException {
    boolean found = peek() == c;
    if (found) {
      position++;
    }
    return found;
  }

  private char next() throws FormatException {
    char c = peek();
    position++;
    return c;
  }

  private char peek() throws FormatException {
    if (position == format.length()) {
      throw error("it ends in the middle of a conversion; write %% to print a percent sign");
    }
    return format.charAt(position);
  }

  /** Quotes the end of the conversion read so far, with unprintable bytes by their numbers. */
  private String current() {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = Math.max(start, position - 20); i < position; i++) {
      char c = format.charAt(i);
      if (c >= ' ' && c <= '~') {
        quoted.append(c);
      } else {
        quoted.append('\\').append(c / 100).append(c / 10 % 10).append(c % 10);
      }
    }
    return quoted.append('"').toString();
  }

  private FormatException error(String reason) {
    return new FormatException("Invalid format: " + reason, start);
  }
}
