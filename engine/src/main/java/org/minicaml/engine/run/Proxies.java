package org.minicaml.engine.run;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.UncheckedScriptException;
import org.minicaml.engine.host.JavaType;

/** Implements Java interfaces with a script's functions. */
public final class Proxies implements InvocationHandler {
  private static final Object[] NO_ARGUMENTS = {};

  /** Calls the function that stands for a method. */
  public interface Target {
    @Nullable Object invoke(String method, @Nullable Object[] arguments, JavaType result)
        throws MiniCamlException;
  }

  private final JavaType type;
  private final Target target;
  private final Set<Method> overridden;

  private Proxies(JavaType type, Target target, Set<Method> overridden) {
    this.type = type;
    this.target = target;
    this.overridden = overridden;
  }

  static Object implement(JavaType type, Target target) {
    return implement(type, target, Set.of());
  }

  /** Implements an interface's abstract methods, and those default ones that are overridden. */
  public static Object implement(JavaType type, Target target, Set<Method> overridden) {
    Class<?>[] interfaces = {type.raw()};
    return Proxy.newProxyInstance(
        type.raw().getClassLoader(), interfaces, new Proxies(type, target, overridden));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? NO_ARGUMENTS : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> type + " in MiniCaml";
      };
    }
    if (method.isDefault() && !overridden.contains(method)) {
      return invokeDefault(proxy, method, arguments);
    }
    try {
      return target.invoke(
          method.getName(), arguments, type.resolve(method.getGenericReturnType()));
    } catch (MiniCamlException e) {
      for (Class<?> declared : method.getExceptionTypes()) {
        if (declared.isInstance(e)) {
          throw e;
        }
      }
      throw new UncheckedScriptException(e);
    }
  }

  private static @Nullable Object invokeDefault(Object proxy, Method method, Object[] arguments)
      throws Throwable {
    Class<?> owner = method.getDeclaringClass();
    Proxies.class.getModule().addReads(owner.getModule());
    if (method.canAccess(proxy)) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    // An interface that is not public, which is as common in tests as it is rare elsewhere.
    return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
        .unreflectSpecial(method, owner)
        .bindTo(proxy)
        .invokeWithArguments(Arrays.asList(arguments));
  }
}
