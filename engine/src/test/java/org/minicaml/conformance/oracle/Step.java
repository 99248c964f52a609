package org.minicaml.conformance.oracle;

/** Work put off until the Java stack has unwound, since Java has no tail calls. */
@FunctionalInterface
interface Step {
  Step take();
}
