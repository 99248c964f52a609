package org.minicaml.engine.value;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Printable;
import org.minicaml.compiler.types.host.Spelling;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.HostFunction;
import org.minicaml.engine.host.JavaMethod;
import org.minicaml.engine.host.Members;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Kind;
import org.minicaml.engine.shape.Shape.Part;

/** Takes Java values apart, one level at a time. */
final class JavaData {
  /** A larger map gets no spelling suggestion. */
  private static final int MAX_KEYS_SEARCHED = 1000;

  private static final int MAX_NAME_SHOWN = 200;

  private JavaData() {}

  /** Returns the elements of a collection or an array, or null for anything else. */
  static @Nullable Collection<?> elements(@Nullable Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    }
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return value != null && value.getClass().isArray() ? new PrimitiveArray(value) : null;
  }

  /** Returns a field of a map, a record or an allowed object. An absent option is null. */
  static @Nullable Object field(Object owner, Part field, Shape shape, Access access) {
    String name = field.name();
    if (owner instanceof Map<?, ?> map) {
      Object value = map.get(name);
      if (value != null || map.containsKey(name)) {
        return value;
      }
    }
    Members members = access.members(owner.getClass());
    Members.Property property = members.properties().get(name);
    List<JavaMethod> methods = members.methods().get(name);
    if (methods != null && shape.kind() == Kind.FUNCTION) {
      return new HostFunction(owner, methods);
    }
    if (property != null) {
      return read(owner, property);
    }
    if (shape.kind() == Kind.OPTION && owner instanceof Map<?, ?>) {
      return null;
    }
    throw missing(owner, name, members);
  }

  private static @Nullable Object read(Object owner, Members.Property property) {
    try {
      return property.read(owner);
    } catch (IllegalAccessException e) {
      throw new ConversionException(
          "cannot be read",
          "Export or open " + owner.getClass().getPackageName() + " to org.minicaml.");
    } catch (Exception e) {
      throw failed(e);
    }
  }

  static ConversionException failed(Exception thrown) {
    return new ConversionException("cannot be read: " + thrown, thrown);
  }

  private static ConversionException missing(Object owner, String name, Members members) {
    if (owner instanceof Map<?, ?> map) {
      List<String> keys = new ArrayList<>();
      for (Object key : map.size() <= MAX_KEYS_SEARCHED ? map.keySet() : List.of()) {
        if (key instanceof String text) {
          keys.add(text);
        }
      }
      return new ConversionException("is missing", suggest(name, keys));
    }
    return noMember(owner.getClass(), name, members);
  }

  static ConversionException noMember(Class<?> type, String name, Members members) {
    if (members.methods().containsKey(name)) {
      return new ConversionException("is a method, but the script does not call it");
    }
    if (members.names().isEmpty() && !type.isRecord()) {
      String problem = "is out of reach: scripts cannot see into " + type.getName();
      if (Access.isForbidden(type) || type.getName().startsWith("java.lang.")) {
        return new ConversionException(problem);
      }
      return new ConversionException(
          problem, "The host can mark methods @Exposed, or name the class in minicaml.allow.");
    }
    return new ConversionException(
        "is missing from " + type.getSimpleName(), suggest(name, members.names()));
  }

  static String[] suggest(String name, Collection<String> known) {
    return Spelling.hints(name, known).toArray(new String[0]);
  }

  /** Returns the constructor of a name. An enum's {@code FAST_LANE} also finds {@code FastLane}. */
  static Part constructor(Shape variant, String name, boolean ofEnum) {
    Part exact = variant.part(name);
    if (exact != null) {
      return exact;
    }
    List<String> names = new ArrayList<>();
    for (Part constructor : variant.parts()) {
      if (ofEnum && sameWords(name, constructor.name())) {
        return constructor;
      }
      names.add(constructor.name());
    }
    throw new ConversionException(
        "is " + Printable.line(name, MAX_NAME_SHOWN) + ", which is not a constructor of " + variant,
        suggest(name, names));
  }

  static boolean sameWords(String one, String other) {
    return one.replace("_", "").equalsIgnoreCase(other.replace("_", ""));
  }

  private static final class PrimitiveArray extends AbstractList<Object> {
    private final Object array;

    PrimitiveArray(Object array) {
      this.array = array;
    }

    @Override
    public Object get(int index) {
      return Array.get(array, index);
    }

    @Override
    public int size() {
      return Array.getLength(array);
    }
  }
}
