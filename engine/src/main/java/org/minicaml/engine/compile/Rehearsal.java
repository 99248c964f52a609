package org.minicaml.engine.compile;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.compiler.types.host.HostType;
import org.minicaml.engine.host.HostTypes;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Session;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Part;
import org.minicaml.runtime.program.Layout;

/**
 * Converts a script's inputs and runs nothing, to learn what Java values make of open types. After
 * {@code let y = x}, later scripts need the type of {@code y}, and only the value of {@code x} has
 * it.
 */
final class Rehearsal extends ScriptRun {
  private final Map<String, HostType> decided = new HashMap<>();

  Rehearsal(
      Unit unit,
      Unit.Given inputs,
      @Nullable ScopeOwner scope,
      Definitions definitions,
      Conditions conditions) {
    super(unit, inputs, scope, definitions, conditions);
  }

  /** Returns the types of the inputs that the definitions depend on. */
  Map<String, HostType> decided() {
    return decided;
  }

  @Override
  public int prepare(Session session) throws MiniCamlException {
    pushInputs(session);
    session.values().push(Layout.UNIT);
    return NO_CALL;
  }

  @Override
  public @Nullable Object finish(Session session, long result) {
    for (Part input : unit.inputs) {
      for (Shape part : input.shape().reachable()) {
        if (unit.openInDefinitions.contains(part.identity()) && types.resolve(part) != part) {
          decided.put(input.name(), HostTypes.decided(input.shape(), types));
          break;
        }
      }
    }
    return null;
  }

  @Override
  public boolean isMetered() {
    return false;
  }
}
