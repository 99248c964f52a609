package org.minicaml.engine.jsr223;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.compile.Definitions;
import org.minicaml.engine.compile.Inputs;
import org.minicaml.engine.compile.Scope;
import org.minicaml.engine.compile.ScopeOwner;
import org.minicaml.engine.run.Lasting;

/**
 * Bindings in which definitions persist. A name is the host's or a script's, whichever set it last.
 * Thread-safe.
 */
final class EngineBindings extends AbstractMap<String, @Nullable Object>
    implements Bindings, ScopeOwner {
  private static final Object NULL = new Object();

  private final Map<String, Object> values = new ConcurrentHashMap<>();

  /** Made by the first script that defines something. */
  private volatile @Nullable Scope scope;

  /** Whether any name has had a dot, as the names of settings do and those of inputs do not. */
  private volatile boolean hasAttributes;

  @Override
  public Definitions definitions() {
    Scope known = scope;
    return known == null ? Definitions.NONE : known.definitions();
  }

  @Nullable Lasting definition(String name) {
    Scope known = scope;
    return known == null ? null : known.find(name);
  }

  @Override
  public Scope scope() {
    Scope known = scope;
    return known == null ? makeScope() : known;
  }

  private synchronized Scope makeScope() {
    Scope known = scope;
    if (known == null) {
      known = new Scope();
      scope = known;
    }
    return known;
  }

  boolean hasAttributes() {
    return hasAttributes;
  }

  /** Returns the value of a name, or {@link Inputs#ABSENT}. */
  @Nullable Object find(String name) {
    Scope known = scope;
    Object defined = known == null ? Inputs.ABSENT : known.get(name);
    if (defined != Inputs.ABSENT) {
      return defined;
    }
    Object value = values.get(name);
    return value == null ? Inputs.ABSENT : value == NULL ? null : value;
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    return undefine(name, store(name, value));
  }

  /** Puts a value, without the cost of converting a definition that it replaces. */
  void set(String name, @Nullable Object value) {
    store(name, value);
    Scope known = scope;
    if (known != null) {
      known.remove(name);
    }
  }

  private @Nullable Object store(String name, @Nullable Object value) {
    if (name(name).indexOf('.') >= 0) {
      hasAttributes = true;
    }
    return values.put(name, value == null ? NULL : value);
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    String name = name(key);
    return undefine(name, values.remove(name));
  }

  /** Drops a script's definition, and returns what the name stood for. */
  private @Nullable Object undefine(String name, @Nullable Object hostValue) {
    Scope known = scope;
    Object defined = known == null ? Inputs.ABSENT : known.get(name);
    if (known != null) {
      known.remove(name);
    }
    if (defined == Inputs.ABSENT) {
      return hostValue == NULL ? null : hostValue;
    }
    return defined;
  }

  @Override
  public void putAll(Map<? extends String, ?> toMerge) {
    for (Entry<? extends String, ?> entry : toMerge.entrySet()) {
      set(entry.getKey(), entry.getValue());
    }
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    String name = name(key);
    Scope known = scope;
    return values.containsKey(name) || (known != null && known.defines(name));
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    Object value = find(name(key));
    return value == Inputs.ABSENT ? null : value;
  }

  @Override
  public void clear() {
    values.clear();
    Scope known = scope;
    if (known != null) {
      known.clear();
    }
  }

  private static String name(@Nullable Object key) {
    String name = (String) Objects.requireNonNull(key, "key can not be null");
    if (name.isEmpty()) {
      throw new IllegalArgumentException("key can not be empty");
    }
    return name;
  }

  private Set<String> names() {
    Set<String> names = new LinkedHashSet<>(values.keySet());
    Scope known = scope;
    if (known != null) {
      names.addAll(known.definitions().visibleNames());
    }
    return names;
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return names().size();
      }

      @Override
      public Iterator<Entry<String, @Nullable Object>> iterator() {
        return new Entries();
      }
    };
  }

  /** Goes over the names that were there when it started. */
  private final class Entries implements Iterator<Entry<String, @Nullable Object>> {
    private final Iterator<String> names = names().iterator();
    private String current = "";

    @Override
    public boolean hasNext() {
      return names.hasNext();
    }

    @Override
    public Entry<String, @Nullable Object> next() {
      current = names.next();
      return new Binding(current);
    }

    @Override
    public void remove() {
      names.remove();
      EngineBindings.this.remove(current);
    }
  }

  /** Converts its value only when asked, so listing the names costs little. */
  private final class Binding implements Entry<String, @Nullable Object> {
    private final String name;

    Binding(String name) {
      this.name = name;
    }

    @Override
    public String getKey() {
      return name;
    }

    @Override
    public @Nullable Object getValue() {
      return get(name);
    }

    @Override
    public @Nullable Object setValue(@Nullable Object value) {
      return put(name, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return new SimpleImmutableEntry<>(this).equals(other);
    }

    @Override
    public int hashCode() {
      return new SimpleImmutableEntry<>(this).hashCode();
    }

    @Override
    public String toString() {
      return name + "=" + getValue();
    }
  }
}
