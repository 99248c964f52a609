package org.minicaml.engine.host;

import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.minicaml.ScriptFunction;
import org.minicaml.Variant;

/** A Java type with its variables resolved, classified by how it converts. Thread-safe. */
public final class JavaType {

  /** The families of types that convert alike. A primitive and its box are of one kind. */
  public enum Kind {
    /** {@code Object}, or a type that was erased. */
    ANY,
    VOID,
    BOOLEAN,
    CHAR,
    BYTE,
    SHORT,
    INT,
    LONG,
    BIG_INTEGER,
    FLOAT,
    DOUBLE,
    NUMBER,
    BIG_DECIMAL,
    STRING,
    BYTES,
    INSTANT,
    DATE,
    DURATION,
    ZONE,
    OPTIONAL,
    COLLECTION,
    ARRAY,
    MAP,
    ENUM,
    RECORD,
    VARIANT,
    SCRIPT_FUNCTION,
    /** An interface with one abstract method. */
    FUNCTION,
    OTHER
  }

  private static final ClassCache<JavaType> PLAIN =
      new ClassCache<>() {
        @Override
        protected JavaType computeValue(Class<?> type) {
          Class<?> element = type.getComponentType();
          return new JavaType(type, element == null ? List.of() : List.of(JavaType.of(element)));
        }
      };

  public static final JavaType ANY = new JavaType(Object.class, List.of());

  private final Class<?> raw;
  private final List<JavaType> arguments;
  private final Kind kind;
  private volatile @Nullable Components components;
  private volatile @Nullable JavaMethod method;

  /** How to make a record. */
  public record Components(Map<String, JavaType> types, Constructor<?> constructor) {}

  private JavaType(Class<?> raw, List<JavaType> arguments) {
    this.raw = raw;
    this.arguments = arguments;
    this.kind = classify(raw);
  }

  public static JavaType of(Type type) {
    return type instanceof Class<?> plain ? PLAIN.of(plain) : ANY.resolve(type);
  }

  public Kind kind() {
    return kind;
  }

  public Class<?> raw() {
    return raw;
  }

  /** Returns the element of an array, a collection or an {@code Optional}. */
  public JavaType element() {
    return kind == Kind.COLLECTION ? argumentOf(Iterable.class, 0) : argument(0);
  }

  /** Returns the type of a map's entries. */
  public JavaType entry() {
    return new JavaType(
        Map.Entry.class, List.of(argumentOf(Map.class, 0), argumentOf(Map.class, 1)));
  }

  /** Returns what this type gives to a type parameter of one of its supertypes. */
  public JavaType argumentOf(Class<?> supertype, int index) {
    if (raw == supertype) {
      return argument(index);
    }
    List<Type> parents = new ArrayList<>(Arrays.asList(raw.getGenericInterfaces()));
    if (raw.getGenericSuperclass() != null) {
      parents.add(raw.getGenericSuperclass());
    }
    for (Type parent : parents) {
      if (supertype.isAssignableFrom(erase(parent))) {
        return resolve(parent).argumentOf(supertype, index);
      }
    }
    return ANY;
  }

