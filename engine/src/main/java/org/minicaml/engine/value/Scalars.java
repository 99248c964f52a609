package org.minicaml.engine.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.Variant;
import org.minicaml.compiler.source.Printable;
import org.minicaml.engine.host.HostFunction;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.shape.Shape;
import org.minicaml.runtime.data.Decimals;
import org.minicaml.runtime.data.Times;
import org.minicaml.runtime.program.Layout;

/** The conversions of numbers, characters and times. Each is exact, or fails. */
final class Scalars {
  private static final int MAX_SHOWN = 40;

  private Scalars() {}

  static boolean isInteger(@Nullable Object value) {
    return value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte
        || value instanceof BigInteger;
  }

  /** Returns an integer that fits in a number of bits, with its sign. */
  static long integer(@Nullable Object value, int bits, Shape expected) {
    long number;
    if (value instanceof Integer small) {
      number = small;
    } else if (value instanceof Long large) {
      number = large;
    } else {
      BigInteger exact = bigInteger(value, expected);
      if (exact.bitLength() >= Long.SIZE) {
        throw outOfRange(value, expected);
      }
      number = exact.longValue();
    }
    if (number << (Long.SIZE - bits) >> (Long.SIZE - bits) != number) {
      throw outOfRange(value, expected);
    }
    return number;
  }

  private static BigInteger bigInteger(@Nullable Object value, Shape expected) {
    if (value instanceof BigInteger big) {
      return big;
    }
    if (value instanceof Number number && isInteger(value)) {
      return BigInteger.valueOf(number.longValue());
    }
    throw mismatch(value, expected);
  }

  static double real(@Nullable Object value) {
    if (value instanceof Double number) {
      return number;
    }
    if (value instanceof Float number) {
      return number;
    }
    if (value instanceof Integer number) {
      return number;
    }
    BigInteger exact = bigInteger(value, Shape.FLOAT);
    BigInteger size = exact.abs();
    if (size.bitLength() - size.getLowestSetBit() > 53 || size.bitLength() > 1024) {
      throw new ConversionException("is " + describe(value) + ", which no float holds exactly");
    }
    return exact.doubleValue();
  }

  static BigDecimal decimal(@Nullable Object value) {
    BigDecimal number =
        value instanceof BigDecimal given
            ? given
            : new BigDecimal(bigInteger(value, Shape.DECIMAL));
    if (!Decimals.fits(number)) {
      throw new ConversionException("is too large: " + Decimals.LIMITS);
    }
    return number;
  }

  static long character(@Nullable Object value) {
    if (!(value instanceof Character character)) {
      throw mismatch(value, Shape.CHAR);
    }
    if (character > 0xFF) {
      throw new ConversionException(
          "is " + describe(value) + ", but a char is one byte", "Pass a String instead.");
    }
    return Layout.ofInt(character);
  }

  static boolean isInstant(@Nullable Object value) {
    return value instanceof Instant
        || value instanceof OffsetDateTime
        || value instanceof ZonedDateTime
        || value instanceof Date;
  }

  @SuppressWarnings("JavaUtilDate") // Hosts still have them.
  static Instant instant(@Nullable Object value) {
    if (value instanceof Instant instant) {
      return instant;
    } else if (value instanceof OffsetDateTime time) {
      return time.toInstant();
    } else if (value instanceof ZonedDateTime time) {
      return time.toInstant();
    } else if (value instanceof Date date) {
      return date.toInstant();
    }
    throw mismatch(value, Shape.INSTANT);
  }

  static Duration duration(@Nullable Object value) {
    Duration duration = as(Duration.class, value, Shape.DURATION);
    if (!Times.fits(duration)) {
      throw outOfRange(value, Shape.DURATION);
    }
    return duration;
  }

  static <T> T as(Class<T> type, @Nullable Object value, Shape expected) {
    if (!type.isInstance(value)) {
      throw mismatch(value, expected);
    }
    return type.cast(value);
  }

  /** Returns an integer as the target's class, or as a {@code Long}. */
  static Object toJava(long number, JavaType target) {
    Number converted =
        switch (target.kind()) {
          case INT -> Integer.valueOf((int) number);
          case SHORT -> Short.valueOf((short) number);
          case BYTE -> Byte.valueOf((byte) number);
          case DOUBLE -> Double.valueOf((double) number);
          case FLOAT -> Float.valueOf((float) number);
          case BIG_INTEGER -> BigInteger.valueOf(number);
          case BIG_DECIMAL -> BigDecimal.valueOf(number);
          default -> Long.valueOf(number);
        };
    boolean saturated =
        number == Long.MAX_VALUE && (converted instanceof Double || converted instanceof Float);
    if (converted.longValue() != number || saturated) {
      throw new ConversionException("is " + number + ", which Java's " + target + " cannot hold");
    }
    return converted;
  }

  /** Returns a float as the target's class, or as a {@code Double}. */
  static Object toJava(double number, JavaType target) {
    if (target.kind() != JavaType.Kind.FLOAT) {
      return number;
    }
    if ((float) number != number && !Double.isNaN(number)) {
      throw new ConversionException("is " + number + ", which Java's float cannot hold exactly");
    }
    return (float) number;
  }

  static ConversionException mismatch(@Nullable Object value, Shape expected) {
    String problem = "is " + describe(value) + ", but the script needs " + expected;
    if (value == null) {
      return new ConversionException(problem, "A value that may be null is an option.");
    }
    return new ConversionException(problem);
  }

  private static ConversionException outOfRange(@Nullable Object value, Shape expected) {
    return new ConversionException("is " + describe(value) + ", out of the range of " + expected);
  }

  /** Names a value for a message. It calls no code of the host's, and shows no string's text. */
  static String describe(@Nullable Object value) {
    if (value == null) {
      return "null";
    } else if (value instanceof Variant variant) {
      return "the variant " + Printable.line(variant.name(), MAX_SHOWN);
    } else if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
    } else if (value instanceof ScriptValue script) {
      return "a value of type " + script.shape();
    } else if (value instanceof Collection<?>) {
      return value instanceof List<?> ? "a List" : "a Collection";
    } else if (value instanceof Map<?, ?>) {
      return "a Map";
    } else if (HostFunction.of(value) != null) {
      return "a function";
    }
    String name = value.getClass().getSimpleName();
    name = name.isEmpty() ? value.getClass().getName() : name;
    if (isSmall(value)) {
      return "the " + name + " " + Printable.line(value.toString(), MAX_SHOWN);
    }
    return ("AEIOUaeiou".indexOf(name.charAt(0)) >= 0 ? "an " : "a ") + name;
  }

  private static boolean isSmall(Object value) {
    if (value instanceof BigDecimal decimal) {
      return isSmall(decimal.unscaledValue());
    }
    return value instanceof BigInteger big
        ? big.bitLength() <= 2 * Long.SIZE
        : isInteger(value)
            || value instanceof Double
            || value instanceof Float
            || value instanceof Boolean
            || value instanceof Character;
  }
}
