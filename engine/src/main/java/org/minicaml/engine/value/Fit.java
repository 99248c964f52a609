package org.minicaml.engine.value;

import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.HostTypes;
import org.minicaml.engine.host.JavaMethod;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.host.JavaType.Kind;
import org.minicaml.engine.host.Members;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Part;
import org.minicaml.engine.value.Callee.Calling;

/**
 * Compares a Java type with a script's, before there is any value. It refuses only what no value
 * could make right; the rest is checked as values convert.
 */
public final class Fit {
  /** Comparing two types is not charged, and may take as long as copying this many bytes. */
  static final int COST_BYTES = 16 << 10;

  /** Below this depth, checks are left to the conversions. */
  private static final int MAX_DEPTH = 40;

  private static final Set<Kind> INTEGERS =
      EnumSet.of(Kind.BYTE, Kind.SHORT, Kind.INT, Kind.LONG, Kind.BIG_INTEGER, Kind.NUMBER);

  private final OpenTypes types;
  private final @Nullable Access access;
  private final Set<Visit> visited = new HashSet<>();
  private final Map<Object, Shape> decided = new HashMap<>();
  private int depth;

  private record Visit(JavaType type, Shape shape, boolean inward) {}

  /** Without an access, the fields of objects are not checked. */
  public Fit(OpenTypes types, @Nullable Access access) {
    this.types = types;
    this.access = access;
  }

  /** Returns the type that the Java types so far have given to a variable, or any other shape. */
  public Shape resolve(Shape open) {
    Shape shape = types.resolve(open);
    return shape.kind() == Shape.Kind.VARIABLE
        ? decided.getOrDefault(shape.identity(), shape)
        : shape;
  }

  /** Fails unless values of a Java type can go in as a shape. */
  public void inward(JavaType type, Shape open) {
    if (type.kind() == Kind.ANY || depth > MAX_DEPTH || !visited.add(new Visit(type, open, true))) {
      return;
    }
    depth++;
    Shape shape = types.resolve(open);
    if (!goesIn(type, shape)) {
      throw new ConversionException(
          "is a Java " + type + ", but the script needs " + resolve(shape));
    }
    depth--;
  }

  /** Fails unless values of a shape can come out as a Java type. */
  public void outward(Shape open, JavaType type) {
    if (type.kind() == Kind.ANY || type.kind() == Kind.VOID) {
      return;
    }
    if (depth > MAX_DEPTH || !visited.add(new Visit(type, open, false))) {
      return;
    }
    depth++;
    Shape shape = resolve(open);
    if (type.kind() == Kind.OPTIONAL) {
      outward(shape.kind() == Shape.Kind.OPTION ? shape.first() : shape, type.element());
    } else if (!comesOut(shape, type)) {
      throw new ConversionException("is " + shape + ", but Java needs " + type);
    }
    depth--;
  }

  /** Fails unless Java can call a script's function as a method. */
  public void implement(Shape function, JavaMethod method) {
    Arguments arguments = Arguments.of(function, method.parameters().size());
    for (int i = 0; i < method.parameters().size(); i++) {
      try {
        inward(method.parameters().get(i), arguments.given(i));
      } catch (ConversionException e) {
        throw e.within("'s argument " + (i + 1));
      }
    }
    try {
      outward(arguments.result(), method.returned());
    } catch (ConversionException e) {
      throw e.within("'s result");
    }
  }

  /** Returns the overload that suits a script's use best. */
  static JavaMethod choose(
      List<JavaMethod> overloads, Shape function, OpenTypes types, @Nullable Access access) {
    JavaMethod best = null;
    int least = Integer.MAX_VALUE;
    for (JavaMethod method : overloads) {
      try {
        int cost = new Fit(types, access).call(method, function);
        best = cost < least ? method : best;
        least = Math.min(cost, least);
      } catch (ConversionException e) {
        if (overloads.size() == 1) {
          throw e;
        }
      }
    }
    if (best == null) {
      throw new ConversionException(
          "has no overload of type " + function, "There are " + overloads + ".");
    }
    return best;
  }

  /** Checks a script's call of a method, and returns how far it is from a perfect match. */
  private int call(JavaMethod method, Shape function) {
    Calling calling = Calling.of(function, method.parameters().size());
    int cost = calling.result().kind() == Shape.Kind.FUNCTION ? 1000 : 0;
    for (int i = 0; i < calling.parameters().size(); i++) {
      Shape shape = resolve(calling.parameters().get(i));
      JavaType parameter = method.parameters().get(i);
      try {
        outward(shape, parameter);
      } catch (ConversionException e) {
        throw e.within("'s argument " + (i + 1));
      }
      cost += distance(shape, parameter);
    }
    try {
      if (calling.result().kind() != Shape.Kind.UNIT) {
        inward(method.awaited(), calling.result());
      }
    } catch (ConversionException e) {
      throw e.within("'s result");
    }
    return cost;
  }

