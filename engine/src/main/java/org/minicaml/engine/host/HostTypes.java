package org.minicaml.engine.host;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.host.HostType;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;

/** Tells the type checker about Java types. What it cannot say, it leaves to the script's use. */
public final class HostTypes {
  /** Ends types that contain themselves other than through fields. */
  private static final int MAX_DEPTH = 20;

  private HostTypes() {}

  /** Returns the type of values that go into a script. */
  public static HostType inward(JavaType type, Access access) {
    return of(type, access, true, 0);
  }

  /** Returns the type of a script's result, if Java needs a scalar. Others have several forms. */
  public static HostType result(JavaType type) {
    Shape scalar = natural(type);
    return scalar == null ? HostType.ANY : HostType.named(scalar.toString());
  }

  /** Returns the type of a function that calls a method. */
  public static HostType function(JavaMethod method, Access access) {
    return function(method, access, true, 0);
  }

  /** Returns the type that a Java scalar has when nothing says otherwise. */
  public static @Nullable Shape natural(JavaType type) {
    return switch (type.kind()) {
      case BYTE, SHORT, INT, LONG, BIG_INTEGER -> Shape.INT;
      case FLOAT, DOUBLE -> Shape.FLOAT;
      case BOOLEAN -> Shape.BOOL;
      case CHAR -> Shape.CHAR;
      case STRING -> Shape.STRING;
      case BYTES -> Shape.BYTES;
      case BIG_DECIMAL -> Shape.DECIMAL;
      case INSTANT -> Shape.INSTANT;
      case DATE -> Shape.DATE;
      case DURATION -> Shape.DURATION;
      case ZONE -> Shape.ZONE;
      default -> null;
    };
  }

  private static HostType of(JavaType type, Access access, boolean inward, int depth) {
    Shape scalar = natural(type);
    if (scalar != null || depth > MAX_DEPTH) {
      return scalar == null ? HostType.ANY : HostType.named(scalar.toString());
    }
    return switch (type.kind()) {
      case VOID -> HostType.named("unit");
      case OPTIONAL -> option(of(type.element(), access, inward, depth + 1));
      case COLLECTION, ARRAY ->
          new HostType.Sequence(of(type.element(), access, inward, depth + 1));
      case ENUM -> new HostType.Enumeration(type.toString());
      case RECORD, OTHER, FUNCTION -> object(type, access, inward, depth);
      default -> HostType.ANY;
    };
  }

  private static HostType object(JavaType type, Access access, boolean inward, int depth) {
    if (!access.members(type).names().isEmpty()) {
      return inward ? new JavaFields(type, access) : HostType.ANY;
    }
    return type.kind() == JavaType.Kind.FUNCTION && HostFunction.isFunction(type.raw())
        ? function(type.method(), access, inward, depth + 1)
        : HostType.ANY;
  }

  private static HostType function(JavaMethod method, Access access, boolean inward, int depth) {
    HostType type =
        nullable(
            of(inward ? method.awaited() : method.returned(), access, inward, depth),
            method.reflected().getAnnotatedReturnType());
    List<JavaType> parameters = method.parameters();
    AnnotatedType[] annotated = method.reflected().getAnnotatedParameterTypes();
    for (int i = parameters.size() - 1; i >= 0; i--) {
      HostType parameter = of(parameters.get(i), access, !inward, depth);
      type = new HostType.Arrow(nullable(parameter, annotated[i]), type);
    }
    return parameters.isEmpty() ? new HostType.Arrow(HostType.named("unit"), type) : type;
  }

  private static HostType nullable(HostType type, AnnotatedType written) {
    for (Annotation annotation : written.getAnnotations()) {
      if (annotation.annotationType().getSimpleName().equals("Nullable")) {
        return type.equals(HostType.ANY) ? type : option(type);
      }
    }
    return type;
  }

  private static HostType option(HostType element) {
    return new HostType.Named("option", List.of(element));
  }

  /** Returns the type of an input with what Java values have decided. It can be a cache's key. */
  public static HostType decided(Shape shape, OpenTypes types) {
    return decided(shape, types, new HashMap<>(), 0);
  }

  private static HostType decided(
      Shape open, OpenTypes types, Map<Shape, HostType> done, int depth) {
    Shape shape = types.resolve(open);
    if (depth > MAX_DEPTH || (!shape.parts().isEmpty() && done.containsKey(shape))) {
      return HostType.ANY;
    }
    done.put(shape, HostType.ANY);
    List<HostType> parts = new ArrayList<>();
    Map<String, HostType> fields = new TreeMap<>();
    for (Shape.Part part : shape.parts()) {
      HostType type = decided(part.shape(), types, done, depth + 1);
      parts.add(type);
      fields.put(part.name(), type);
    }
    return switch (shape.kind()) {
      case INT, FLOAT, BOOL, CHAR, STRING, BYTES, DECIMAL, INSTANT, DATE, DURATION, ZONE ->
          HostType.named(shape.toString());
      case ENUM -> new HostType.Enumeration(shape.toString());
      case OPTION -> new HostType.Named("option", parts);
      case LIST -> new HostType.Named("list", parts);
      case ARRAY -> new HostType.Named("array", parts);
      case TUPLE -> new HostType.Tuple(parts);
      case FUNCTION ->
          fields.size() == 1 ? new HostType.Arrow(parts.get(0), parts.get(1)) : HostType.ANY;
      case OBJECT -> new KnownFields("an object", fields);
      default -> HostType.ANY;
    };
  }

  private record KnownFields(String name, Map<String, HostType> fields)
      implements HostType.Fields {}

  private record JavaFields(JavaType type, Access access) implements HostType.Fields {
    @Override
    public String name() {
      return type.toString();
    }

    @Override
    public Map<String, HostType> fields() {
      Members members = access.members(type);
      Map<String, HostType> fields = new TreeMap<>();
      for (String name : members.names()) {
        Members.Property property = members.properties().get(name);
        List<JavaMethod> methods = members.methods().getOrDefault(name, List.of());
        if (property != null && (methods.isEmpty() || type.raw().isRecord())) {
          fields.put(name, nullable(inward(property.type(), access), property.annotated()));
        } else {
          boolean plain = property == null && methods.size() == 1;
          fields.put(name, plain ? function(methods.get(0), access) : HostType.ANY);
        }
      }
      return fields;
    }
  }
}
