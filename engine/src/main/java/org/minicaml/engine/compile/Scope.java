package org.minicaml.engine.compile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.ValueType;
import org.minicaml.engine.compile.Definitions.Entry;
import org.minicaml.engine.run.Job;
import org.minicaml.engine.run.Lasting;
import org.minicaml.engine.run.Slot;
import org.minicaml.engine.run.Store;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shapes;

/** Where definitions persist from one evaluation to the next. Thread-safe. */
public final class Scope implements ScopeOwner {
  private final Store store = new Store();
  private volatile Definitions definitions = Definitions.NONE;

  Store store() {
    return store;
  }

  @Override
  public Scope scope() {
    return this;
  }

  @Override
  public Definitions definitions() {
    return definitions;
  }

  public boolean defines(String name) {
    return definitions.visible(name) != null;
  }

  /** Returns a value, or a module, or with a name such as {@code M.f} a member of one. */
  public @Nullable Lasting find(String name) {
    int dot = name.indexOf('.');
    Definitions current = definitions;
    Entry entry = current.visible(dot < 0 ? name : name.substring(0, dot));
    Lasting value = entry == null ? null : lasting(entry, current);
    while (value != null && dot >= 0) {
      int start = dot + 1;
      dot = name.indexOf('.', start);
      String member = name.substring(start, dot < 0 ? name.length() : dot);
      Shape.Part part =
          value.shape().kind() == Shape.Kind.MODULE ? value.shape().part(member) : null;
      value = part == null ? null : value.member(part);
    }
    return value;
  }

  /** Returns the Java value of a definition, or {@link Inputs#ABSENT}. */
  public @Nullable Object get(String name) {
    while (true) {
      Definitions current = definitions;
      Entry entry = current.visible(name);
      if (entry == null) {
        return Inputs.ABSENT;
      }
      Object value = lasting(entry, current).toJava(entry.conditions());
      if (value != Job.STALE) {
        return value;
      }
    }
  }

  private static Lasting lasting(Entry entry, Definitions current) {
    Shape shape = Objects.requireNonNull(entry.declared().shape());
    if (!current.settled().isEmpty() && shape.hasAbstractPart()) {
      ValueType type = Objects.requireNonNull(entry.declared().definition().type());
      shape = new Shapes(current.settled()).of(type);
    }
    Slot slot = Objects.requireNonNull(entry.slot());
    Span span = slot.source().span(0, 0);
    return new Lasting(slot, shape, OpenTypes.withOpaque(current.opaque()), span);
  }

  /** Drops a value or a module. What has captured it keeps it. */
  public void remove(String name) {
    if (definitions.find(name) != null) {
      synchronized (this) {
        Entry old = definitions.find(name);
        definitions = definitions.without(name);
        release(old);
      }
    }
  }

  public synchronized void clear() {
    Definitions old = definitions;
    definitions = Definitions.NONE;
    for (Entry entry : old.entries()) {
      release(entry);
    }
  }

  synchronized void define(List<Entry> entries) {
    Definitions old = definitions;
    definitions = old.with(entries);
    for (Entry entry : entries) {
      release(old.find(entry.declared().key()));
    }
  }

  synchronized void settle(Map<TypeConstructor, Type> weakTypes) {
    definitions = definitions.settling(weakTypes);
  }

  private static void release(@Nullable Entry entry) {
    Slot slot = entry == null ? null : entry.slot();
    if (slot != null) {
      slot.release();
    }
  }
}
