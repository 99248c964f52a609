package org.minicaml.engine.value;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minicaml.Variant;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Kind;
import org.minicaml.engine.shape.Shape.Part;
import org.minicaml.runtime.data.Decimals;
import org.minicaml.runtime.data.Times;
import org.minicaml.runtime.heap.JavaHeap;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/**
 * Copies a script's values out to Java, as their types and the Java type in hand direct.
 *
 * <p>It does not recurse: each value whose parts are being converted is a root and a {@link Level}.
 * Java's copy shares nothing, so it is bounded too: its estimated size, by twice the heap limit.
 */
public final class Exporter {
  /** Stands for a value whose level has just been opened. */
  private static final Object OPENED = new Object();

  // About what Java's objects take.
  static final int VALUE_BYTES = 16;
  static final int TEXT_BYTES = 32;
  private static final int CONTAINER_BYTES = 80;
  private static final int ENTRY_BYTES = 48;
  private static final int KEPT_BYTES = 160;

  /** A heap has room for half its limit. */
  private static final int BYTES_PER_ROOM = 4;

  private static final int BATCH_BYTES = 4096;

  /** Leaving a level is not charged, and takes about as long as copying this many bytes. */
  private static final int LEAVING_BYTES = 64;

  private final Bridge bridge;
  private final Values values;
  private final OpenTypes types;
  private @Nullable Level top;
  private long copiedBytes;
  private long paidBytes;

  public Exporter(Bridge bridge, OpenTypes types) {
    this.bridge = bridge;
    this.values = bridge.values();
    this.types = types;
  }

  /** Returns a value as the target type. A failure's path lacks its first step. */
  public @Nullable Object convert(long value, Shape shape, JavaType target) {
    Object plain = Shortcuts.outward(values, value, shape, target);
    if (plain == null) {
      return convertAny(value, shape, target);
    }
    spend(VALUE_BYTES);
    pay();
    return plain;
  }

  private @Nullable Object convertAny(long value, Shape shape, JavaType target) {
    try {
      return walk(value, shape, target);
    } catch (ConversionException e) {
      for (Level level = top; level != null; level = level.outer) {
        values.pace(LEAVING_BYTES);
        level.locate(e);
      }
      throw e;
    } catch (OutOfMemoryError e) {
      top = null;
      throw JavaHeap.full();
    }
  }

  private @Nullable Object walk(long value, Shape shape, JavaType target) {
    Object converted = begin(value, shape, target);
    for (Level level = top; level != null; level = top) {
      if (converted != OPENED) {
        level.parts[level.index] = converted;
      }
      converted = ++level.index < level.parts.length ? beginPart(level) : close(level);
    }
    pay();
    return converted;
  }

  private @Nullable Object begin(long value, Shape open, JavaType target) {
    spend(VALUE_BYTES);
    Shape shape = types.resolve(open);
    if (target.kind() == JavaType.Kind.VOID) {
      return null;
    }
    if (target.kind() == JavaType.Kind.OPTIONAL && shape.kind() != Kind.OPTION) {
      return open(value, shape, shape, target, "", 1);
    }
    Object converted = convertHead(value, shape, target);
    return converted == OPENED ? OPENED : JavaResults.check(converted, shape, target);
  }

  private @Nullable Object convertHead(long value, Shape shape, JavaType target) {
    return switch (shape.kind()) {
      case INT -> Scalars.toJava(Layout.toInt(value), target);
      case INT32 -> int32(values.field(value, 0), target);
      case INT64 -> Scalars.toJava(values.field(value, 0), target);
      case FLOAT -> Scalars.toJava(values.floatField(value, 0), target);
      case BOOL -> value != Layout.FALSE;
      case CHAR -> (char) Layout.toInt(value);
      case UNIT -> null;
      case STRING -> target.kind() == JavaType.Kind.BYTES ? bytes(value) : string(value, target);
      case BYTES -> bytes(value);
      case DECIMAL -> decimal(value);
      case INSTANT -> Times.readInstant(values, value);
      case DATE -> Times.readDate(values, value);
      case DURATION -> Times.readDuration(values, value);
      case ZONE -> Times.readZone(values, value);
      case OPTION -> option(value, shape, target);
      case LIST -> open(value, shape, shape, target, "", listLength(value));
      case ARRAY -> open(value, shape, shape, target, "", values.length(value));
      case TUPLE, RECORD, FLOAT_RECORD, MODULE ->
          open(value, shape, shape, target, "", shape.parts().size());
      case VARIANT, POLYMORPHIC_VARIANT -> variant(value, shape, target);
      case ENUM -> constant(value, shape, target);
      case OBJECT -> values.handle(values.field(value, 0));
      case OPAQUE -> Layout.isReference(value) ? values.handle(value) : null;
      case FUNCTION, ABSTRACT, EXCEPTION, VARIABLE, NOTHING -> kept(value, shape, target);
    };
  }

