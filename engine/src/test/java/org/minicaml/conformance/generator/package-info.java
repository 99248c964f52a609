/**
 * Makes well-typed programs from seeds, and shrinks those that show a fault. Expressions are grown
 * from the type they must have, after Pałka, Claessen, Russo and Hughes (2011).
 */
@NullMarked
package org.minicaml.conformance.generator;

import org.jspecify.annotations.NullMarked;
