package org.minicaml.runtime.data;

import java.util.Locale;
import org.minicaml.runtime.builtin.BuiltinCall;
import org.minicaml.runtime.builtin.Builtins;
import org.minicaml.runtime.program.Layout;

/**
 * The JDK's Unicode tables, one code point at a time. The library walks the text, since {@link
 * String#toUpperCase} and {@link String#toLowerCase} take quadratic time on some texts.
 */
public enum TextBuiltin implements Builtins.Member {
  /** {@code int -> string}: up to three code points. */
  UPPERCASE,
  /** {@code int -> string}, as it is anywhere but at the end of a word. */
  LOWERCASE,
  /** {@code int -> bool}. */
  IS_LETTER,
  /** {@code int -> bool}: whether it is a decimal digit of any script. */
  IS_DIGIT,
  /** {@code int -> bool}: Unicode's property Cased. */
  IS_CASED,
  /** {@code int -> bool}: whether it is a mark or a modifier, which has no bearing on case. */
  IS_MARK;

  private static final int CALL_FUEL = 60;

  @Override
  public long run(BuiltinCall call) {
    call.charge(CALL_FUEL);
    int code = (int) Layout.toInt(call.argument(0));
    return switch (this) {
      case UPPERCASE ->
          Results.string(call.values(), Character.toString(code).toUpperCase(Locale.ROOT));
      case LOWERCASE ->
          Results.string(call.values(), Character.toString(code).toLowerCase(Locale.ROOT));
      case IS_LETTER -> Layout.ofBoolean(Character.isLetter(code));
      case IS_DIGIT -> Layout.ofBoolean(Character.isDigit(code));
      case IS_CASED ->
          Layout.ofBoolean(
              Character.isLowerCase(code)
                  || Character.isUpperCase(code)
                  || Character.isTitleCase(code));
      case IS_MARK -> Layout.ofBoolean(isMark(code));
    };
  }

  private static boolean isMark(int code) {
    return switch (Character.getType(code)) {
      case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK, Character.FORMAT -> true;
      case Character.MODIFIER_LETTER, Character.MODIFIER_SYMBOL -> true;
      default -> false;
    };
  }
}
