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
    Kind kind = shape.kind();
    if (kind == Kind.INT) {
      if (given instanceof Long number) {
        long value = Layout.ofInt(number);
        return Layout.toInt(value) == number ? value : NONE;
      }
      return given instanceof Integer number ? Layout.ofInt(number) : NONE;
    } else if (kind == Kind.FLOAT) {
      return given instanceof Double number ? values.newFloat(number) : NONE;
    }
    return kind == Kind.BOOL && given instanceof Boolean truth ? Layout.ofBoolean(truth) : NONE;
  }

  /** Returns Java's value, or null. It allocates nothing in the script's heap. */
  static @Nullable Object outward(Values values, long value, Shape shape, JavaType target) {
    Kind kind = shape.kind();
    Class<?> raw = target.raw();
    if (kind == Kind.INT) {
      long number = Layout.toInt(value);
      if (raw == Object.class || raw == long.class || raw == Long.class) {
        return number;
      } else if ((raw == int.class || raw == Integer.class) && (int) number == number) {
        return (int) number;
      }
    } else if (kind == Kind.FLOAT) {
      if (raw == Object.class || raw == double.class || raw == Double.class) {
        return values.floatField(value, 0);
      }
    } else if (kind == Kind.BOOL) {
      if (raw == Object.class || raw == boolean.class || raw == Boolean.class) {
        return value != Layout.FALSE;
      }
    }
    return null;
  }
}