  /** Returns Java's hold on a value that stays in the script's heap. */
  private Object kept(long value, Shape shape, JavaType target) {
    spend(KEPT_BYTES);
    values.pace(Fit.COST_BYTES);
    return shape.kind() == Kind.FUNCTION
        ? bridge.exportFunction(value, shape, types, target)
        : bridge.exportAbstract(value, shape, types);
  }

  private static Object int32(long number, JavaType target) {
    Object converted = Scalars.toJava(number, target);
    boolean natural = converted instanceof Long && target.kind() != JavaType.Kind.LONG;
    return natural ? Integer.valueOf((int) number) : converted;
  }

  private static Object constant(long ordinal, Shape shape, JavaType target) {
    Enum<?> constant = (Enum<?>) shape.constants().get((int) Layout.toInt(ordinal));
    return target.kind() == JavaType.Kind.STRING ? constant.name() : constant;
  }

  private Object string(long value, JavaType target) {
    int length = values.length(value);
    spend((long) TEXT_BYTES + length);
    return JavaResults.string(Utf8.decode(values, value, length), target);
  }

  private byte[] bytes(long value) {
    int length = values.length(value);
    spend((long) TEXT_BYTES + length);
    return values.bytes(value, 0, length);
  }

  private BigDecimal decimal(long value) {
    spend(values.length(value));
    return Decimals.read(values, value);
  }

  private @Nullable Object option(long value, Shape shape, JavaType target) {
    if (Layout.isReference(value)) {
      return open(values.field(value, 0), shape, shape.first(), target, "", 1);
    }
    return target.kind() == JavaType.Kind.OPTIONAL ? Optional.empty() : null;
  }

  private int listLength(long list) {
    int length = 0;
    long mark = Layout.UNIT;
    for (long cell = list; Layout.isReference(cell); cell = values.field(cell, 1)) {
      if (cell == mark) {
        throw new ConversionException("is a list that never ends");
      }
      mark = Integer.bitCount(++length) == 1 ? cell : mark;
      spend(1);
    }
    return length;
  }

  private @Nullable Object variant(long value, Shape shape, JavaType target) {
    Part constructor = Constructors.of(values, value, shape);
    Shape arguments = constructor.shape();
    if (!Layout.isReference(value)) {
      return isPlainJson(shape) ? null : JavaResults.constant(constructor.name(), target);
    }
    boolean whole = arguments.kind() == Kind.RECORD;
    int count = whole ? 1 : arguments.parts().size();
    return open(value, shape, arguments, target, constructor.name(), count);
  }

  private Object open(
      long value, Shape shape, Shape inner, JavaType target, String constructor, int count) {
    // A walk that never ends repeats itself, so it meets the level at a power of two (Brent).
    Level mark = top == null ? null : top.mark;
    if (mark != null
        && mark.shape == shape
        && mark.target == target
        && values.root(mark.root) == value) {
      throw new ConversionException("contains itself");
    }
    boolean named = shape.kind() == Kind.RECORD || shape.kind() == Kind.FLOAT_RECORD;
    int own = shape.kind() == Kind.OPTION ? 0 : CONTAINER_BYTES;
    spend(own + (long) count * (named ? ENTRY_BYTES : Integer.BYTES));
    Level level = new Level(value, shape, inner, target, constructor, count);
    level.mark = Integer.bitCount(level.depth) == 1 ? level : mark;
    top = level;
    return OPENED;
  }

