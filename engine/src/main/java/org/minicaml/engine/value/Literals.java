package org.minicaml.engine.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.minicaml.runtime.data.Strings;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.PredefinedException;

/** Spells floats, text and exceptions as OCaml's toplevel does. */
public final class Literals {
  private static final int MAX_EXCEPTION_TEXT = 1000;
  private static final int MAX_EXCEPTION_ARGUMENTS = 16;

  private Literals() {}

  /** Uses 12 digits, or 15 or 18 if it takes them to read back the same number. */
  static String ofFloat(double number) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "nan" : number > 0 ? "infinity" : "neg_infinity";
    }
    if (number == 0) {
      return 1 / number > 0 ? "0." : "-0.";
    }
    int precision = 9;
    BigDecimal rounded;
    do {
      precision += 3;
      rounded = new BigDecimal(number).round(new MathContext(precision)).stripTrailingZeros();
    } while (precision < 18 && Double.parseDouble(rounded.toString()) != number);
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < precision) {
      return rounded.toPlainString() + (rounded.scale() > 0 ? "" : ".");
    }
    String sign = exponent < 0 ? "e-" : "e+";
    String padding = Math.abs(exponent) < 10 ? "0" : "";
    return rounded.movePointLeft(exponent).toPlainString() + sign + padding + Math.abs(exponent);
  }

  static String ofChar(int code) {
    return "'" + escape(code, '\'') + "'";
  }

  /** Quotes the first {@code shown} bytes, a piece at a time. UTF-8 stays text. */
  static void ofString(Values values, long string, int shown, Consumer<String> out) {
    boolean valid = isText(values, string, shown);
    out.accept("\"");
    for (int start = 0; start < shown; ) {
      byte[] piece = Strings.piece(values, string, start, shown);
      String text = new String(piece, valid ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
      out.accept(escaped(text, valid));
      start += piece.length;
    }
    out.accept(shown < values.length(string) ? "\"..." : "\"");
  }

  private static boolean isText(Values values, long string, int shown) {
    for (int start = 0; start < shown; ) {
      byte[] piece = Strings.piece(values, string, start, shown);
      if (new String(piece, StandardCharsets.UTF_8).indexOf('\uFFFD') >= 0) {
        return false;
      }
      start += piece.length;
    }
    return true;
  }

  private static String escaped(String text, boolean valid) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next >= ' ' && next <= '~' && next != '"' && next != '\\') {
        out.append(next);
      } else if (valid && next >= 0x80) {
        out.append(Character.isISOControl(next) ? "\\u{" + Integer.toHexString(next) + "}" : next);
      } else {
        out.append(escape(next, '"'));
      }
    }
    return out.toString();
  }

  private static String escape(int code, char quote) {
    return switch (code) {
      case '\n' -> "\\n";
      case '\t' -> "\\t";
      case '\r' -> "\\r";
      case '\b' -> "\\b";
      case '\\' -> "\\\\";
      default -> {
        if (code < ' ' || code > '~') {
          yield "\\" + code / 100 + code / 10 % 10 + code % 10;
        }
        yield (code == quote ? "\\" : "") + (char) code;
      }
    };
  }

  /** Spells an exception as {@code Printexc.to_string} does: its arguments' types are not known. */
  public static String ofException(Values values, long exception) {
    long nameValue = values.field(exception, 1);
    int nameLength = Math.min(values.length(nameValue), MAX_EXCEPTION_TEXT);
    String name = new String(values.bytes(nameValue, 0, nameLength), StandardCharsets.UTF_8);
    long number = Layout.toInt(values.field(exception, 0));
    long block = exception;
    int first = 2;
    int end = number == PredefinedException.HOST_ERROR.number() ? 3 : values.length(exception);
    if (number == PredefinedException.MATCH_FAILURE.number()
        || number == PredefinedException.ASSERT_FAILURE.number()) {
      block = values.field(exception, 2);
      first = 0;
      end = values.length(block);
    }
    StringJoiner text = new StringJoiner(", ", name + "(", ")").setEmptyValue(name);
    for (int i = first; i < Math.min(end, MAX_EXCEPTION_ARGUMENTS); i++) {
      text.add(untyped(values, values.field(block, i)));
    }
    return text.toString();
  }

  private static String untyped(Values values, long value) {
    if (!Layout.isReference(value)) {
      return Long.toString(Layout.toInt(value));
    }
    return switch (values.tag(value)) {
      case Layout.STRING -> {
        StringBuilder text = new StringBuilder();
        ofString(values, value, Math.min(values.length(value), MAX_EXCEPTION_TEXT), text::append);
        yield text.toString();
      }
      case Layout.FLOAT -> ofFloat(values.floatField(value, 0));
      default -> "_";
    };
  }
}
