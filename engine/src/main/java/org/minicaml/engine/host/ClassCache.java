package org.minicaml.engine.host;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Remembers something about each class, and keeps no class loader alive.
 *
 * <p>A {@link ClassValue} alone would hang MiniCaml's objects on classes such as {@code String},
 * and so pin an application that its server has undeployed.
 */
abstract class ClassCache<V> extends ClassValue<V> {
  private final Map<Class<?>, V> ofAncestors = new ConcurrentHashMap<>();

  final V of(Class<?> type) {
    V known = ofAncestors.get(type);
    if (known != null) {
      return known;
    }
    if (!outlivesUs(type)) {
      return get(type);
    }
    V computed = computeValue(type);
    V raced = ofAncestors.putIfAbsent(type, computed);
    return raced == null ? computed : raced;
  }

  private static boolean outlivesUs(Class<?> type) {
    ClassLoader theirs = type.getClassLoader();
    for (ClassLoader ours = ClassCache.class.getClassLoader();
        ours != null;
        ours = ours.getParent()) {
      if (ours == theirs) {
        return true;
      }
    }
    return theirs == null;
  }
}
