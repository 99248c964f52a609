package org.minicaml.engine.value;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.minicaml.Variant;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Kind;
import org.minicaml.engine.shape.Shape.Part;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.data.Decimals;
import org.minicaml.runtime.data.Strings;
import org.minicaml.runtime.data.Times;
import org.minicaml.runtime.heap.JavaHeap;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/**
 * Copies Java values into a script's heap, as its types direct.
 *
 * <p>It does not recurse. A block is made before its fields, and waits for them as a root, with a
 * {@link Level} that says where the Java value has been read up to.
 */
public final class Importer {
  /** Stands for a value whose level has just been opened. No reference is negative. */
  private static final long OPENED = -1;

  static final int VALUE_FUEL = 10;
  private static final int FUEL_BATCH = 4096;

  /** What a level takes on Java's heap, so that depth is bounded as the script's own data is. */
  private static final int LEVEL_BYTES = 64;

  private final Bridge bridge;
  private final Values values;
  private final OpenTypes types;
  private final boolean json;
  private @Nullable Level top;
  private long unpaid;
  private boolean reading;
  private String name = "";

  /** Made for the first open type. */
  private @Nullable Decisions decisions;

  public Importer(Bridge bridge, OpenTypes types) {
    this.bridge = bridge;
    this.values = bridge.values();
    this.types = types;
    this.json = bridge.speaksJson();
  }

  /** Converts some values that belong together, and pushes them as roots. */
  public void pushAll(List<Part> parts, @Nullable Object[] given) {
    int base = values.rootCount();
    try {
      do {
        values.popTo(base);
        for (int i = 0; i < given.length; i++) {
          values.push(convert(given[i], parts.get(i)));
        }
      } while (decisions != null && decisions.needAnotherPass());
    } catch (OutOfMemoryError e) {
      top = null;
      throw JavaHeap.full();
    } finally {
      if (reading) {
        bridge.endReading();
      }
    }
    pay();
  }

  private long convert(@Nullable Object given, Part part) {
    long plain = Shortcuts.inward(values, given, part.shape());
    if (plain == Shortcuts.NONE
        && given instanceof String text
        && part.shape().kind() == Kind.STRING) {
      plain = shortString(text);
    }
    if (plain == Shortcuts.NONE) {
      return convertAny(given, part);
    }
    spend(VALUE_FUEL);
    return plain;
  }

  private long convertAny(@Nullable Object given, Part part) {
    name = part.name();
    if (!reading && !part.shape().isScalar()) {
      reading = true;
      bridge.beginReading();
    }
    try {
      long value = begin(given, part.shape());
      for (Level level = top; level != null; level = top) {
        if (value != OPENED) {
          level.accept(value);
        }
        value = level.hasNext() ? level.beginNext() : close(level);
      }
      return value;
    } catch (ConversionException e) {
      throw located(e, part);
    } catch (Abort e) {
      throw e;
    } catch (RuntimeException e) {
      throw located(JavaData.failed(e), part);
    }
  }

  private ConversionException located(ConversionException e, Part part) {
    for (Level level = top; level != null; level = level.outer) {
      values.pace(LEVEL_BYTES);
      level.locate(e);
    }
    return e.within(part.name());
  }