  private static int distance(Shape shape, JavaType parameter) {
    Kind kind = parameter.kind();
    if (shape.kind() == Shape.Kind.VARIABLE) {
      return kind == Kind.ANY ? 0 : kind == Kind.STRING ? 1 : 2;
    }
    if (kind == Kind.LONG || kind == Kind.DOUBLE || kind == Kind.STRING) {
      return HostTypes.natural(parameter) == shape ? 0 : 4;
    }
    return kind == Kind.ANY ? 3 : kind == Kind.INT || !INTEGERS.contains(kind) ? 1 : 2;
  }

  private boolean goesIn(JavaType type, Shape shape) {
    Kind kind = type.kind();
    return switch (shape.kind()) {
      case INT, INT32, INT64 -> INTEGERS.contains(kind) || mayBe(type, Long.class);
      case FLOAT -> kind == Kind.DOUBLE || kind == Kind.FLOAT || goesIn(type, Shape.INT);
      case DECIMAL -> kind == Kind.BIG_DECIMAL || goesIn(type, Shape.INT);
      case STRING ->
          kind == Kind.ENUM
              || CharSequence.class.isAssignableFrom(type.raw())
              || mayBe(type, String.class);
      case UNIT -> kind == Kind.VOID;
      case BOOL, CHAR, BYTES, DATE, DURATION -> HostTypes.natural(type) == shape;
      case INSTANT, ZONE -> HostTypes.natural(type) == shape || kind == Kind.OTHER;
      case OPTION -> optionGoesIn(type, shape);
      case LIST, ARRAY, TUPLE -> elementsGoIn(type, shape);
      case RECORD, FLOAT_RECORD, OBJECT -> fieldsGoIn(type, shape);
      case VARIANT, POLYMORPHIC_VARIANT -> variantGoesIn(type, shape);
      case FUNCTION -> functionGoesIn(type, shape);
      case VARIABLE -> decide(type, shape);
      case OPAQUE, ENUM, NOTHING -> true;
      case ABSTRACT, EXCEPTION, MODULE -> shape.isWeak();
    };
  }

  private static boolean mayBe(JavaType type, Class<?> natural) {
    return type.raw().isAssignableFrom(natural);
  }

  private boolean optionGoesIn(JavaType type, Shape option) {
    if (type.kind() != Kind.VOID) {
      inward(type.kind() == Kind.OPTIONAL ? type.element() : type, option.first());
    }
    return true;
  }

  private boolean elementsGoIn(JavaType type, Shape shape) {
    boolean tuple = shape.kind() == Shape.Kind.TUPLE;
    if (type.kind() == Kind.MAP || Map.Entry.class.isAssignableFrom(type.raw())) {
      return Importer.isPair(tuple ? shape : shape.first());
    }
    if (type.kind() != Kind.COLLECTION && !type.raw().isArray()) {
      return false;
    }
    for (Part part : shape.parts()) {
      try {
        inward(type.element(), part.shape());
      } catch (ConversionException e) {
        throw e.within("[]");
      }
    }
    return true;
  }

  private boolean fieldsGoIn(JavaType type, Shape shape) {
    if (type.raw().isPrimitive()) {
      return false;
    }
    for (Part field : shape.parts()) {
      try {
        if (type.kind() == Kind.MAP) {
          inward(type.argumentOf(Map.class, 1), field.shape());
        } else if (access != null) {
          memberGoesIn(type, access.members(type), field);
        }
      } catch (ConversionException e) {
        throw e.within("." + field.name());
      }
    }
    return true;
  }

  private void memberGoesIn(JavaType type, Members members, Part field) {
    List<JavaMethod> methods = members.methods().get(field.name());
    Members.Property property = members.properties().get(field.name());
    if (methods != null && field.shape().kind() == Shape.Kind.FUNCTION) {
      call(choose(methods, field.shape(), types, access), field.shape());
    } else if (property != null) {
      inward(property.type(), field.shape());
    } else if (!members.names().isEmpty() || !Modifier.isAbstract(type.raw().getModifiers())) {
      // Only an abstract type that offers nothing says too little: its values may be records.
      throw JavaData.noMember(type.raw(), field.name(), members);
    }
  }

