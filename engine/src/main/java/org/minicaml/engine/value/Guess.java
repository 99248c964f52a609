package org.minicaml.engine.value;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Kind;

/**
 * Finds the type that Java values give to a variable. Whatever has no plain type, such as a map, a
 * list of mixed values or a very deep one, is opaque.
 */
final class Guess {
  private static final int MAX_DEPTH = 16;
  private static final int VALUE_FUEL = 5;

  private Guess() {}

  static Shape of(@Nullable Object value, Bridge bridge) {
    Shape guessed = of(value, 0, bridge);
    return guessed == null ? Shape.OPAQUE : guessed;
  }

  /** Returns the least type that holds the values of both, or null if they disagree. */
  static @Nullable Shape join(Shape known, Shape other) {
    Kind kind = known.kind();
    if (kind == Kind.NOTHING || other.kind() == Kind.NOTHING) {
      return other.kind() == Kind.NOTHING ? known : other;
    }
    if (kind == Kind.OPTION || other.kind() == Kind.OPTION) {
      Shape element = join(withoutOption(known), withoutOption(other));
      if (element == null) {
        return null;
      }
      return kind == Kind.OPTION && element == known.first() ? known : Shape.optionOf(element);
    }
    if (kind == Kind.LIST && other.kind() == Kind.LIST) {
      Shape element = join(known.first(), other.first());
      return element == null ? null : element == known.first() ? known : Shape.listOf(element);
    }
    if (kind == other.kind()) {
      return known.constants().equals(other.constants()) ? known : null;
    }
    return widens(other, known) ? known : widens(known, other) ? other : null;
  }

  /** Returns whether the values that were made for {@code old} are also right for its join. */
  static boolean keepsValues(Shape old, Shape joined) {
    if (old.kind() != joined.kind()) {
      return old.kind() == Kind.NOTHING;
    }
    return old.parts().isEmpty() || keepsValues(old.first(), joined.first());
  }

  private static boolean widens(Shape from, Shape to) {
    return from.kind() == Kind.INT
        ? to.kind() == Kind.FLOAT || to.kind() == Kind.DECIMAL
        : from.kind() == Kind.ENUM && to.kind() == Kind.STRING;
  }

  private static Shape withoutOption(Shape shape) {
    return shape.kind() == Kind.OPTION ? shape.first() : shape;
  }

  private static @Nullable Shape of(@Nullable Object value, int depth, Bridge bridge) {
    if (depth > MAX_DEPTH) {
      return null;
    }
    if (value == null || value instanceof Optional<?>) {
      Object present = value == null ? null : ((Optional<?>) value).orElse(null);
      Shape element = present == null ? Shape.NOTHING : of(present, depth + 1, bridge);
      return element == null ? null : Shape.optionOf(element);
    }
    Shape scalar = scalar(value);
    if (scalar != null) {
      return scalar == Shape.DECIMAL && bridge.speaksJson() ? Shape.FLOAT : scalar;
    }
    Collection<?> elements = JavaData.elements(value);
    if (elements == null) {
      return Shape.OPAQUE;
    }
    Shape common = Shape.NOTHING;
    for (Object element : elements) {
      bridge.charge(VALUE_FUEL);
      Shape next = of(element, depth + 1, bridge);
      common = next == null ? null : join(common, next);
      if (common == null) {
        return null;
      }
    }
    return Shape.listOf(common);
  }

  private static @Nullable Shape scalar(Object value) {
    if (Scalars.isInteger(value)) {
      return Shape.INT;
    } else if (value instanceof Double || value instanceof Float) {
      return Shape.FLOAT;
    } else if (value instanceof CharSequence) {
      return Shape.STRING;
    } else if (value instanceof Boolean) {
      return Shape.BOOL;
    } else if (value instanceof Enum<?> constant) {
      return Shape.ofEnum(constant.getDeclaringClass());
    } else if (value instanceof Character) {
      return Shape.CHAR;
    } else if (value instanceof byte[]) {
      return Shape.BYTES;
    } else if (value instanceof BigDecimal) {
      return Shape.DECIMAL;
    } else if (Scalars.isInstant(value)) {
      return Shape.INSTANT;
    } else if (value instanceof LocalDate) {
      return Shape.DATE;
    } else if (value instanceof Duration) {
      return Shape.DURATION;
    }
    return value instanceof ZoneId ? Shape.ZONE : null;
  }
}
