package org.minicaml.engine.shape;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What Java values have decided about the variables of a script's types. Thread-safe, because the
 * functions that an evaluation hands out go on sharing its decisions.
 */
public final class OpenTypes {
  private final @Nullable OpenTypes shared;
  private volatile @Nullable Map<Object, Shape> decided;

  public OpenTypes() {
    this(null);
  }

  private OpenTypes(@Nullable OpenTypes shared) {
    this.shared = shared;
  }

  /**
   * Returns the decisions for one call of a function, in which generic variables are undecided
   * again. What such a call returns is no longer generic: it may have state of the decided type.
   */
  public OpenTypes forCall() {
    return shared == null ? new OpenTypes(this) : this;
  }

  /** Returns what a variable stands for if that is decided, and any other shape as it is. */
  public Shape resolve(Shape shape) {
    if (shape.kind() != Shape.Kind.VARIABLE) {
      return shape;
    }
    Map<Object, Shape> known = owner(shape).decided;
    return known == null ? shape : known.getOrDefault(shape.identity(), shape);
  }

  /** Changes a decision, unless another thread has. {@code old} is what {@link #resolve} gave. */
  public boolean decide(Shape variable, Shape old, Shape shape) {
    OpenTypes owner = owner(variable);
    synchronized (owner) {
      if (resolve(variable) != old) {
        return false;
      }
      owner.record(variable.identity(), shape);
      return true;
    }
  }

  /** Returns decisions in which some variables, given by their identity, are opaque. */
  public static OpenTypes withOpaque(Set<Object> variables) {
    OpenTypes types = new OpenTypes();
    if (!variables.isEmpty()) {
      for (Object variable : variables) {
        types.makeOpaque(variable);
      }
    }
    return types;
  }

  public void makeOpaque(Object variable) {
    record(variable, Shape.OPAQUE);
  }

  private synchronized void record(Object variable, Shape shape) {
    Map<Object, Shape> known = decided;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      decided = known;
    }
    known.put(variable, shape);
  }

  private OpenTypes owner(Shape variable) {
    return shared == null || variable.isGeneric() ? this : shared;
  }
}