  private long begin(@Nullable Object given, Shape shape) {
    spend(VALUE_FUEL);
    Object value = json ? JsonData.asLiteral(given, shape) : given;
    return switch (shape.kind()) {
      case INT -> Layout.ofInt(Scalars.integer(value, 63, shape));
      case INT32 -> values.newBoxedInteger(Layout.INT32, Scalars.integer(value, 32, shape));
      case INT64 -> values.newBoxedInteger(Layout.INT64, Scalars.integer(value, 64, shape));
      case FLOAT -> values.newFloat(Scalars.real(value));
      case BOOL -> Layout.ofBoolean(Scalars.as(Boolean.class, value, shape));
      case CHAR -> Scalars.character(value);
      case UNIT -> unit(value);
      case STRING -> string(value);
      case BYTES -> bytes(Scalars.as(byte[].class, value, shape), true);
      case DECIMAL -> decimal(value);
      case INSTANT -> Times.writeInstant(values, Scalars.instant(value));
      case DATE -> Times.writeDate(values, Scalars.as(LocalDate.class, value, shape));
      case DURATION -> Times.writeDuration(values, Scalars.duration(value));
      case ZONE -> Times.writeZone(values, Scalars.as(ZoneId.class, value, shape));
      case OPTION -> option(value, shape);
      case LIST -> open(new ListLevel(value, shape, elements(value, shape).iterator()));
      case ARRAY -> array(value, shape);
      case TUPLE -> tuple(value, shape);
      case RECORD, FLOAT_RECORD, OBJECT -> fields(value, visible(shape), 0);
      case VARIANT, POLYMORPHIC_VARIANT -> variant(value, visible(shape));
      case FUNCTION -> function(value, shape);
      case ENUM -> Layout.ofInt(Scalars.as(Enum.class, value, shape).ordinal());
      case VARIABLE -> begin(value, decisions().admit(shape, value));
      case OPAQUE -> value == null ? Layout.UNIT : values.newHandle(value);
      case ABSTRACT, EXCEPTION, MODULE, NOTHING -> returning(value, shape);
    };
  }

  private static Shape visible(Shape shape) {
    if (shape.isPrivate()) {
      throw new ConversionException("cannot be made in Java: the type " + shape + " is private");
    }
    return shape;
  }

  private static long unit(@Nullable Object value) {
    if (value != null) {
      throw Scalars.mismatch(value, Shape.UNIT);
    }
    return Layout.UNIT;
  }

  private long string(@Nullable Object value) {
    CharSequence text =
        value instanceof String plain
            ? plain
            : value instanceof Enum<?> constant
                ? constant.name()
                : Scalars.as(CharSequence.class, value, Shape.STRING);
    long string = text instanceof String plain ? shortString(plain) : Shortcuts.NONE;
    if (string != Shortcuts.NONE) {
      return string;
    }
    if (text.length() > FUEL_BATCH) {
      values.requireRoom(text.length());
    }
    return text.length() > Strings.PIECE
        ? longString(Utf8.checked(values, text))
        : bytes(Utf8.encode(text.toString()), false);
  }

  /** Returns {@link Shortcuts#NONE} unless the text fits in a word. */
  private long shortString(String text) {
    long packed = Utf8.packAscii(text);
    if (packed == Utf8.NOT_PACKED) {
      return Shortcuts.NONE;
    }
    spend(text.length());
    return values.newShortString(packed, text.length());
  }

  private long longString(CharSequence text) {
    int length = Strings.encodedLength(values, text);
    spend(length);
    return Strings.write(values, text, length);
  }

  private long bytes(byte[] content, boolean mutable) {
    spend(content.length);
    return values.newBytes(Layout.STRING, content, mutable);
  }

  private long decimal(@Nullable Object value) {
    BigDecimal number = Scalars.decimal(value);
    spend(number.unscaledValue().bitLength());
    return Decimals.write(values, number);
  }

  private long option(@Nullable Object value, Shape shape) {
    Object present = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    if (present == null) {
      return Layout.UNIT;
    }
    values.push(values.newBlock(0, 1, false));
    return open(new BlockLevel(present, shape, List.of(present).iterator(), 1, 0));
  }

  private Collection<?> elements(@Nullable Object value, Shape shape) {
    Collection<?> elements = JavaData.elements(value);
    if (elements != null) {
      return elements;
    }
    if (value instanceof Map<?, ?> map && shape.kind() != Kind.TUPLE && isPair(shape.first())) {
      return map.entrySet();
    }
    if (value instanceof Map.Entry<?, ?> entry && isPair(shape)) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    throw Scalars.mismatch(value, shape);
  }

  static boolean isPair(Shape shape) {
    return shape.kind() == Kind.TUPLE && shape.parts().size() == 2;
  }

  private long array(@Nullable Object value, Shape shape) {
    Collection<?> elements = elements(value, shape);
    int size = elements.size();
    if (size == 0) {
      return values.newBlock(0, 0, false);
    }
    values.push(Layout.UNIT);
    return open(new BlockLevel(value, shape, elements.iterator(), size, 0));
  }

