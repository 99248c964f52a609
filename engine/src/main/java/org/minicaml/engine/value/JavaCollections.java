package org.minicaml.engine.value;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.heap.JavaHeap;
import org.minicaml.runtime.heap.Values;

/** Fills Java's arrays, lists, sets and maps with converted elements, and polls meanwhile. */
final class JavaCollections {
  /** Storing an element takes about as long as copying this many bytes. */
  private static final int ELEMENT_BYTES = 64;

  private JavaCollections() {}

  static @Nullable Object[] newParts(Values values, int count) {
    return JavaHeap.isLarge((long) Integer.BYTES * count)
        ? (Object[]) JavaHeap.newArray(values, Object.class, Integer.BYTES, count)
        : new Object[count];
  }

  static Object array(Values values, @Nullable Object[] elements, Class<?> component) {
    Object array = JavaHeap.newArray(values, component, Long.BYTES, elements.length);
    for (int i = 0; i < elements.length; i++) {
      values.pace(ELEMENT_BYTES);
      Array.set(array, i, elements[i]);
    }
    return array;
  }

  static List<@Nullable Object> arrayList(Values values, @Nullable Object[] elements) {
    if (!JavaHeap.isLarge((long) Integer.BYTES * elements.length)) {
      return new ArrayList<>(Arrays.asList(elements));
    }
    List<@Nullable Object> list = JavaHeap.aside(values, () -> new ArrayList<>(elements.length));
    for (Object element : elements) {
      values.pace(ELEMENT_BYTES);
      list.add(element);
    }
    return list;
  }

  static Set<@Nullable Object> set(Values values, @Nullable Object[] elements) {
    Set<@Nullable Object> set = new LinkedHashSet<>(capacity(elements.length));
    if (hasLargeTable(elements.length)) {
      JavaHeap.aside(values, () -> set.add(null));
      set.remove(null);
    }
    for (Object element : elements) {
      set.add(key(values, element));
    }
    return set;
  }

  /** As in {@code List.assoc}, the first binding of a key counts. */
  static Map<@Nullable Object, @Nullable Object> map(Values values, @Nullable Object[] entries) {
    Map<@Nullable Object, @Nullable Object> map = newMap(values, entries.length);
    for (Object element : entries) {
      if (!(element instanceof Map.Entry<?, ?> entry)) {
        throw new ConversionException("has None where a Map needs a pair");
      }
      if (!map.containsKey(key(values, entry.getKey()))) {
        map.put(entry.getKey(), entry.getValue());
      }
    }
    return map;
  }

  /** Returns a map that need not grow, since it would move all its entries in one step. */
  static Map<@Nullable Object, @Nullable Object> newMap(Values values, int size) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>(capacity(size));
    if (hasLargeTable(size)) {
      JavaHeap.aside(values, () -> map.computeIfAbsent(null, absent -> true));
      map.remove(null);
    }
    return map;
  }

  private static int capacity(int size) {
    return size + size / 3 + 1;
  }

  /** A table is made when its first key comes, so a large one is given a stand-in. */
  private static boolean hasLargeTable(int size) {
    return JavaHeap.isLarge((long) Long.BYTES * size);
  }

  /** Returns a key that is about to be hashed, if that will be quick. */
  static @Nullable Object key(Values values, @Nullable Object key) {
    if (key != null && !(key instanceof Comparable<?>)) {
      // Java would hash a nested key by recursion, and compare colliding ones one by one.
      throw new ConversionException(
          "has " + Scalars.describe(key) + " as a key, but Java's keys must be Comparable");
    }
    if (key instanceof String text) {
      if (JavaHeap.isLarge(text.length())) {
        // A string remembers its hash.
        JavaHeap.aside(values, text::hashCode);
      }
      values.pace(ELEMENT_BYTES + text.length());
    } else if (key instanceof BigDecimal number) {
      values.pace(ELEMENT_BYTES + number.unscaledValue().bitLength());
    } else {
      values.pace(ELEMENT_BYTES);
    }
    return key;
  }
}
