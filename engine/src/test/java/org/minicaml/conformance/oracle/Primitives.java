package org.minicaml.conformance.oracle;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.PredefinedException;

/** The primitives that need no continuation, written from their descriptions and from OCaml. */
final class Primitives {
  private static final long LARGEST_OBJECT = 1 << 26;

  private final IdentityHashMap<Lambda.Text, Value> literals = new IdentityHashMap<>();
  private final Map<Long, Value> state = new HashMap<>();
  private long lastId;

  /** A string literal is one object, however often it is evaluated. */
  Value literal(Lambda.Text text) {
    return literals.computeIfAbsent(text, key -> Value.of(key.bytes()));
  }

  Value apply(Primitive primitive, List<Value> operands) throws Raised {
    Value a = operands.get(0);
    Value b = operands.size() > 1 ? operands.get(1) : Value.UNIT;
    return switch (primitive) {
      case IDENTITY, OPAQUE, BYTES_FREEZE -> a;

      case INT_NEG -> new Value.Int(-integer(a));
      case INT_ADD -> new Value.Int(integer(a) + integer(b));
      case INT_SUB -> new Value.Int(integer(a) - integer(b));
      case INT_MUL -> new Value.Int(integer(a) * integer(b));
      case INT_DIV -> new Value.Int(integer(a) / divisor(integer(b)));
      case INT_MOD -> new Value.Int(integer(a) % divisor(integer(b)));
      case INT_AND -> new Value.Int(integer(a) & integer(b));
      case INT_OR -> new Value.Int(integer(a) | integer(b));
      case INT_XOR -> new Value.Int(integer(a) ^ integer(b));
      case INT_LSL -> new Value.Int(integer(a) << integer(b));
      case INT_LSR -> new Value.Int((integer(a) & Long.MAX_VALUE) >>> integer(b));
      case INT_ASR -> new Value.Int(integer(a) >> integer(b));
      case NOT -> Value.of(integer(a) == 0);
      case INT_EQ -> Value.of(same(a, b));
      case INT_NE -> Value.of(!same(a, b));
      case INT_LT -> Value.of(integer(a) < integer(b));
      case INT_LE -> Value.of(integer(a) <= integer(b));
      case INT_GT -> Value.of(integer(a) > integer(b));
      case INT_GE -> Value.of(integer(a) >= integer(b));
      case INT_COMPARE -> sign(Long.compare(integer(a), integer(b)));

      case FLOAT_NEG -> Value.Words.of(Layout.FLOAT, bits(a) ^ Long.MIN_VALUE);
      case FLOAT_ABS -> Value.Words.of(Layout.FLOAT, bits(a) & Long.MAX_VALUE);
      case FLOAT_SQRT -> ofFloat(Math.sqrt(real(a)));
      case FLOAT_FLOOR -> ofFloat(Math.floor(real(a)));
      case FLOAT_CEIL -> ofFloat(Math.ceil(real(a)));
      case FLOAT_TRUNC -> ofFloat(real(a) < 0 ? Math.ceil(real(a)) : Math.floor(real(a)));
      case FLOAT_ADD -> ofFloat(real(a) + real(b));
      case FLOAT_SUB -> ofFloat(real(a) - real(b));
      case FLOAT_MUL -> ofFloat(real(a) * real(b));
      case FLOAT_DIV -> ofFloat(real(a) / real(b));
      case FLOAT_EQ -> Value.of(real(a) == real(b));
      case FLOAT_NE -> Value.of(real(a) != real(b));
      case FLOAT_LT -> Value.of(real(a) < real(b));
      case FLOAT_LE -> Value.of(real(a) <= real(b));
      case FLOAT_GT -> Value.of(real(a) > real(b));
      case FLOAT_GE -> Value.of(real(a) >= real(b));
      case FLOAT_OF_INT -> ofFloat((double) integer(a));
      case INT_OF_FLOAT -> new Value.Int(truncate(real(a)));

      case INT64_ADD -> ofInt64(int64(a) + int64(b));
      case INT64_SUB -> ofInt64(int64(a) - int64(b));
      case INT64_MUL -> ofInt64(int64(a) * int64(b));
      case INT64_DIV -> ofInt64(int64(a) / divisor(int64(b)));
      case INT64_MOD -> ofInt64(int64(a) % divisor(int64(b)));
      case INT64_AND -> ofInt64(int64(a) & int64(b));
      case INT64_OR -> ofInt64(int64(a) | int64(b));
      case INT64_XOR -> ofInt64(int64(a) ^ int64(b));
      case INT64_LSL -> ofInt64(int64(a) << integer(b));
      case INT64_LSR -> ofInt64(int64(a) >>> integer(b));
      case INT64_ASR -> ofInt64(int64(a) >> integer(b));
      case INT64_EQ -> Value.of(int64(a) == int64(b));
      case INT64_LT -> Value.of(int64(a) < int64(b));
      case INT64_OF_INT -> ofInt64(integer(a));
      case INT64_TO_INT -> new Value.Int(int64(a));
      case INT64_OF_FLOAT -> ofInt64(truncate(real(a)));
      case INT64_TO_FLOAT -> ofFloat((double) int64(a));
      case INT64_BITS_OF_FLOAT -> ofInt64(bits(a));
      case INT64_FLOAT_OF_BITS -> Value.Words.of(Layout.FLOAT, int64(a));
      case INT64_OF_INT32 -> ofInt64(word(a, Layout.INT32));
      case INT64_TO_INT32 -> Value.Words.of(Layout.INT32, int64(a) << 32 >> 32);

      case IS_INT -> Value.of(a instanceof Value.Int);
      case TAG -> new Value.Int(a.tag());
      case LENGTH -> new Value.Int(a.length());
      case OBJECT_FIELD -> Fields.get(Fields.laidOut(a, false), small(b));

      case ARRAY_GET -> Fields.get(a, index(a, b, 1));
      case ARRAY_SET -> {
        Fields.set(a, index(a, b, 1), operands.get(2));
        yield Value.UNIT;
      }
      case ARRAY_MAKE -> makeArray(size(a), b);
      case ARRAY_BLIT, BYTES_BLIT -> blit(operands);

      case BYTES_CREATE -> new Value.Bytes(Layout.STRING, new byte[size(a)]);
      case BYTES_GET -> new Value.Int(Byte.toUnsignedInt(content(a)[index(a, b, 1)]));
      case BYTES_SET -> {
        content(a)[index(a, b, 1)] = (byte) integer(operands.get(2));
        yield Value.UNIT;
      }
      case BYTES_GET32 -> new Value.Int(Integer.toUnsignedLong(view(a).getInt(index(a, b, 4))));
      case BYTES_GET64 -> ofInt64(view(a).getLong(index(a, b, 8)));
      case BYTES_SET64 -> {
        view(a).putLong(index(a, b, 8), int64(operands.get(2)));
        yield Value.UNIT;
      }
      case BYTES_EQUAL -> Value.of(Arrays.equals(content(a), content(b)));
      case BYTES_COMPARE -> sign(Arrays.compareUnsigned(content(a), content(b)));

      case FRESH_ID -> new Value.Int(++lastId);
      case STATE_GET -> state.getOrDefault(integer(a), Value.UNIT);
      case STATE_SET -> {
        state.put(integer(a), b);
        yield Value.UNIT;
      }

      case FAIL ->
          throw new Abort(Abort.Reason.ERROR, new String(content(a), StandardCharsets.UTF_8));
      case RESET, RESET_TOKEN, SHIFT, ESCAPE ->
          throw new IllegalArgumentException(primitive + " needs the continuations");
    };
  }

