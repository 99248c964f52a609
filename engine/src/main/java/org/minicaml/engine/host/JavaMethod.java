package org.minicaml.engine.host;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** A method as a member of some type, whose arguments are put into its signature. */
public final class JavaMethod {
  private final Method method;
  private final List<JavaType> parameters;
  private final JavaType returned;

  public JavaMethod(JavaType owner, Method method) {
    this.method = method;
    List<JavaType> resolved = new ArrayList<>();
    for (Type parameter : method.getGenericParameterTypes()) {
      resolved.add(owner.resolve(parameter));
    }
    parameters = List.copyOf(resolved);
    returned = owner.resolve(method.getGenericReturnType());
    method.trySetAccessible();
  }

  public Method reflected() {
    return method;
  }

  public List<JavaType> parameters() {
    return parameters;
  }

  public JavaType returned() {
    return returned;
  }

  /** Returns the type of what a script gets, which waits for a {@code CompletionStage}. */
  public JavaType awaited() {
    return CompletionStage.class.isAssignableFrom(returned.raw())
        ? returned.argumentOf(CompletionStage.class, 0)
        : returned;
  }

  /** Calls the method, and throws what it throws. */
  public @Nullable Object invoke(Object receiver, @Nullable Object... arguments) throws Exception {
    try {
      return method.invoke(receiver, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception thrown ? thrown : e;
    }
  }

  @Override
  public String toString() {
    String list = parameters.toString();
    return returned + " " + method.getName() + "(" + list.substring(1, list.length() - 1) + ")";
  }
}
