package org.minicaml.runtime.builtin;

import java.util.Locale;
import org.minicaml.runtime.data.DecimalBuiltin;
import org.minicaml.runtime.data.TextBuiltin;
import org.minicaml.runtime.data.TimeBuiltin;

/**
 * Finds builtins by name. A name is a family and a member, as in {@code math_sin}. Each family is
 * an enum, so that naming a builtin loads one class and links no lambda.
 */
public final class Builtins {
  /** A member of a family. */
  public interface Member extends Builtin.Body {
    /** Returns whether a call may be dropped when its result is unused. */
    default boolean pure() {
      return true;
    }
  }

  private Builtins() {}

  /**
   * Returns the builtin that an {@code external} declaration names.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Builtin named(String name) {
    int split = name.indexOf('_');
    String family = name.substring(0, Math.max(split, 0));
    Member member = member(family, name.substring(split + 1).toUpperCase(Locale.ROOT));
    return new Builtin(name, member.pure(), member);
  }

  private static Member member(String family, String name) {
    return switch (family) {
      case "io" -> IoBuiltin.valueOf(name);
      case "math" -> MathBuiltin.valueOf(name);
      case "number" -> NumberBuiltin.valueOf(name);
      case "sys" -> SysBuiltin.valueOf(name);
      case "decimal" -> DecimalBuiltin.valueOf(name);
      case "text" -> TextBuiltin.valueOf(name);
      case "time" -> TimeBuiltin.valueOf(name);
      default -> throw new IllegalArgumentException("No family of builtins is named " + family);
    };
  }
}
