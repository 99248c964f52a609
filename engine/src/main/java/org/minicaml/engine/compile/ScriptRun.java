package org.minicaml.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.compiler.source.Span;
import org.minicaml.engine.compile.Definitions.Declared;
import org.minicaml.engine.compile.Definitions.Entry;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Job;
import org.minicaml.engine.run.Session;
import org.minicaml.engine.run.Slot;
import org.minicaml.engine.run.Store;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.value.ConversionException;
import org.minicaml.engine.value.Exporter;
import org.minicaml.engine.value.Importer;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/** The job of running a script: its inputs go in, and its result and definitions come out. */
public class ScriptRun implements Job {
  final Unit unit;
  final OpenTypes types;
  private final @Nullable ScopeOwner scope;
  private final Conditions conditions;
  private final Unit.Given inputs;
  private List<Slot> slots;
  private long nanosSpent;

  /** Takes the values of the inputs, and the definitions that the unit was found to fit. */
  ScriptRun(
      Unit unit,
      Unit.Given inputs,
      @Nullable ScopeOwner scope,
      Definitions definitions,
      Conditions conditions) {
    this.unit = unit;
    this.inputs = inputs;
    this.scope = scope;
    this.conditions = conditions;
    this.slots = unit.slots(definitions);
    this.types = OpenTypes.withOpaque(definitions.opaque());
  }

  /** Returns the result if the script can give it without a session, and else null. */
  final @Nullable Object sprint() {
    return unit.sprint(inputs, conditions);
  }

  @Override
  public @Nullable Store store() {
    return scope == null || (slots.isEmpty() && !isExclusive()) ? null : scope.scope().store();
  }

  @Override
  public List<Slot> slots() {
    return slots;
  }

  @Override
  public boolean isExclusive() {
    return !unit.definitions.isEmpty() || !unit.script.settled().isEmpty() || unit.handlesAbstract;
  }

  @Override
  public boolean isCurrent() {
    if (scope != null && isExclusive()) {
      // It may have waited for the scope, and must build on what is there now.
      Definitions now = scope.definitions();
      if (!unit.standsAlone() && !unit.fits(now)) {
        return false;
      }
      slots = unit.slots(now);
    }
    for (Slot slot : slots) {
      if (slot.isReleased()) {
        return false;
      }
    }
    return true;
  }

  final void spend(long nanos) {
    nanosSpent += nanos;
  }

  @Override
  public long nanosSpent() {
    return nanosSpent;
  }

  @Override
  public Span span() {
    return unit.span;
  }

  @Override
  public int prepare(Session session) throws MiniCamlException {
    for (Object variable : unit.openInDefinitions) {
      types.makeOpaque(variable);
    }
    Values values = session.values();
    int main = values.push(session.link(unit.program));
    // First, because a getter of an input could replace a definition.
    for (int i = 0; i < slots.size(); i++) {
      values.push(session.read(slots.get(i)));
    }
    pushInputs(session);
    int given = unit.inputs.size();
    int count = given + slots.size();
    long block = count == 0 ? Layout.UNIT : values.newBlock(0, count, false);
    for (int i = 0; i < count; i++) {
      values.setField(block, i, values.root(main + 1 + (i < given ? i + slots.size() : i - given)));
    }
    values.popTo(main + 1);
    values.push(block);
    if (scope != null && !unit.script.settled().isEmpty()) {
      scope.scope().settle(unit.script.settled());
    }
    return 1;
  }

  final void pushInputs(Session session) throws MiniCamlException {
    try {
      new Importer(session, types).pushAll(unit.inputs, inputs.values());
    } catch (ConversionException e) {
      throw unit.misfit(e, inputs.source());
    }
  }

  @Override
  public @Nullable Object finish(Session session, long result) {
    Values values = session.values();
    if (unit.definitions.isEmpty()) {
      return deliver(session, unit.key.persistent() ? values.field(result, 0) : result, List.of());
    }
    int block = values.push(result);
    List<Entry> entries = new ArrayList<>();
    boolean defined = false;
    try {
      for (Declared declared : unit.definitions) {
        long value = values.field(values.root(block), entries.size() + 1);
        Slot slot = declared.definition().hasSlot() ? session.pin(value) : null;
        entries.add(new Entry(declared, slot, conditions));
      }
      Object delivered = deliver(session, values.field(values.root(block), 0), entries);
      Objects.requireNonNull(scope).scope().define(entries);
      defined = true;
      return delivered;
    } finally {
      for (Entry entry : defined ? List.<Entry>of() : entries) {
        if (entry.slot() != null) {
          entry.slot().release();
        }
      }
    }
  }

  /** Makes the evaluation's result. If this fails, the script defines nothing. */
  @Nullable Object deliver(Session session, long value, List<Entry> entries) {
    Shape shape = unit.result;
    return new Exporter(session, types).convert(value, shape, unit.target);
  }

  @Override
  public boolean mayExit() {
    return unit.target.kind() == JavaType.Kind.ANY || unit.target.kind() == JavaType.Kind.VOID;
  }

  @Override
  public boolean isMetered() {
    return true;
  }
}
