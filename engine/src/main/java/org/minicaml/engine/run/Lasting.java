package org.minicaml.engine.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.LimitException;
import org.minicaml.MiniCamlException;
import org.minicaml.UncheckedScriptException;
import org.minicaml.compiler.source.Span;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.value.ScriptValue;

/**
 * A value in a store, with its type. To a host it is an opaque object.
 *
 * @param path the fields that lead from the slot's module to the value
 * @param span the place to blame for a wrong use of it
 */
public record Lasting(Slot slot, List<Integer> path, Shape shape, OpenTypes types, Span span)
    implements ScriptValue {

  public Lasting(Slot slot, Shape shape, OpenTypes types, Span span) {
    this(slot, List.of(), shape, types, span);
  }

  /** Returns a member of a module. */
  public Lasting member(Shape.Part member) {
    List<Integer> longer = new ArrayList<>(path);
    longer.add(member.index());
    return new Lasting(slot, longer, member.shape(), types, span);
  }

  /**
   * Returns the value as a host sees it in its bindings, or {@link Job#STALE}. What does not
   * convert stays opaque, since a map's {@code get} has no way to fail.
   */
  public @Nullable Object toJava(Conditions conditions) {
    if (shape.kind() == Shape.Kind.FUNCTION) {
      return slot.share() ? new FunctionValue(this, conditions) : Job.STALE;
    }
    if (shape.kind() == Shape.Kind.MODULE) {
      return slot.share() ? new ModuleValue(this, conditions) : Job.STALE;
    }
    try {
      return Session.evaluate(UseOfValue.read(this), conditions);
    } catch (MiniCamlException e) {
      if (e instanceof LimitException limit && limit.limit() != LimitException.Limit.MEMORY) {
        throw new UncheckedScriptException(e);
      }
      return slot.share() ? this : Job.STALE;
    }
  }

  long read(Session session) {
    long value = session.read(slot);
    for (int field : path) {
      value = session.values().field(value, field);
    }
    return value;
  }

  @Override
  public String toString() {
    return "<abstr>";
  }
}
