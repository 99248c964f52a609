package org.minicaml.engine.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The host's values. They may be costly to fetch, so only the names that a script uses are. */
public interface Inputs {
  Object ABSENT = new Object();

  Inputs NONE = of(Map.of());

  /** Returns the value of a name, or {@link #ABSENT}. */
  @Nullable Object find(String name);

  boolean binds(String name);

  /** Returns names for a spelling suggestion, if they can be listed harmlessly. */
  Collection<String> names();

  static Inputs of(Map<String, ?> map) {
    return new Inputs() {
      @Override
      public @Nullable Object find(String name) {
        Object value = map.get(name);
        return value != null || map.containsKey(name) ? value : ABSENT;
      }

      @Override
      public boolean binds(String name) {
        return map.containsKey(name);
      }

      @Override
      public Collection<String> names() {
        List<String> names = new ArrayList<>();
        if (map.getClass().getName().startsWith("java.util.")) {
          names.addAll(map.keySet());
          names.remove(null);
        }
        return names;
      }
    };
  }
}
