package org.minicaml.compiler.anf;

import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.runtime.program.Rep;

/** What is known of the bits in a variable. */
public enum Sort {
  /** Any value. */
  ANY(Rep.VALUE),
  /** Any value but a boxed float. */
  NOT_FLOAT(Rep.VALUE),
  BOXED_FLOAT(Rep.VALUE),
  /** A tagged integer. */
  INT(Rep.WORD),
  /** A raw word, which is no value and must not be put in a scanned object. */
  WORD(Rep.WORD),
  /** An unboxed float, likewise. */
  FLOAT(Rep.FLOAT);

  private final Rep rep;

  Sort(Rep rep) {
    this.rep = rep;
  }

  public static Sort of(ValueKind kind) {
    return switch (kind) {
      case ANY -> ANY;
      case INT -> INT;
      case FLOAT -> BOXED_FLOAT;
      case NOT_FLOAT -> NOT_FLOAT;
    };
  }

  public Rep rep() {
    return rep;
  }

  public boolean isValue() {
    return this != WORD && this != FLOAT;
  }
}
