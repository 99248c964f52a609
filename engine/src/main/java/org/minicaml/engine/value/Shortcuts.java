package org.minicaml.engine.value;

import org.jspecify.annotations.Nullable;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Kind;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/**
 * Converts the numbers and booleans that need no checking, which are most of what rules and host
 * functions pass. It is small enough to be inlined, and leaves all else, errors included, to {@link
 * Importer} and {@link Exporter}.
 */
final class Shortcuts {
  /** No reference is negative, and no integer is odd. */
  static final long NONE = -1;

  private Shortcuts() {}

  /** Returns a script's value, or {@link #NONE}. */
  static long inward(Values values, @Nullable Object given, Shape shape) {
    if (shape.kind() == Kind.FLOAT) {
      return given instanceof Double number ? values.newFloat(number) : NONE;
    }
    return immediate(given, shape.kind());
  }

  /** Returns an integer or a boolean, or {@link #NONE}. */
  static long immediate(@Nullable Object given, Kind kind) {
    if (kind == Kind.INT) {
      if (given instanceof Long number) {
        long value = Layout.ofInt(number);
        return Layout.toInt(value) == number ? value : NONE;
      }
      return given instanceof Integer number ? Layout.ofInt(number) : NONE;
    }
    return kind == Kind.BOOL && given instanceof Boolean truth ? Layout.ofBoolean(truth) : NONE;
  }

  /** Returns Java's value, or null. It allocates nothing in the script's heap. */
  static @Nullable Object outward(Values values, long value, Shape shape, JavaType target) {
    Kind kind = shape.kind();
    return outward(kind == Kind.FLOAT ? values.field(value, 0) : value, kind, target.raw());
  }

  /** Returns Java's value for an integer, a boolean or the bits of a float, or null. */
  static @Nullable Object outward(long word, Kind kind, Class<?> target) {
    if (kind == Kind.INT) {
      long number = Layout.toInt(word);
      if (target == Object.class || target == long.class || target == Long.class) {
        return number;
      } else if ((target == int.class || target == Integer.class) && (int) number == number) {
        return (int) number;
      }
    } else if (kind == Kind.FLOAT) {
      if (target == Object.class || target == double.class || target == Double.class) {
        return Double.longBitsToDouble(word);
      }
    } else if (kind == Kind.BOOL) {
      if (target == Object.class || target == boolean.class || target == Boolean.class) {
        return word != Layout.FALSE;
      }
    }
    return null;
  }
}