  static long integer(Value value) {
    return ((Value.Int) value).number();
  }

  private static int small(Value value) {
    return Math.toIntExact(integer(value));
  }

  private static long word(Value value, int tag) {
    if (value.tag() != tag) {
      throw new IllegalStateException("expected tag " + tag + " but found " + value.tag());
    }
    return ((Value.Words) value).words()[0];
  }

  private static long bits(Value value) {
    return word(value, Layout.FLOAT);
  }

  private static double real(Value value) {
    return Double.longBitsToDouble(bits(value));
  }

  private static long int64(Value value) {
    return word(value, Layout.INT64);
  }

  private static byte[] content(Value value) {
    return ((Value.Bytes) value).content();
  }

  private static ByteBuffer view(Value value) {
    return ByteBuffer.wrap(content(value)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static Value ofFloat(double number) {
    return Value.Words.ofFloat(number);
  }

  private static Value ofInt64(long number) {
    return Value.Words.of(Layout.INT64, number);
  }

  private static Value sign(int comparison) {
    return new Value.Int(Integer.signum(comparison));
  }

  private static boolean same(Value a, Value b) {
    return a instanceof Value.Int ? a.equals(b) : a == b;
  }

  /** What does not fit gives the least integer, as it does under OCaml on x86-64. */
  private static long truncate(double number) {
    return Math.abs(number) < 0x1p63 ? (long) number : Long.MIN_VALUE;
  }

  private static long divisor(long number) throws Raised {
    if (number == 0) {
      throw new Raised(Value.exception(PredefinedException.DIVISION_BY_ZERO));
    }
    return number;
  }

  private static int index(Value object, Value index, int width) throws Raised {
    if (integer(index) < 0 || integer(index) > object.length() - width) {
      Value message = Value.of("index out of bounds");
      throw new Raised(Value.exception(PredefinedException.INVALID_ARGUMENT, message));
    }
    return small(index);
  }

  private static int size(Value count) {
    requireRoom(integer(count));
    return small(count);
  }

  static void requireRoom(long size) {
    if (size > LARGEST_OBJECT) {
      throw new Abort(Abort.Reason.MEMORY, "the interpreter's memory limit was reached");
    }
  }

  private static Value makeArray(int length, Value element) {
    int tag = length > 0 && Kinds.isFloat(element) ? Layout.FLOAT_ARRAY : 0;
    return Fields.block(tag, Collections.nCopies(length, element));
  }

  private static Value blit(List<Value> operands) {
    int count = small(operands.get(4));
    // An empty array is never flat, though the other may be.
    if (count > 0) {
      Object source = storage(operands.get(0));
      Object target = storage(operands.get(2));
      System.arraycopy(source, small(operands.get(1)), target, small(operands.get(3)), count);
    }
    return Value.UNIT;
  }

  private static Object storage(Value object) {
    if (object instanceof Value.Block block) {
      return block.fields();
    }
    return object instanceof Value.Words flat ? flat.words() : content(object);
  }
}