  private static boolean variantGoesIn(JavaType type, Shape shape) {
    if (type.kind() == Kind.ENUM && !shape.isJson()) {
      for (Object constant : type.raw().getEnumConstants()) {
        JavaData.constructor(shape, ((Enum<?>) constant).name(), true);
      }
      return true;
    }
    return type.kind() == Kind.VARIANT || shape.isJson();
  }

  private boolean functionGoesIn(JavaType type, Shape function) {
    if (type.kind() == Kind.FUNCTION) {
      call(type.method(), function);
      return true;
    }
    return type.kind() == Kind.SCRIPT_FUNCTION || type.kind() == Kind.OTHER;
  }

  private boolean decide(JavaType type, Shape variable) {
    Shape natural = HostTypes.natural(type);
    if (natural == null) {
      return true;
    }
    Shape known = decided.get(variable.identity());
    Shape joined = known == null ? natural : Guess.join(known, natural);
    if (joined != null) {
      decided.put(variable.identity(), joined);
    }
    return joined != null;
  }

  private boolean comesOut(Shape shape, JavaType type) {
    Kind kind = type.kind();
    return switch (shape.kind()) {
      case INT, INT32, INT64 ->
          INTEGERS.contains(kind) || kind == Kind.BIG_DECIMAL || comesOut(Shape.FLOAT, type);
      case FLOAT -> kind == Kind.DOUBLE || kind == Kind.FLOAT || mayBe(type, Double.class);
      case DECIMAL -> mayBe(type, BigDecimal.class);
      case STRING -> kind == Kind.ENUM || kind == Kind.BYTES || mayBe(type, String.class);
      case BOOL, CHAR, BYTES, INSTANT, DATE, DURATION, ZONE ->
          HostTypes.natural(type) == shape || mayBe(type, Comparable.class);
      case UNIT -> false;
      case OPTION -> {
        outward(shape.first(), type);
        yield true;
      }
      case LIST, ARRAY -> elementsComeOut(shape, type);
      case TUPLE, RECORD, FLOAT_RECORD, MODULE -> partsComeOut(shape, type);
      case VARIANT, POLYMORPHIC_VARIANT -> variantComesOut(shape, type);
      case FUNCTION -> {
        if (kind == Kind.FUNCTION) {
          implement(shape, type.method());
        }
        yield kind == Kind.FUNCTION || kind == Kind.SCRIPT_FUNCTION;
      }
      case OBJECT, OPAQUE, ENUM, VARIABLE, NOTHING -> true;
      case ABSTRACT, EXCEPTION -> shape.isWeak();
    };
  }

  private boolean elementsComeOut(Shape shape, JavaType type) {
    if (type.kind() != Kind.COLLECTION && type.kind() != Kind.MAP && !type.raw().isArray()) {
      return false;
    }
    try {
      outward(shape.first(), JavaResults.elementTarget(type));
    } catch (ConversionException e) {
      throw e.within("[]");
    }
    return true;
  }

  private boolean partsComeOut(Shape shape, JavaType type) {
    boolean tuple = shape.kind() == Shape.Kind.TUPLE;
    boolean positional =
        type.kind() == Kind.COLLECTION || type.raw().isArray() || type.raw() == Map.Entry.class;
    if (type.kind() != Kind.RECORD && (tuple ? !positional : type.kind() != Kind.MAP)) {
      return false;
    }
    for (int i = 0; i < shape.parts().size(); i++) {
      Part part = shape.parts().get(i);
      try {
        outward(part.shape(), JavaResults.partTarget(type, shape, i));
      } catch (ConversionException e) {
        throw e.within(tuple ? "[" + i + "]" : "." + part.name());
      }
    }
    if (type.kind() == Kind.RECORD && !tuple) {
      for (Map.Entry<String, JavaType> component : type.components().types().entrySet()) {
        if (shape.part(component.getKey()) == null
            && component.getValue().kind() != Kind.OPTIONAL) {
          throw JavaResults.lacks(component.getKey(), type);
        }
      }
    }
    return true;
  }

  private static boolean variantComesOut(Shape shape, JavaType type) {
    if (type.kind() != Kind.ENUM) {
      return type.kind() == Kind.VARIANT;
    }
    for (Part constructor : shape.parts()) {
      if (!constructor.shape().parts().isEmpty()) {
        return false;
      }
      JavaResults.enumConstant(constructor.name(), type, true);
    }
    return true;
  }
}
