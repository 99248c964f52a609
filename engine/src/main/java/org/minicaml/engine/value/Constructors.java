package org.minicaml.engine.value;

import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Part;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/** Finds the constructor that made a value. */
final class Constructors {
  private Constructors() {}

  /** Notes a search among the constructors of a type, which may have thousands. */
  static void pace(Values values, Shape variant) {
    values.pace((long) Layout.WORD * variant.parts().size());
  }

  static Part of(Values values, long value, Shape variant) {
    boolean constant = !Layout.isReference(value);
    long index;
    if (constant) {
      index = Layout.toInt(value);
    } else if (variant.kind() == Shape.Kind.POLYMORPHIC_VARIANT) {
      index = Layout.toInt(values.field(value, 0));
    } else {
      index = values.tag(value);
    }
    pace(values, variant);
    for (Part constructor : variant.parts()) {
      if (constructor.index() == index && constructor.shape().parts().isEmpty() == constant) {
        return constructor;
      }
    }
    throw new ConversionException("has a constructor that " + variant + " does not list");
  }
}
