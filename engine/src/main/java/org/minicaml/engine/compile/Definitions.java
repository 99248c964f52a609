package org.minicaml.engine.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.host.ValueType;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Slot;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shapes;

/** What a scope defines at one moment. Immutable. */
public final class Definitions {
  public static final Definitions NONE = new Definitions(Map.of(), Map.of());

  /**
   * A definition as compiled.
   *
   * @param shape the type of a value or a module
   * @param opaque the variables of inputs that stay in that type: their values are Java objects
   */
  record Declared(String key, Definition definition, @Nullable Shape shape, List<Object> opaque) {}

  /** A definition as evaluated, under some conditions. */
  record Entry(Declared declared, @Nullable Slot slot, Conditions conditions) {}

  private final Map<String, Entry> entries;
  private final Map<TypeConstructor, Type> settled;
  private final Set<Object> opaque = new HashSet<>();

  private Definitions(Map<String, Entry> entries, Map<TypeConstructor, Type> settled) {
    this.entries = entries;
    this.settled = settled;
    for (Entry entry : entries.values()) {
      opaque.addAll(entry.declared().opaque());
    }
    opaque.addAll(openIn(settled));
  }

  /** Returns the variables of inputs that weak types have been settled with. */
  static List<Object> openIn(Map<TypeConstructor, Type> settled) {
    List<Object> open = new ArrayList<>();
    for (Type type : settled.values()) {
      for (Shape part : new Shapes(settled).of(ValueType.of(type)).reachable()) {
        if (part.isInputVariable()) {
          open.add(part.identity());
        }
      }
    }
    return open;
  }

  /** Values and modules, which are what a host sees, go by their plain names. */
  static String key(Namespace namespace, String name) {
    boolean plain = namespace == Namespace.VALUE || namespace == Namespace.MODULE;
    return plain ? name : namespace.name().concat(" ").concat(name);
  }

  boolean isEmpty() {
    return entries.isEmpty() && settled.isEmpty();
  }

  @Nullable Entry find(String key) {
    return entries.get(key);
  }

  public @Nullable Definition definition(String key) {
    Entry entry = entries.get(key);
    return entry == null ? null : entry.declared().definition();
  }

  /** Returns the module or the value that a host sees under a name. */
  @Nullable Entry visible(String name) {
    Entry entry = entries.get(name);
    return entry == null || entry.declared().shape() == null ? null : entry;
  }

  /** Returns the names of the modules and the values that a host sees. */
  public List<String> visibleNames() {
    List<String> names = new ArrayList<>();
    for (Entry entry : entries.values()) {
      if (entry.declared().shape() != null) {
        names.add(entry.declared().key());
      }
    }
    return names;
  }

  public List<String> names(Namespace namespace) {
    List<String> names = new ArrayList<>();
    for (Entry entry : entries.values()) {
      if (entry.declared().definition().namespace() == namespace) {
        names.add(entry.declared().definition().name());
      }
    }
    return names;
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  Map<TypeConstructor, Type> settled() {
    return settled;
  }

  Set<Object> opaque() {
    return opaque;
  }

  Definitions with(List<Entry> added) {
    Map<String, Entry> more = new LinkedHashMap<>(entries);
    for (Entry entry : added) {
      more.put(entry.declared().key(), entry);
    }
    return new Definitions(more, settled);
  }

  Definitions without(String key) {
    Map<String, Entry> fewer = new LinkedHashMap<>(entries);
    fewer.remove(key);
    return new Definitions(fewer, settled);
  }

  Definitions settling(Map<TypeConstructor, Type> weakTypes) {
    Map<TypeConstructor, Type> more = new HashMap<>(settled);
    more.putAll(weakTypes);
    return new Definitions(entries, more);
  }
}
