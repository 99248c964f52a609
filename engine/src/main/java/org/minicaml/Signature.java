package org.minicaml;

import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The inputs that a host offers to a script and the result that it wants, so that all is checked
 * when the script compiles. Immutable.
 *
 * <pre>{@code
 * Signature<Double> pricing =
 *     Signature.returning(double.class).input("order", Order.class).input("rate", double.class);
 * }</pre>
 *
 * <p>Where a Java type says too little, as {@code Object} and {@code Map} do, the script's use of
 * the input decides, and the value is checked at each evaluation.
 *
 * @param <T> the Java type of the result
 */
public final class Signature<T> {
  private final Type resultType;
  private final Map<String, Type> inputs;
  private final int hash;

  private Signature(Type resultType, Map<String, Type> inputs) {
    this.resultType = Objects.requireNonNull(resultType, "resultType");
    this.inputs = Collections.unmodifiableMap(inputs);
    this.hash = 31 * resultType.hashCode() + inputs.hashCode();
  }

  /** Returns a signature with no inputs. {@code Object.class} accepts any result. */
  public static <T> Signature<T> returning(Class<T> resultType) {
    return new Signature<>(resultType, Map.of());
  }

  /** Returns a signature with no inputs and a generic result type. */
  public static <T> Signature<T> returning(TypeToken<T> resultType) {
    return new Signature<>(resultType.type(), Map.of());
  }

  /**
   * Returns this signature with one more input. A script reads one whose name is no MiniCaml
   * identifier with {@code Host.get "Name"}.
   *
   * @throws IllegalArgumentException if the name is already declared
   */
  public Signature<T> input(String name, Type type) {
    Map<String, Type> more = new LinkedHashMap<>(inputs);
    Objects.requireNonNull(name, "name");
    if (more.put(name, Objects.requireNonNull(type, "type")) != null) {
      throw new IllegalArgumentException("The input " + name + " is declared twice");
    }
    return new Signature<>(resultType, more);
  }

  /**
   * Returns this signature with one more input, of a generic type.
   *
   * @throws IllegalArgumentException if the name is already declared
   */
  public Signature<T> input(String name, TypeToken<?> type) {
    return input(name, type.type());
  }

  /** Returns the type of each input, in the order of declaration. */
  public Map<String, Type> inputs() {
    return inputs;
  }

  /** Returns the type of the result. */
  public Type resultType() {
    return resultType;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Signature<?> that
            && resultType.equals(that.resultType)
            && inputs.equals(that.inputs));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return inputs + " -> " + resultType.getTypeName();
  }
}