  private @Nullable Object beginPart(Level level) {
    long value = values.root(level.root);
    Shape shape = level.shape;
    JavaType target = level.target;
    int index = level.index;
    if (target.kind() == JavaType.Kind.OPTIONAL) {
      return begin(value, level.inner, target.element());
    }
    return switch (shape.kind()) {
      case OPTION -> begin(value, level.inner, target);
      case LIST -> {
        long cell = values.root(level.root + 1);
        values.setRoot(level.root + 1, values.field(cell, 1));
        yield begin(values.field(cell, 0), shape.first(), level.elementTarget);
      }
      case ARRAY -> field(value, index, shape.first(), level.elementTarget);
      case POLYMORPHIC_VARIANT -> field(value, 1, level.inner.first(), JavaType.ANY);
      case VARIANT ->
          level.inner.kind() == Kind.RECORD
              ? begin(value, level.inner, JavaType.ANY)
              : field(value, index, level.inner.parts().get(index).shape(), JavaType.ANY);
      default -> {
        Part part = shape.parts().get(index);
        yield field(
            value, part.index(), part.shape(), JavaResults.partTarget(target, shape, index));
      }
    };
  }

  private @Nullable Object field(long block, int index, Shape shape, JavaType target) {
    boolean flat = values.tag(block) == Layout.FLOAT_ARRAY;
    if (!flat) {
      return begin(values.field(block, index), shape, target);
    }
    double number = values.floatField(block, index);
    if (types.resolve(shape).kind() != Kind.FLOAT || target.kind() == JavaType.Kind.OPTIONAL) {
      return begin(values.newFloat(number), shape, target);
    }
    spend(VALUE_BYTES);
    return JavaResults.check(Scalars.toJava(number, target), Shape.FLOAT, target);
  }

  private @Nullable Object close(Level level) {
    values.pace(LEAVING_BYTES);
    values.popTo(level.root);
    top = level.outer;
    if (level.target.kind() == JavaType.Kind.OPTIONAL) {
      return Optional.ofNullable(level.parts[0]);
    }
    Object built =
        switch (level.shape.kind()) {
          case OPTION -> level.parts[0];
          case VARIANT, POLYMORPHIC_VARIANT ->
              isPlainJson(level.shape)
                  ? JsonData.asTree(values, level.constructor, level.parts[0])
                  : Variant.of(level.constructor, level.parts);
          case RECORD, FLOAT_RECORD, MODULE ->
              JavaResults.fields(level.shape, level.parts, level.target);
          default -> JavaResults.sequence(values, level.shape, level.parts, level.target);
        };
    return JavaResults.check(built, level.shape, level.target);
  }

  private boolean isPlainJson(Shape variant) {
    return bridge.speaksJson() && variant.isJson();
  }

  private void spend(long bytes) {
    copiedBytes += bytes;
    if (copiedBytes - paidBytes > BATCH_BYTES) {
      values.requireRoom(copiedBytes / BYTES_PER_ROOM);
      pay();
    }
  }

  private void pay() {
    bridge.charge(copiedBytes - paidBytes);
    paidBytes = copiedBytes;
  }

  /** A value whose parts are being converted. A list's second root is its next cell. */
  private final class Level {
    final @Nullable Level outer = top;
    final int depth = outer == null ? 1 : outer.depth + 1;
    final int root;
    final Shape shape;

    /** The element of an option, or the arguments of a constructor. */
    final Shape inner;

    final JavaType target;
    final JavaType elementTarget;
    final String constructor;
    final @Nullable Object[] parts;
    @Nullable Level mark;
    int index = -1;

    Level(long value, Shape shape, Shape inner, JavaType target, String constructor, int count) {
      this.root = values.push(value);
      this.shape = shape;
      this.inner = inner;
      this.target = target;
      this.elementTarget = JavaResults.elementTarget(target);
      this.constructor = constructor;
      this.parts = JavaCollections.newParts(values, count);
      values.push(value);
    }

    void locate(ConversionException e) {
      if (shape.kind() != Kind.OPTION && target.kind() != JavaType.Kind.OPTIONAL) {
        List<Kind> named = List.of(Kind.RECORD, Kind.FLOAT_RECORD, Kind.MODULE);
        e.within(
            named.contains(shape.kind())
                ? "." + shape.parts().get(index).name()
                : "[" + index + "]");
      }
    }
  }
}
