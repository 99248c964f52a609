package org.minicaml.engine.value;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.Variant;
import org.minicaml.engine.shape.Shape;
import org.minicaml.runtime.heap.Values;

/** JSON as Java holds it: maps, lists, strings, numbers, booleans and null. */
final class JsonData {
  /** Longer than any decimal, and short enough to parse quickly. */
  private static final int MAX_NUMBER_LENGTH = 25_000;

  private JsonData() {}

  /** Returns the top of a tree as a {@code Json.t}. */
  static Variant asVariant(@Nullable Object value, Shape shape) {
    if (value == null) {
      return Variant.of("Null");
    } else if (value instanceof Boolean) {
      return Variant.of("Bool", value);
    } else if (value instanceof CharSequence || value instanceof Enum<?>) {
      return Variant.of("String", value);
    } else if (value instanceof Map<?, ?>) {
      return Variant.of("Object", value);
    } else if (JavaData.elements(value) != null) {
      return Variant.of("Array", value);
    } else if (value instanceof Double || value instanceof Float) {
      if (Double.isFinite(((Number) value).doubleValue())) {
        return Variant.of("Number", value.toString());
      }
    } else if (Scalars.isInteger(value) || value instanceof BigDecimal) {
      return Variant.of("Number", Scalars.decimal(value).toString());
    }
    throw Scalars.mismatch(value, shape);
  }

  /** Returns the tree for a constructor of {@code Json.t}, whose argument is converted. */
  static @Nullable Object asTree(Values values, String constructor, @Nullable Object argument) {
    if (constructor.equals("Number")) {
      String digits = String.valueOf(argument);
      // Parsing is quadratic.
      values.pace((long) digits.length() * digits.length());
      try {
        return number(digits);
      } catch (NumberFormatException e) {
        throw new ConversionException("is a Json.Number that holds no number of a usable size");
      }
    }
    if (!constructor.equals("Object")) {
      return argument;
    }
    List<?> pairs = (List<?>) Objects.requireNonNull(argument);
    Map<@Nullable Object, @Nullable Object> members = JavaCollections.newMap(values, pairs.size());
    for (Object member : pairs) {
      List<?> pair = (List<?>) member;
      members.put(JavaCollections.key(values, pair.get(0)), pair.get(1));
    }
    return members;
  }

  /** JSON has few types, so a number or a string is read as a literal of the type in hand. */
  static @Nullable Object asLiteral(@Nullable Object value, Shape shape) {
    if (value instanceof BigDecimal number && shape.kind() == Shape.Kind.FLOAT) {
      double nearest = number.doubleValue();
      return Double.isFinite(nearest) ? nearest : value;
    }
    if (!(value instanceof String text)) {
      return value;
    }
    try {
      return switch (shape.kind()) {
        case CHAR -> text.length() == 1 ? text.charAt(0) : value;
        case BYTES -> Utf8.encode(text);
        case DECIMAL -> number(text);
        case INSTANT -> OffsetDateTime.parse(text);
        case DATE -> LocalDate.parse(text);
        case DURATION -> Duration.parse(text);
        case ZONE -> ZoneId.of(text);
        case VARIANT, POLYMORPHIC_VARIANT -> shape.isJson() ? value : Variant.of(text);
        default -> value;
      };
    } catch (NumberFormatException | DateTimeException e) {
      throw new ConversionException("is a string that does not spell a " + shape);
    }
  }

  private static BigDecimal number(String text) {
    if (text.length() > MAX_NUMBER_LENGTH) {
      throw new NumberFormatException();
    }
    return new BigDecimal(text);
  }
}
