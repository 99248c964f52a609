package org.minicaml.engine.host;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Java method and the object to call it on.
 *
 * @param overloads the methods of one name, of which the script's types choose one
 */
public record HostFunction(Object receiver, List<JavaMethod> overloads) {

  private static final ClassCache<Optional<JavaMethod>> FUNCTIONAL_METHODS =
      new ClassCache<>() {
        @Override
        protected Optional<JavaMethod> computeValue(Class<?> type) {
          return Optional.ofNullable(functionalMethod(type));
        }
      };

  /** Returns an object as a function, or null if the host did not bind it as one. */
  public static @Nullable HostFunction of(Object object) {
    if (object instanceof HostFunction function) {
      return function;
    }
    JavaMethod method = FUNCTIONAL_METHODS.of(object.getClass()).orElse(null);
    return method == null ? null : new HostFunction(object, List.of(method));
  }

  /** Returns whether an interface is meant to be a function. */
  static boolean isFunction(Class<?> type) {
    return type.isAnnotationPresent(FunctionalInterface.class);
  }

  private static @Nullable JavaMethod functionalMethod(Class<?> type) {
    if (Access.isForbidden(type)) {
      return null;
    }
    for (Class<?> candidate : supertypes(type)) {
      if (candidate.isInterface() && makesFunction(type, candidate)) {
        List<Method> methods = JavaType.abstractMethods(candidate);
        if (methods.size() == 1) {
          return new JavaMethod(JavaType.of(type), methods.get(0));
        }
      }
    }
    return null;
  }

  /** A thread is {@code Runnable} and a date is a {@code TemporalAdjuster}, but not to a script. */
  private static boolean makesFunction(Class<?> type, Class<?> implemented) {
    if (type.isSynthetic() || implemented.getPackageName().equals("java.util.function")) {
      return true;
    }
    boolean declared = isFunction(implemented);
    boolean justThat = type.isAnonymousClass() && type.getSuperclass() == Object.class;
    return declared && (justThat || !implemented.getName().startsWith("java."));
  }

  /** Returns a class and all that it extends or implements, nearest first. */
  static List<Class<?>> supertypes(Class<?> type) {
    List<Class<?>> found = new ArrayList<>();
    Deque<Class<?>> pending = new ArrayDeque<>(List.of(type));
    for (Class<?> next = pending.poll(); next != null; next = pending.poll()) {
      if (!found.contains(next)) {
        found.add(next);
        pending.addAll(Arrays.asList(next.getInterfaces()));
        if (next.getSuperclass() != null) {
          pending.add(next.getSuperclass());
        }
      }
    }
    return found;
  }
}