  private long tuple(@Nullable Object value, Shape shape) {
    Collection<?> elements = elements(value, shape);
    int size = shape.parts().size();
    if (elements.size() != size) {
      throw new ConversionException(
          "has " + elements.size() + " elements, but the script needs " + shape);
    }
    values.push(values.newBlock(0, size, false));
    return open(new BlockLevel(value, shape, elements.iterator(), size, 0));
  }

  private long fields(@Nullable Object value, Shape shape, int tag) {
    if (value == null) {
      throw Scalars.mismatch(null, shape);
    }
    int size = shape.parts().size();
    if (shape.kind() == Kind.OBJECT) {
      int block = values.push(values.newBlock(0, size + 1, false));
      long handle = values.newHandle(value);
      values.setField(values.root(block), 0, handle);
    } else {
      boolean flat = shape.kind() == Kind.FLOAT_RECORD;
      values.push(values.newBlock(flat ? Layout.FLOAT_ARRAY : tag, size, shape.hasMutableField()));
    }
    return open(new FieldLevel(value, shape));
  }

  private long variant(@Nullable Object value, Shape shape) {
    Variant variant;
    if (value instanceof Variant given) {
      variant = given;
    } else if (shape.isJson()) {
      variant = JsonData.asVariant(value, shape);
    } else {
      variant = Variant.of(Scalars.as(Enum.class, value, shape).name());
    }
    Constructors.pace(values, shape);
    boolean ofEnum = value instanceof Enum<?>;
    Part constructor = JavaData.constructor(shape, variant.name(), ofEnum);
    Shape arguments = constructor.shape();
    List<@Nullable Object> given = variant.arguments();
    int count = arguments.kind() == Kind.RECORD ? 1 : arguments.parts().size();
    boolean tagged = shape.kind() == Kind.POLYMORPHIC_VARIANT;
    if (given.size() != count) {
      throw new ConversionException(
          "gives "
              + given.size()
              + " arguments to "
              + constructor.name()
              + ", which takes "
              + count);
    }
    if (count == 0) {
      return Layout.ofInt(constructor.index());
    }
    if (arguments.kind() == Kind.RECORD) {
      return fields(given.get(0), arguments, constructor.index());
    }
    long block = values.newBlock(tagged ? 0 : constructor.index(), tagged ? 2 : count, false);
    if (tagged) {
      values.setField(block, 0, Layout.ofInt(constructor.index()));
    }
    values.push(block);
    return open(new BlockLevel(value, arguments, given.iterator(), count, tagged ? 1 : 0));
  }

  private Decisions decisions() {
    if (decisions == null) {
      decisions = new Decisions(bridge, types);
    }
    return decisions;
  }

  /** Takes back a value that a script gave out. */
  private long returning(@Nullable Object value, Shape shape) {
    values.pace(Fit.COST_BYTES);
    ScriptValue given = Scalars.as(ScriptValue.class, value, shape);
    if (!decisions().admitsBack(shape, given)) {
      throw Scalars.mismatch(value, shape);
    }
    OptionalLong found = bridge.importAbstract(given);
    if (found.isEmpty()) {
      throw new ConversionException("is a " + shape + " that belongs to other bindings");
    }
    return found.getAsLong();
  }

  private long function(@Nullable Object value, Shape shape) {
    values.pace(Fit.COST_BYTES);
    return bridge.newFunction(Callee.of(value, shape, types, functionName()));
  }

  private String functionName() {
    Level level = top;
    if (level instanceof FieldLevel fields) {
      return (level.outer == null ? name + "." : "") + fields.current().name();
    }
    return name;
  }

  private long open(Level level) {
    // A walk that never ends repeats itself, so it meets the level at a power of two (Brent).
    Level mark = top == null ? null : top.mark;
    if (mark != null && mark.source == level.source && mark.shape == level.shape) {
      throw new ConversionException("contains itself");
    }
    level.mark = Integer.bitCount(level.depth) == 1 ? level : mark;
    if (level.depth % FUEL_BATCH == 0) {
      values.requireRoom((long) level.depth * LEVEL_BYTES / 4);
    }
    top = level;
    return OPENED;
  }

  private long close(Level level) {
    values.pace(LEVEL_BYTES);
    long value = values.root(level.root);
    values.popTo(level.root);
    top = level.outer;
    return value;
  }

