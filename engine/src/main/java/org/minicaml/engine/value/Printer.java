package org.minicaml.engine.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Kind;
import org.minicaml.engine.shape.Shape.Part;
import org.minicaml.runtime.data.Decimals;
import org.minicaml.runtime.data.Times;
import org.minicaml.runtime.heap.JavaHeap;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/** Writes a value in OCaml's syntax. It allocates nothing in the heap, and does not recurse. */
public final class Printer {
  private static final int STEP_FUEL = 20;

  private final Bridge bridge;
  private final Values values;
  private final OpenTypes types;
  private final int maxLength;
  private final LongText out;
  private final Deque<Level> levels = new ArrayDeque<>();

  /** Past {@code maxLength} characters, the rest is left out. */
  public Printer(Bridge bridge, OpenTypes types, int maxLength) {
    this.bridge = bridge;
    this.values = bridge.values();
    this.out = new LongText(values);
    this.types = types;
    this.maxLength = maxLength;
  }

  public String print(long value, Shape shape) {
    try {
      write(value, shape);
      return out.whole();
    } catch (OutOfMemoryError e) {
      levels.clear();
      out.clear();
      throw JavaHeap.full();
    }
  }

  private void write(long value, Shape shape) {
    begin(value, shape, false);
    for (Level level = levels.peek(); level != null; level = levels.peek()) {
      bridge.charge(STEP_FUEL);
      values.requireRoom(out.length() + 4L * Layout.WORD * levels.size());
      if (!level.hasNext()) {
        out.append(levels.pop().closing);
      } else if (out.length() < maxLength) {
        next(level);
      } else {
        out.append(level.index == 0 ? "" : level.separator);
        out.append("...");
        out.append(levels.pop().closing);
      }
    }
  }

  private void begin(long value, Shape open, boolean argument) {
    Shape shape = types.resolve(open);
    String atom = atom(value, shape);
    if (atom != null) {
      boolean compound =
          atom.startsWith("-") || (shape.kind() == Kind.EXCEPTION && atom.contains("("));
      out.append(argument && compound ? "(" + atom + ")" : atom);
      return;
    }
    switch (shape.kind()) {
      case STRING -> string("", value);
      case BYTES -> string("Bytes.of_string ", value);
      case OPTION -> applied("Some", value, shape, 0, argument);
      case LIST -> open("[", "; ", "]", value, shape, 0);
      case ARRAY -> open("[|", "; ", "|]", value, shape, 0);
      case TUPLE -> open("(", ", ", ")", value, shape, 0);
      case VARIANT, POLYMORPHIC_VARIANT -> variant(value, shape, argument);
      default -> open("{", "; ", "}", value, shape, 0);
    }
  }

  private @Nullable String atom(long value, Shape shape) {
    return switch (shape.kind()) {
      case INT -> Long.toString(Layout.toInt(value));
      case INT32 -> values.field(value, 0) + "l";
      case INT64 -> values.field(value, 0) + "L";
      case FLOAT -> Literals.ofFloat(values.floatField(value, 0));
      case BOOL -> Boolean.toString(value != Layout.FALSE);
      case CHAR -> Literals.ofChar((int) Layout.toInt(value));
      case UNIT -> "()";
      case DECIMAL -> Decimals.read(values, value).toPlainString();
      case INSTANT -> Times.readInstant(values, value).toString();
      case DATE -> Times.readDate(values, value).toString();
      case DURATION -> Times.readDuration(values, value).toString();
      case ZONE -> Times.readZone(values, value).toString();
      case OPTION -> Layout.isReference(value) ? null : "None";
      case FUNCTION -> "<fun>";
      case EXCEPTION -> Literals.ofException(values, value);
      case OBJECT, OPAQUE, ENUM -> "<object>";
      case MODULE, ABSTRACT -> "<abstr>";
      case VARIABLE, NOTHING -> "<poly>";
      case STRING, BYTES -> null;
      case LIST, ARRAY, TUPLE, RECORD, FLOAT_RECORD, VARIANT, POLYMORPHIC_VARIANT -> null;
    };
  }

  private void string(String prefix, long value) {
    int shown = Math.min(values.length(value), maxLength);
    bridge.charge(shown);
    values.requireRoom(shown);
    out.append(prefix);
    Literals.ofString(values, value, shown, out::append);
  }

  private void variant(long value, Shape shape, boolean argument) {
    Part constructor = Constructors.of(values, value, shape);
    boolean tagged = shape.kind() == Kind.POLYMORPHIC_VARIANT;
    String name = (tagged ? "`" : "") + constructor.name();
    if (Layout.isReference(value)) {
      applied(name, value, constructor.shape(), tagged ? 1 : 0, argument);
    } else {
      out.append(name);
    }
  }

  private void applied(String name, long block, Shape arguments, int first, boolean argument) {
    String start = (argument ? "(" : "") + name + " ";
    String end = argument ? ")" : "";
    if (arguments.kind() == Kind.RECORD) {
      open(start + "{", "; ", "}" + end, block, arguments, first);
    } else if (arguments.parts().size() > 1) {
      open(start + "(", ", ", ")" + end, block, arguments, first);
    } else {
      open(start, "", end, block, arguments, first);
    }
  }

  private void open(
      String opening, String separator, String closing, long value, Shape shape, int first) {
    out.append(opening);
    levels.push(new Level(separator, closing, value, shape, first));
  }

  private void next(Level level) {
    int index = level.index++;
    long block = level.value;
    out.append(index == 0 ? "" : level.separator);
    List<Part> parts = level.shape.parts();
    if (level.shape.kind() == Kind.LIST) {
      level.value = values.field(block, 1);
      begin(values.field(block, 0), parts.get(0).shape(), false);
      return;
    }
    Part part = parts.get(level.shape.kind() == Kind.ARRAY ? 0 : index);
    out.append(part.name().isEmpty() ? "" : part.name() + " = ");
    if (values.tag(block) == Layout.FLOAT_ARRAY) {
      boolean shown = types.resolve(part.shape()).kind() == Kind.FLOAT;
      out.append(shown ? Literals.ofFloat(values.floatField(block, index)) : "<abstr>");
    } else {
      begin(values.field(block, level.first + index), part.shape(), level.separator.isEmpty());
    }
  }

  /** A value whose parts are being written. One with no separator is a constructor's argument. */
  private final class Level {
    final String separator;
    final String closing;
    final Shape shape;
    final int first;
    long value;
    int index;

    Level(String separator, String closing, long value, Shape shape, int first) {
      this.separator = separator;
      this.closing = closing;
      this.value = value;
      this.shape = shape;
      this.first = first;
    }

    boolean hasNext() {
      return switch (shape.kind()) {
        case LIST -> Layout.isReference(value);
        case ARRAY -> index < values.length(value);
        default -> index < shape.parts().size();
      };
    }
  }
}
