package org.minicaml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Prints, hashes and compares a variant as a record would, but without recursion, since a script
 * chooses the depth. It looks into variants and into the kinds of lists and maps that results are
 * made of. Any other object speaks for itself.
 */
final class NestedValues {
  private static final Class<?> LIST = Collections.unmodifiableList(new ArrayList<>()).getClass();
  private static final Class<?> MAP = Collections.unmodifiableMap(new HashMap<>()).getClass();

  private NestedValues() {}

  static String toString(Variant variant) {
    StringBuilder text = new StringBuilder();
    Deque<Level> levels = new ArrayDeque<>();
    write(variant, text, levels);
    for (Level level = levels.peek(); level != null; level = levels.peek()) {
      if (level.parts.hasNext()) {
        text.append(level.started ? ", " : "");
        Object part = level.next();
        text.append(level.isMap() ? level.key + "=" : "");
        write(part, text, levels);
      } else {
        text.append(level.isMap() ? "}" : level.value instanceof Variant ? "]]" : "]");
        levels.pop();
      }
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, StringBuilder text, Deque<Level> levels) {
    if (value == null || !isNested(value)) {
      text.append(value);
      return;
    }
    if (value instanceof Variant variant) {
      text.append("Variant[name=").append(variant.name()).append(", arguments=");
    }
    text.append(value instanceof Map<?, ?> ? '{' : '[');
    levels.push(new Level(value));
  }

  static int hashCode(Variant variant) {
    Deque<Level> outer = new ArrayDeque<>();
    Level level = new Level(variant);
    while (level.parts.hasNext() || !outer.isEmpty()) {
      if (level.parts.hasNext()) {
        Object part = level.next();
        if (part != null && isNested(part)) {
          outer.push(level);
          level = new Level(part);
        } else {
          level.mix(Objects.hashCode(part));
        }
      } else {
        int hash = level.hash();
        level = outer.pop();
        level.mix(hash);
      }
    }
    return level.hash();
  }

  static boolean equal(Variant left, Variant right) {
    Deque<Pair> pending = new ArrayDeque<>();
    pending.push(new Pair(left, right));
    for (Pair pair = pending.poll(); pair != null; pair = pending.poll()) {
      if (!headsAgree(pair.left(), pair.right(), pending)) {
        return false;
      }
    }
    return true;
  }

  /** Compares the top of two values, and leaves their parts to be compared. */
  private static boolean headsAgree(
      @Nullable Object left, @Nullable Object right, Deque<Pair> pending) {
    if (left == right || left == null || right == null) {
      return Objects.equals(left, right);
    }
    if (left instanceof Variant one && right instanceof Variant other) {
      return one.name().equals(other.name()) && pairUp(one.arguments(), other.arguments(), pending);
    }
    if (isNested(left) || isNested(right)) {
      if (left instanceof List<?> one && right instanceof List<?> other) {
        return pairUp(one, other, pending);
      }
      if (left instanceof Map<?, ?> one && right instanceof Map<?, ?> other) {
        return pairUp(one, other, pending);
      }
    }
    return left.equals(right);
  }

  private static boolean pairUp(List<?> left, List<?> right, Deque<Pair> pending) {
    if (left.size() != right.size()) {
      return false;
    }
    Iterator<?> others = right.iterator();
    for (Object element : left) {
      pending.add(new Pair(element, others.next()));
    }
    return true;
  }

  private static boolean pairUp(Map<?, ?> left, Map<?, ?> right, Deque<Pair> pending) {
    if (left.size() != right.size()) {
      return false;
    }
    for (Map.Entry<?, ?> entry : left.entrySet()) {
      if (!hasKey(right, entry.getKey())) {
        return false;
      }
      pending.add(new Pair(entry.getValue(), right.get(entry.getKey())));
    }
    return true;
  }

  private static boolean hasKey(Map<?, ?> map, @Nullable Object key) {
    try {
      return map.containsKey(key);
    } catch (ClassCastException | NullPointerException cannotBeItsKey) {
      return false;
    }
  }

  private static boolean isNested(Object value) {
    return value instanceof Variant || value.getClass() == LIST || value.getClass() == MAP;
  }

  private record Pair(@Nullable Object left, @Nullable Object right) {}

  /** A variant, list or map whose parts are being visited. */
  private static final class Level {
    final Object value;
    final Iterator<?> parts;
    boolean started;

    /** The key of a map's current part. */
    @Nullable Object key;

    private int partsHash;

    Level(Object value) {
      this.value = value;
      if (value instanceof Map<?, ?> map) {
        parts = map.entrySet().iterator();
      } else {
        parts =
            (value instanceof Variant variant ? variant.arguments() : (List<?>) value).iterator();
        partsHash = 1;
      }
    }

    boolean isMap() {
      return value.getClass() == MAP;
    }

    @Nullable Object next() {
      started = true;
      Object part = parts.next();
      if (isMap() && part instanceof Map.Entry<?, ?> entry) {
        key = entry.getKey();
        return entry.getValue();
      }
      return part;
    }

    /** Adds the current part's hash, as {@link Map#hashCode} and {@link List#hashCode} say. */
    void mix(int hash) {
      partsHash = isMap() ? partsHash + (Objects.hashCode(key) ^ hash) : 31 * partsHash + hash;
    }

    int hash() {
      return value instanceof Variant variant
          ? 31 * variant.name().hashCode() + partsHash
          : partsHash;
    }
  }
}
