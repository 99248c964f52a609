package org.minicaml.engine.value;

import java.util.List;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Kind;
import org.minicaml.engine.shape.Shape.Part;

/** Checks that a value which a script gave out has the type at which it comes back. */
final class SameType {
  /** Bounds the work on large and cyclic types, which are then refused. */
  private static final int MAX_STEPS = 500;

  private final OpenTypes wantedTypes;
  private final OpenTypes givenTypes;
  private final boolean lastChance;
  private boolean postponed;
  private int steps;

  /** Unless this is the last chance, two open variables wait for a value that decides one. */
  SameType(OpenTypes wantedTypes, OpenTypes givenTypes, boolean lastChance) {
    this.wantedTypes = wantedTypes;
    this.givenTypes = givenTypes;
    this.lastChance = lastChance;
  }

  boolean isPostponed() {
    return postponed;
  }

  /** Compares two types, and lets each decide the other's open variables. */
  boolean same(Shape wantedShape, Shape givenShape) {
    Shape wanted = wantedTypes.resolve(wantedShape);
    Shape given = givenTypes.resolve(givenShape);
    if (++steps > MAX_STEPS) {
      return false;
    }
    if (wanted.kind() == Kind.VARIABLE && given.kind() == Kind.VARIABLE) {
      postponed = !lastChance;
      return postponed || (same(wanted, Shape.OPAQUE) && same(Shape.OPAQUE, given));
    }
    if (wanted.kind() == Kind.VARIABLE) {
      return !given.mentions(Kind.VARIABLE) && wantedTypes.decide(wanted, wanted, given);
    }
    if (given.kind() == Kind.VARIABLE) {
      return !wanted.mentions(Kind.VARIABLE) && givenTypes.decide(given, given, wanted);
    }
    if (wanted.kind() != given.kind()) {
      return false;
    }
    return switch (wanted.kind()) {
      case ABSTRACT, RECORD, FLOAT_RECORD, VARIANT ->
          wanted.identity().equals(given.identity()) && same(wanted.arguments(), given.arguments());
      case ENUM -> wanted.constants().equals(given.constants());
      default -> same(wanted.parts(), given.parts());
    };
  }

  private boolean same(List<Part> wanted, List<Part> given) {
    if (wanted.size() != given.size()) {
      return false;
    }
    for (int i = 0; i < wanted.size(); i++) {
      if (!wanted.get(i).name().equals(given.get(i).name())
          || !same(wanted.get(i).shape(), given.get(i).shape())) {
        return false;
      }
    }
    return true;
  }
}
