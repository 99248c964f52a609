package org.minicaml.engine.value;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.Variant;
import org.minicaml.compiler.source.Printable;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.host.JavaType.Kind;
import org.minicaml.engine.shape.Shape;
import org.minicaml.runtime.heap.Values;

/** Puts Java values together from converted parts, as the Java type in hand asks. */
final class JavaResults {
  private static final int MAX_SHOWN = 40;

  private JavaResults() {}

  /** Returns a value if it is of the target type. */
  static @Nullable Object check(@Nullable Object value, Shape shape, JavaType target) {
    Class<?> raw = target.raw();
    if (raw == Object.class || (value == null ? !raw.isPrimitive() : box(raw).isInstance(value))) {
      return value;
    }
    String found =
        switch (shape.kind()) {
          case OBJECT, OPAQUE -> Scalars.describe(value);
          default -> value == null && shape.kind() == Shape.Kind.OPTION ? "None" : shape.toString();
        };
    throw new ConversionException("is " + found + ", but Java needs " + target);
  }

  private static Class<?> box(Class<?> type) {
    if (type == double.class) {
      return Double.class;
    } else if (type == long.class) {
      return Long.class;
    } else if (type == int.class) {
      return Integer.class;
    } else if (type == boolean.class) {
      return Boolean.class;
    }
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  static Object string(String text, JavaType target) {
    return target.kind() == Kind.ENUM ? enumConstant(text, target, false) : text;
  }

  static Object constant(String constructor, JavaType target) {
    return target.kind() == Kind.ENUM
        ? enumConstant(constructor, target, true)
        : Variant.of(constructor);
  }

  static Object enumConstant(String name, JavaType target, boolean ofConstructor) {
    Object alike = null;
    for (Object constant : target.raw().getEnumConstants()) {
      String own = ((Enum<?>) constant).name();
      if (own.equals(name)) {
        return constant;
      }
      alike = alike == null && ofConstructor && JavaData.sameWords(own, name) ? constant : alike;
    }
    if (alike == null) {
      throw new ConversionException(
          "is " + Printable.line(name, MAX_SHOWN) + ", which is not a constant of " + target);
    }
    return alike;
  }

  /** Returns the type of each element of a list or an array. Those of a map are its entries. */
  static JavaType elementTarget(JavaType target) {
    return switch (target.kind()) {
      case COLLECTION, ARRAY, BYTES -> target.element();
      case MAP -> target.entry();
      default -> JavaType.ANY;
    };
  }

  /** Returns the type of a record's field or a tuple's component. */
  static JavaType partTarget(JavaType target, Shape shape, int index) {
    boolean tuple = shape.kind() == Shape.Kind.TUPLE;
    if (target.kind() == Kind.RECORD) {
      Map<String, JavaType> components = target.components().types();
      if (tuple && components.size() != shape.parts().size()) {
        throw new ConversionException("is one of " + shape + ", but Java needs " + target);
      }
      JavaType type =
          tuple
              ? new ArrayList<>(components.values()).get(index)
              : components.get(shape.parts().get(index).name());
      if (type == null) {
        throw new ConversionException("is not a component of " + target);
      }
      return type;
    }
    if (target.raw() == Map.Entry.class && Importer.isPair(shape)) {
      return target.argumentOf(Map.Entry.class, index);
    }
    if (target.kind() == Kind.MAP) {
      return tuple ? JavaType.ANY : target.argumentOf(Map.class, 1);
    }
    return tuple ? elementTarget(target) : JavaType.ANY;
  }

  /** Returns a list, an array or a tuple. */
  static Object sequence(Values values, Shape shape, @Nullable Object[] elements, JavaType target) {
    Class<?> raw = target.raw();
    boolean tuple = shape.kind() == Shape.Kind.TUPLE;
    if (raw.isArray()) {
      return JavaCollections.array(values, elements, raw.getComponentType());
    } else if (tuple && target.kind() == Kind.RECORD) {
      return construct(target, elements);
    } else if (raw == Map.Entry.class && Importer.isPair(shape)) {
      return new AbstractMap.SimpleImmutableEntry<>(elements[0], elements[1]);
    } else if (!tuple && target.kind() == Kind.MAP) {
      Map<@Nullable Object, @Nullable Object> map = JavaCollections.map(values, elements);
      return raw == Map.class ? Collections.unmodifiableMap(map) : map;
    } else if (Set.class.isAssignableFrom(raw)) {
      Set<@Nullable Object> set = JavaCollections.set(values, elements);
      return raw == Set.class ? Collections.unmodifiableSet(set) : set;
    }
    return raw == ArrayList.class
        ? JavaCollections.arrayList(values, elements)
        : Collections.unmodifiableList(Arrays.asList(elements));
  }

  /** Returns a record or a module. */
  static Object fields(Shape shape, @Nullable Object[] fields, JavaType target) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < fields.length; i++) {
      map.put(shape.parts().get(i).name(), fields[i]);
    }
    if (target.kind() != Kind.RECORD) {
      boolean concrete = target.kind() == Kind.MAP && !target.raw().isInterface();
      return concrete ? map : Collections.unmodifiableMap(map);
    }
    List<@Nullable Object> arguments = new ArrayList<>();
    for (Map.Entry<String, JavaType> component : target.components().types().entrySet()) {
      if (map.containsKey(component.getKey())) {
        arguments.add(map.get(component.getKey()));
      } else if (component.getValue().kind() == Kind.OPTIONAL) {
        arguments.add(Optional.empty());
      } else {
        throw lacks(component.getKey(), target);
      }
    }
    return construct(target, arguments.toArray());
  }

  static ConversionException lacks(String component, JavaType record) {
    return new ConversionException("has no field " + component + ", which " + record + " needs");
  }

  private static Object construct(JavaType record, @Nullable Object[] arguments) {
    try {
      return record.components().constructor().newInstance(arguments);
    } catch (InvocationTargetException e) {
      Throwable refusal = e.getCause() == null ? e : e.getCause();
      throw new ConversionException("is refused by " + record + ": " + refusal, refusal);
    } catch (ReflectiveOperationException e) {
      throw new ConversionException(
          "cannot be made a " + record,
          "Export or open " + record.raw().getPackageName() + " to org.minicaml.");
    }
  }
}
