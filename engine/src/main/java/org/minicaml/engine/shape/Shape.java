package org.minicaml.engine.shape;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.ValueType;

/**
 * A type with its abbreviations expanded and its parameters filled in. Immutable and thread-safe.
 *
 * <p>Shapes form a graph, which has a cycle wherever a type is recursive. A shape finds its parts
 * when it is first asked for them, so nothing recurses on the size of a type.
 */
public final class Shape {

  /** The kinds of shapes: the scalars, then the others with the parts that each has. */
  public enum Kind {
    INT,
    INT32,
    INT64,
    FLOAT,
    BOOL,
    CHAR,
    UNIT,
    STRING,
    BYTES,
    DECIMAL,
    INSTANT,
    DATE,
    DURATION,
    ZONE,
    /** The element. */
    OPTION,
    /** The element. */
    LIST,
    /** The element. */
    ARRAY,
    /** The components. */
    TUPLE,
    /** The fields. */
    RECORD,
    /** The fields, which are stored unboxed. */
    FLOAT_RECORD,
    /** The constructors, each with a tuple or an inline record of its arguments. */
    VARIANT,
    /** The tags, each with a tuple of one argument or none, and its hash as the index. */
    POLYMORPHIC_VARIANT,
    /** The parameter, named by its label, then the result. */
    FUNCTION,
    /** A Java object. The fields that the script requires of it, which follow its handle. */
    OBJECT,
    /** The values and submodules. */
    MODULE,
    EXCEPTION,
    /** The type's arguments. */
    ABSTRACT,
    /** A type that Java values decide. */
    VARIABLE,
    /** A Java object that stands for a variable: a bare handle. */
    OPAQUE,
    /** An enum that stands for a variable. Its values are the ordinals. */
    ENUM,
    /** The element of an empty collection that stands for a variable. It has no values. */
    NOTHING
  }

  /**
   * A field, a constructor or an argument.
   *
   * @param index its place in the block; for a constructor, its number or its tag
   */
  public record Part(String name, Shape shape, int index, boolean mutable) {
    public Part(String name, Shape shape, int index) {
      this(name, shape, index, false);
    }
  }

  public static final Shape INT = simple(Kind.INT, "int");
  public static final Shape INT32 = simple(Kind.INT32, "int32");
  public static final Shape INT64 = simple(Kind.INT64, "int64");
  public static final Shape FLOAT = simple(Kind.FLOAT, "float");
  public static final Shape BOOL = simple(Kind.BOOL, "bool");
  public static final Shape CHAR = simple(Kind.CHAR, "char");
  public static final Shape UNIT = simple(Kind.UNIT, "unit");
  public static final Shape STRING = simple(Kind.STRING, "string");
  public static final Shape BYTES = simple(Kind.BYTES, "bytes");
  public static final Shape DECIMAL = simple(Kind.DECIMAL, "Decimal.t");
  public static final Shape INSTANT = simple(Kind.INSTANT, "Time.t");
  public static final Shape DATE = simple(Kind.DATE, "Time.Date.t");
  public static final Shape DURATION = simple(Kind.DURATION, "Time.Duration.t");
  public static final Shape ZONE = simple(Kind.ZONE, "Time.Zone.t");
  public static final Shape EXCEPTION = simple(Kind.EXCEPTION, "exn");
  public static final Shape OPAQUE = simple(Kind.OPAQUE, "a Java object");
  public static final Shape NOTHING = simple(Kind.NOTHING, "_");

  /** Bounds a search, since abbreviations can double a type again and again. */
  private static final int MAX_SEARCH = 100_000;

  private final Kind kind;
  private final String text;
  private final List<?> constants;
  private final Shapes.@Nullable Origin origin;
  private volatile @Nullable List<Part> parts;
  private volatile @Nullable Boolean abstractPart;

  /** Makes the shape of one of the compiler's types. */
  Shape(Kind kind, Shapes.Origin origin) {
    this.kind = kind;
    this.text = "";
    this.constants = List.of();
    this.origin = origin;
  }

  Shape(Kind kind, String text, List<Part> parts) {
    this(kind, text, parts, List.of());
  }

  private Shape(Kind kind, String text, List<Part> parts, List<?> constants) {
    this.kind = kind;
    this.constants = constants;
    this.text = text;
    this.origin = null;
    this.parts = List.copyOf(parts);
  }

