package org.minicaml.engine.value;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;

/**
 * Lets a group of Java values decide the open types that they go in at. A later value may change
 * the mind of an earlier one: after 1 has made a variable int, 2.5 makes it float. The whole group
 * must then be converted again.
 */
final class Decisions {
  private final Bridge bridge;
  private final OpenTypes types;

  /** The variables that this group decided first. No value of another group depends on them. */
  private final Set<Object> ours = new HashSet<>();

  private boolean changed;
  private boolean repeated;

  Decisions(Bridge bridge, OpenTypes types) {
    this.bridge = bridge;
    this.types = types;
  }

  /** Ends a pass over the group, and returns whether another is needed. */
  boolean needAnotherPass() {
    boolean needed = changed;
    changed = false;
    repeated = true;
    return needed;
  }

  /** Returns the type that a variable stands for, once it holds this value too. */
  Shape admit(Shape variable, @Nullable Object value) {
    boolean mayChange = ours.contains(variable.identity());
    if (!mayChange && types.resolve(variable) == Shape.OPAQUE) {
      return Shape.OPAQUE;
    }
    Shape guessed = Guess.of(value, bridge);
    while (true) {
      Shape known = types.resolve(variable);
      boolean first = known == variable;
      Shape joined = first ? guessed : Guess.join(known, guessed);
      boolean widens = !first && joined != null && !Guess.keepsValues(known, joined);
      if (joined == null || (widens && !mayChange)) {
        throw new ConversionException(
            "is " + Scalars.describe(value) + ", but it must agree with a value that is " + known,
            "The script gives both the same type.");
      }
      if (joined == known || types.decide(variable, known, joined)) {
        if (first) {
          ours.add(variable.identity());
        }
        changed |= widens;
        return joined;
      }
    }
  }

  /** Returns whether a value that a script gave out may come back at a type. */
  boolean admitsBack(Shape wanted, ScriptValue value) {
    SameType comparison = new SameType(types, value.types(), repeated);
    boolean same = comparison.same(wanted, value.shape());
    changed |= comparison.isPostponed();
    return same;
  }
}