  /** Returns a type that a member of this one mentions, with this one's arguments put in. */
  public JavaType resolve(Type type) {
    if (type instanceof ParameterizedType applied) {
      List<JavaType> resolved = new ArrayList<>();
      for (Type argument : applied.getActualTypeArguments()) {
        resolved.add(resolve(argument));
      }
      return new JavaType(erase(applied), List.copyOf(resolved));
    }
    if (type instanceof GenericArrayType array) {
      JavaType element = resolve(array.getGenericComponentType());
      return new JavaType(element.raw.arrayType(), List.of(element));
    }
    if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return resolve(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0]);
    }
    if (type instanceof TypeVariable<?> variable
        && variable.getGenericDeclaration() instanceof Class<?> owner) {
      JavaType given = argumentOf(owner, Arrays.asList(owner.getTypeParameters()).indexOf(type));
      if (given.kind != Kind.ANY) {
        return given;
      }
    }
    return PLAIN.of(erase(type));
  }

  /** Returns the components of a record, in order. */
  public Components components() {
    Components known = components;
    if (known == null) {
      known = findComponents();
      components = known;
    }
    return known;
  }

  /** Returns the one abstract method of a functional interface. */
  public JavaMethod method() {
    JavaMethod known = method;
    if (known == null) {
      known = new JavaMethod(this, abstractMethods(raw).get(0));
      method = known;
    }
    return known;
  }

  /** Returns the methods that a class must write to implement an interface. */
  public static List<Method> abstractMethods(Class<?> type) {
    List<Method> found = new ArrayList<>();
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !isObjects(method)) {
        found.add(method);
      }
    }
    return found;
  }

  /** Returns whether a method is, or overrides, a public one of {@code Object}. */
  static boolean isObjects(Method method) {
    for (Method inherited : Object.class.getMethods()) {
      if (inherited.getName().equals(method.getName())
          && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes())) {
        return true;
      }
    }
    return false;
  }

  private JavaType argument(int index) {
    return index < arguments.size() ? arguments.get(index) : ANY;
  }

  private Components findComponents() {
    Map<String, JavaType> types = new LinkedHashMap<>();
    List<Class<?>> erased = new ArrayList<>();
    for (RecordComponent component : raw.getRecordComponents()) {
      types.put(component.getName(), resolve(component.getGenericType()));
      erased.add(component.getType());
    }
    try {
      Constructor<?> canonical = raw.getDeclaredConstructor(erased.toArray(new Class<?>[0]));
      canonical.trySetAccessible();
      return new Components(types, canonical);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(raw + " has no canonical constructor", e);
    }
  }

  private static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType applied) {
      return (Class<?>) applied.getRawType();
    }
    if (type instanceof TypeVariable<?> variable) {
      return erase(variable.getBounds()[0]);
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  private static Kind classify(Class<?> type) {
    return switch (type.getName()) {
      case "java.lang.Object" -> Kind.ANY;
      case "void", "java.lang.Void" -> Kind.VOID;
      case "boolean", "java.lang.Boolean" -> Kind.BOOLEAN;
      case "char", "java.lang.Character" -> Kind.CHAR;
      case "byte", "java.lang.Byte" -> Kind.BYTE;
      case "short", "java.lang.Short" -> Kind.SHORT;
      case "int", "java.lang.Integer" -> Kind.INT;
      case "long", "java.lang.Long" -> Kind.LONG;
      case "java.math.BigInteger" -> Kind.BIG_INTEGER;
      case "float", "java.lang.Float" -> Kind.FLOAT;
      case "double", "java.lang.Double" -> Kind.DOUBLE;
      case "java.lang.Number" -> Kind.NUMBER;
      case "java.math.BigDecimal" -> Kind.BIG_DECIMAL;
      case "java.lang.String", "java.lang.CharSequence" -> Kind.STRING;
      case "[B" -> Kind.BYTES;
      case "java.lang.Iterable" -> Kind.COLLECTION;
      case "java.lang.Comparable" -> Kind.OTHER;
      default -> classifyByStructure(type);
    };
  }

  private static Kind classifyByStructure(Class<?> type) {
    if (type == Instant.class) {
      return Kind.INSTANT;
    } else if (type == LocalDate.class) {
      return Kind.DATE;
    } else if (type == Duration.class) {
      return Kind.DURATION;
    } else if (type == ZoneId.class) {
      return Kind.ZONE;
    } else if (type == Optional.class) {
      return Kind.OPTIONAL;
    } else if (type == Variant.class) {
      return Kind.VARIANT;
    } else if (type == ScriptFunction.class) {
      return Kind.SCRIPT_FUNCTION;
    } else if (java.util.Collection.class.isAssignableFrom(type)) {
      return Kind.COLLECTION;
    } else if (Map.class.isAssignableFrom(type)) {
      return Kind.MAP;
    } else if (type.isArray()) {
      return Kind.ARRAY;
    } else if (type.isEnum()) {
      return Kind.ENUM;
    } else if (type.isRecord()) {
      return Kind.RECORD;
    }
    boolean functional =
        type.isInterface() && !type.isSealed() && abstractMethods(type).size() == 1;
    return functional ? Kind.FUNCTION : Kind.OTHER;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaType that && raw == that.raw && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return Objects.hash(raw, arguments);
  }

  @Override
  public String toString() {
    if (arguments.isEmpty() || raw.isArray()) {
      return raw.getSimpleName();
    }
    StringJoiner text = new StringJoiner(", ", raw.getSimpleName() + "<", ">");
    for (JavaType argument : arguments) {
      text.add(argument.toString());
    }
    return text.toString();
  }
}
