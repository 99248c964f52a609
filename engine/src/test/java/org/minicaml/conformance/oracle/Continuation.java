package org.minicaml.conformance.oracle;

/** The rest of the computation up to the nearest reset, waiting for a result or an exception. */
@FunctionalInterface
interface Continuation {
  Step resume(Value value);
}