  public static Shape listOf(Shape element) {
    return new Shape(Kind.LIST, element + " list", List.of(new Part("", element, 0)));
  }

  public static Shape optionOf(Shape element) {
    return new Shape(Kind.OPTION, element + " option", List.of(new Part("", element, 0)));
  }

  public static Shape ofEnum(Class<?> type) {
    return new Shape(Kind.ENUM, type.getSimpleName(), List.of(), List.of(type.getEnumConstants()));
  }

  private static Shape simple(Kind kind, String text) {
    return new Shape(kind, text, List.of());
  }

  public Kind kind() {
    return kind;
  }

  public List<Part> parts() {
    List<Part> known = parts;
    if (known == null) {
      known = Objects.requireNonNull(origin).parts(kind);
      parts = known;
    }
    return known;
  }

  /** Returns the constants of an enum. */
  public List<?> constants() {
    return constants;
  }

  /** Returns what the shapes of one named type, or of one variable, have in common. */
  public Object identity() {
    return origin == null ? this : origin.type().identity();
  }

  /** Returns the arguments of a named type. */
  public List<Part> arguments() {
    return origin == null ? List.of() : origin.parts(Kind.ABSTRACT);
  }

  /** Returns whether a variable may stand for another type at each call. */
  boolean isGeneric() {
    return origin != null && origin.type().kind() == ValueType.Kind.GENERIC;
  }

  /** Returns whether this is a type of earlier definitions that nothing has decided yet. */
  public boolean isWeak() {
    return identity() instanceof TypeConstructor constructor
        && constructor.origin() == TypeConstructor.Origin.WEAK;
  }

  /** Returns whether only the module that declares the type may make its values. */
  public boolean isPrivate() {
    return origin != null && origin.type().isPrivate();
  }

  public boolean isJson() {
    return origin != null && origin.type().isFromLibrary() && origin.type().name().equals("Json.t");
  }

  public boolean hasMutableField() {
    for (Part part : parts()) {
      if (part.mutable()) {
        return true;
      }
    }
    return false;
  }

  public boolean isScalar() {
    return kind.compareTo(Kind.OPTION) < 0;
  }

  /** Returns the element of a container, or the parameter of a function. */
  public Shape first() {
    return parts().get(0).shape();
  }

  /** Returns the result of a function. */
  public Shape result() {
    return parts().get(1).shape();
  }

  public @Nullable Part part(String name) {
    for (Part part : parts()) {
      if (part.name().equals(name)) {
        return part;
      }
    }
    return null;
  }

  /** Returns whether a shape of some kind can be reached from this one. */
  public boolean mentions(Kind wanted) {
    for (Shape shape : reachable()) {
      if (shape.kind == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether some part has no Java form. */
  public boolean hasAbstractPart() {
    Boolean known = abstractPart;
    if (known == null) {
      known = mentions(Kind.ABSTRACT) || mentions(Kind.EXCEPTION);
      abstractPart = known;
    }
    return known;
  }

  /** Returns whether this is a part of an input's type that the script leaves open. */
  public boolean isInputVariable() {
    return kind == Kind.VARIABLE && !isGeneric();
  }

  /**
   * Returns this shape and those that can be reached from it. A declaration is unfolded only once,
   * since {@code 'a t = N of 'a list t} has endlessly many instances; they differ in their
   * arguments.
   */
  public List<Shape> reachable() {
    if (parts().isEmpty()) {
      return List.of(this);
    }
    List<Shape> found = new ArrayList<>(List.of(this));
    Set<Shape> seen = new HashSet<>(found);
    Set<Object> unfolded = new HashSet<>();
    for (int i = 0; i < found.size() && found.size() < MAX_SEARCH; i++) {
      Shape shape = found.get(i);
      boolean declared = shape.kind == Kind.RECORD || shape.kind == Kind.VARIANT;
      List<Part> next =
          declared && !unfolded.add(shape.identity()) ? shape.arguments() : shape.parts();
      for (Part part : next) {
        if (seen.add(part.shape())) {
          found.add(part.shape());
        }
      }
    }
    return found;
  }

  @Override
  public String toString() {
    return origin == null ? text : origin.type().toString();
  }
}
