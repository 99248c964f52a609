package org.minicaml.engine.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.ValueType;
import org.minicaml.engine.shape.Shape.Kind;
import org.minicaml.engine.shape.Shape.Part;

/** Makes the shapes of the compiler's types, one for each. Thread-safe. */
public final class Shapes {
  private final Map<ValueType, Shape> made = new ConcurrentHashMap<>(4);
  private final Map<TypeConstructor, Type> settled;

  /** Takes what later scripts have made of the weak types of earlier ones. */
  public Shapes(Map<TypeConstructor, Type> settled) {
    this.settled = settled;
  }

  public Shape of(ValueType type) {
    Shape known = made.get(type);
    if (known != null) {
      return known;
    }
    Shape shape = make(type);
    Shape raced = shape.isScalar() ? null : made.putIfAbsent(type, shape);
    return raced == null ? shape : raced;
  }

  private Shape make(ValueType type) {
    return switch (type.kind()) {
      case INT -> Shape.INT;
      case INT32 -> Shape.INT32;
      case INT64 -> Shape.INT64;
      case FLOAT -> Shape.FLOAT;
      case BOOL -> Shape.BOOL;
      case CHAR -> Shape.CHAR;
      case UNIT -> Shape.UNIT;
      case STRING -> Shape.STRING;
      case BYTES -> Shape.BYTES;
      case EXCEPTION -> Shape.EXCEPTION;
      case OPTION -> compound(Kind.OPTION, type);
      case LIST -> compound(Kind.LIST, type);
      case ARRAY -> compound(Kind.ARRAY, type);
      case TUPLE -> compound(Kind.TUPLE, type);
      case RECORD -> compound(recordKind(type), type);
      case VARIANT -> compound(Kind.VARIANT, type);
      case POLYMORPHIC_VARIANT -> compound(Kind.POLYMORPHIC_VARIANT, type);
      case FUNCTION -> compound(Kind.FUNCTION, type);
      case MODULE -> compound(Kind.MODULE, type);
      case OPEN, GENERIC -> compound(Kind.VARIABLE, type);
      case ABSTRACT -> named(type);
    };
  }

  private Shape compound(Kind kind, ValueType type) {
    return new Shape(kind, new Origin(type, this));
  }

  private static Kind recordKind(ValueType type) {
    return type.isInputRecord() ? Kind.OBJECT : type.isFlat() ? Kind.FLOAT_RECORD : Kind.RECORD;
  }

  private Shape named(ValueType type) {
    Type decided = settled.get(type.identity());
    if (decided != null) {
      return of(ValueType.of(decided));
    }
    // A script may declare a Decimal.t of its own.
    Shape known = type.isFromLibrary() ? convertible(type.name()) : null;
    return known != null ? known : compound(Kind.ABSTRACT, type);
  }

  private static @Nullable Shape convertible(String name) {
    return switch (name) {
      case "Decimal.t" -> Shape.DECIMAL;
      case "Time.t" -> Shape.INSTANT;
      case "Time.Date.t" -> Shape.DATE;
      case "Time.Duration.t" -> Shape.DURATION;
      case "Time.Zone.t" -> Shape.ZONE;
      default -> null;
    };
  }

  /** The type that a shape takes its parts from. */
  record Origin(ValueType type, Shapes shapes) {
    List<Part> parts(Kind kind) {
      return switch (kind) {
        case RECORD, FLOAT_RECORD, OBJECT, MODULE -> fields(type.fields());
        case VARIANT, POLYMORPHIC_VARIANT -> constructors();
        case FUNCTION -> arrow();
        default -> numbered(type.arguments());
      };
    }

    private List<Part> arrow() {
      Label label = type.label();
      return List.of(
          new Part(label.toString(), shapes.of(type.arguments().get(0)), 0),
          new Part("", shapes.of(type.arguments().get(1)), 1));
    }

    private List<Part> numbered(List<ValueType> types) {
      List<Part> parts = new ArrayList<>();
      for (ValueType part : types) {
        parts.add(new Part("", shapes.of(part), parts.size()));
      }
      return List.copyOf(parts);
    }

    private List<Part> fields(List<ValueType.Component> fields) {
      List<Part> parts = new ArrayList<>();
      for (ValueType.Component field : fields) {
        parts.add(new Part(field.name(), shapes.of(field.type()), field.index(), field.mutable()));
      }
      return List.copyOf(parts);
    }

    private List<Part> constructors() {
      List<Part> parts = new ArrayList<>();
      for (ValueType.Alternative alternative : type.alternatives()) {
        String text = "the arguments of ".concat(alternative.name());
        Shape arguments =
            alternative.fields().isEmpty()
                ? new Shape(Kind.TUPLE, text, numbered(alternative.arguments()))
                : new Shape(Kind.RECORD, text, fields(alternative.fields()));
        parts.add(new Part(alternative.name(), arguments, alternative.tag()));
      }
      return List.copyOf(parts);
    }
  }
}
