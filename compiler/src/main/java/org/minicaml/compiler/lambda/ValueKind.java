package org.minicaml.compiler.lambda;

/** What its type says about a value's representation. Unboxing and barriers depend on it. */
public enum ValueKind {
  /** Nothing is known: a type variable or an abstract type. Always correct. */
  ANY,
  /** Never a reference: int, char, bool, unit, or a variant of constant constructors only. */
  INT,
  /** A float. */
  FLOAT,
  /** Anything but a float. */
  NOT_FLOAT
}
