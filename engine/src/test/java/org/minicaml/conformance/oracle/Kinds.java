package org.minicaml.conformance.oracle;

import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.runtime.program.Layout;

/** Holds the front end to what it says of representations, which the optimiser takes on trust. */
final class Kinds {
  private Kinds() {}

  static Value checked(Value value, ValueKind kind, Object subject) {
    boolean holds =
        switch (kind) {
          case ANY -> true;
          case INT -> value instanceof Value.Int;
          case FLOAT -> isFloat(value);
          case NOT_FLOAT -> !isFloat(value);
        };
    if (!holds) {
      String found = value instanceof Value.Int ? "an integer" : "an object of tag " + value.tag();
      throw new IllegalStateException(subject + " is said to be " + kind + " but is " + found);
    }
    return value;
  }

  static boolean isFloat(Value value) {
    return value instanceof Value.Words && value.tag() == Layout.FLOAT;
  }
}
