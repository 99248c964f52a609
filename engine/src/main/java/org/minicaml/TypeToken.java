package org.minicaml;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/**
 * Names a generic Java type, which a class literal cannot: {@code new TypeToken<List<Item>>() {}}.
 *
 * @param <T> the type that is named
 */
public abstract class TypeToken<T> {
  private final Type type;

  /**
   * Captures the type argument.
   *
   * @throws IllegalStateException if the subclass gives none
   */
  protected TypeToken() {
    if (!(getClass().getGenericSuperclass() instanceof ParameterizedType token)) {
      throw new IllegalStateException("Give a type argument: new TypeToken<List<String>>() {}");
    }
    type = token.getActualTypeArguments()[0];
  }

  /** Returns the type that is named. */
  public final Type type() {
    return type;
  }
}