  private void spend(long fuel) {
    unpaid += fuel;
    if (unpaid > FUEL_BATCH) {
      pay();
    }
  }

  private void pay() {
    bridge.charge(unpaid);
    unpaid = 0;
  }

  /** A value under construction. */
  private abstract class Level {
    final @Nullable Level outer = top;
    final int depth = outer == null ? 1 : outer.depth + 1;
    final @Nullable Object source;
    final Shape shape;
    final int root;
    @Nullable Level mark;

    /** The part that is being converted. */
    int index = -1;

    Level(@Nullable Object source, Shape shape, int root) {
      this.source = source;
      this.shape = shape;
      this.root = root;
    }

    abstract boolean hasNext();

    abstract long beginNext();

    abstract void accept(long value);

    /** Adds the step from this value to its part. */
    void locate(ConversionException e) {
      if (index >= 0 && shape.kind() != Kind.OPTION) {
        e.within("[" + index + "]");
      }
    }

    final void store(int field, long value) {
      long block = values.root(root);
      if (values.tag(block) == Layout.FLOAT_ARRAY) {
        values.setFloatField(block, field, values.floatField(value, 0));
      } else {
        values.setField(block, field, value);
      }
    }
  }

  /** Its roots are the list's first cell and its last. */
  private final class ListLevel extends Level {
    private final Iterator<?> elements;

    ListLevel(@Nullable Object source, Shape shape, Iterator<?> elements) {
      super(source, shape, values.push(Layout.UNIT));
      this.elements = elements;
      values.push(Layout.UNIT);
    }

    @Override
    boolean hasNext() {
      return elements.hasNext();
    }

    @Override
    long beginNext() {
      index++;
      return begin(elements.next(), shape.first());
    }

    @Override
    void accept(long value) {
      int element = values.push(value);
      long cell = values.newBlock(0, 2, false);
      values.setField(cell, 0, values.root(element));
      values.popTo(element);
      if (index == 0) {
        values.setRoot(root, cell);
      } else {
        values.setField(values.root(root + 1), 1, cell);
      }
      values.setRoot(root + 1, cell);
    }
  }

  /** An array, a tuple, an option or a constructor's arguments. Its block is the top root. */
  private final class BlockLevel extends Level {
    private final Iterator<?> elements;
    private final int size;
    private final int firstField;

    BlockLevel(
        @Nullable Object source, Shape shape, Iterator<?> elements, int size, int firstField) {
      super(source, shape, values.rootCount() - 1);
      this.elements = elements;
      this.size = size;
      this.firstField = firstField;
    }

    @Override
    boolean hasNext() {
      return index + 1 < size;
    }

    @Override
    long beginNext() {
      index++;
      int part = shape.kind() == Kind.ARRAY ? 0 : index;
      return begin(elements.next(), shape.parts().get(part).shape());
    }

    @Override
    void accept(long value) {
      long element = value;
      if (index == 0 && shape.kind() == Kind.ARRAY) {
        // As in Array.make, the first element decides whether the array is flat.
        boolean flat = Layout.isReference(value) && values.tag(value) == Layout.FLOAT;
        int saved = values.push(value);
        spend(size);
        values.setRoot(root, values.newBlock(flat ? Layout.FLOAT_ARRAY : 0, size, true));
        element = values.root(saved);
        values.popTo(saved);
      }
      store(firstField + index, element);
    }
  }

  /** A record or a Java object. Its block is the top root. */
  private final class FieldLevel extends Level {
    private final Object owner;

    FieldLevel(Object owner, Shape shape) {
      super(owner, shape, values.rootCount() - 1);
      this.owner = owner;
    }

    Part current() {
      return shape.parts().get(index);
    }

    @Override
    boolean hasNext() {
      return index + 1 < shape.parts().size();
    }

    @Override
    long beginNext() {
      index++;
      Part field = current();
      return begin(JavaData.field(owner, field, field.shape(), bridge.access()), field.shape());
    }

    @Override
    void accept(long value) {
      store(current().index(), value);
    }

    @Override
    void locate(ConversionException e) {
      e.within("." + current().name());
    }
  }
}
