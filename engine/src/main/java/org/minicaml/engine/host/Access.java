package org.minicaml.engine.host;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.Exposed;

/**
 * Decides which Java members scripts reach: a record's components, methods marked {@link Exposed},
 * and the public instance members of the types that the host names. Thread-safe.
 */
public final class Access {
  /** The access of a host that names no type. */
  public static final Access DEFAULT = new Access(Set.of());

  /** Reflection and class loading, and the types whose plain methods lead to them. */
  private static final List<String> FORBIDDEN =
      List.of(
          "java.lang.Class",
          "java.lang.ClassLoader",
          "java.lang.Module",
          "java.lang.ModuleLayer",
          "java.lang.Runtime",
          "java.lang.StackWalker",
          "java.lang.Thread",
          "java.lang.invoke.",
          "java.lang.instrument.",
          "java.lang.reflect.",
          "java.beans.Statement",
          "java.beans.XMLDecoder",
          "java.io.ObjectInputStream",
          "java.util.ServiceLoader",
          "jdk.internal.misc.Unsafe",
          "org.minicaml.engine.",
          "sun.misc.Unsafe");

  private final Set<String> allowed;
  private final ClassCache<Members> members =
      new ClassCache<>() {
        @Override
        protected Members computeValue(Class<?> type) {
          return find(JavaType.of(type));
        }
      };

  private Access(Set<String> allowed) {
    this.allowed = allowed;
  }

  /** Returns the access of a host that names these types. */
  public static Access allowing(Collection<String> typeNames) {
    Set<String> names = new HashSet<>();
    for (String name : typeNames) {
      names.add(name.replace('$', '.'));
    }
    return names.isEmpty() ? DEFAULT : new Access(names);
  }

  public static boolean isForbidden(Class<?> type) {
    if (type.isArray()) {
      return isForbidden(type.getComponentType());
    }
    for (Class<?> supertype : HostFunction.supertypes(type)) {
      // A proxy is no reflection to its user: only its interfaces matter.
      if (supertype != Proxy.class && isForbidden(supertype.getName())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isForbidden(String name) {
    for (String forbidden : FORBIDDEN) {
      if (forbidden.endsWith(".") ? name.startsWith(forbidden) : name.equals(forbidden)) {
        return true;
      }
    }
    return false;
  }

  public Members members(Class<?> type) {
    return members.of(type);
  }

  /** Returns the members with the type's arguments put into their signatures. */
  public Members members(JavaType type) {
    return type.raw().getTypeParameters().length == 0 ? members(type.raw()) : find(type);
  }

  private Members find(JavaType type) {
    Members found = new Members(new HashMap<>(), new HashMap<>());
    if (isForbidden(type.raw())) {
      return found;
    }
    if (type.raw().isRecord()) {
      for (RecordComponent component : type.raw().getRecordComponents()) {
        JavaMethod accessor = new JavaMethod(type, component.getAccessor());
        found.properties().put(component.getName(), new Members.Getter(accessor));
      }
    }
    for (Class<?> supertype : HostFunction.supertypes(type.raw())) {
      boolean named = allowed.contains(supertype.getName().replace('$', '.'));
      Method[] methods = named ? supertype.getMethods() : supertype.getDeclaredMethods();
      // Reflection promises no order, and the choice between overloads must not vary.
      List<Method> offered = new ArrayList<>();
      for (Method method : methods) {
        if ((named || method.isAnnotationPresent(Exposed.class)) && isReachable(method)) {
          offered.add(method);
        }
      }
      if (offered.size() > 1) {
        offered.sort(Comparator.comparing(Method::toString));
      }
      for (Method method : offered) {
        add(found, new JavaMethod(type, method));
      }
      if (named) {
        addFields(found.properties(), type, supertype);
      }
    }
    return found;
  }

  private static boolean isReachable(Method method) {
    return Modifier.isPublic(method.getModifiers())
        && !Modifier.isStatic(method.getModifiers())
        && !hasMoreExactTwin(method)
        && method.getDeclaringClass() != Object.class
        && !isForbidden(method.getReturnType());
  }

  /** A bridge without such a twin makes public what a class inherits from a hidden one. */
  private static boolean hasMoreExactTwin(Method method) {
    if (method.isBridge()) {
      for (Method other : method.getDeclaringClass().getDeclaredMethods()) {
        if (!other.isBridge()
            && other.getName().equals(method.getName())
            && other.getParameterCount() == method.getParameterCount()) {
          return true;
        }
      }
    }
    return false;
  }

  private static void add(Members found, JavaMethod method) {
    String name = method.reflected().getName();
    List<JavaMethod> overloads = new ArrayList<>(found.methods().getOrDefault(name, List.of()));
    for (JavaMethod known : overloads) {
      if (Arrays.equals(
          known.reflected().getParameterTypes(), method.reflected().getParameterTypes())) {
        return;
      }
    }
    overloads.add(method);
    found.methods().put(name, List.copyOf(overloads));
    String property = propertyName(method);
    if (property != null) {
      found.properties().putIfAbsent(property, new Members.Getter(method));
    }
  }

  /** Returns {@code total} for {@code getTotal()}, {@code isTotal()} and {@code total()}. */
  private static @Nullable String propertyName(JavaMethod method) {
    if (!method.parameters().isEmpty() || method.returned().kind() == JavaType.Kind.VOID) {
      return null;
    }
    String name = method.reflected().getName();
    int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
    if (prefix == 0 || name.length() == prefix || !Character.isUpperCase(name.charAt(prefix))) {
      return name;
    }
    return Character.toLowerCase(name.charAt(prefix)) + name.substring(prefix + 1);
  }

  private static void addFields(
      Map<String, Members.Property> properties, JavaType type, Class<?> named) {
    for (Field field : named.getFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !isForbidden(field.getType())) {
        field.trySetAccessible();
        JavaType fieldType = type.resolve(field.getGenericType());
        properties.putIfAbsent(field.getName(), new Members.PublicField(field, fieldType));
      }
    }
  }
}
