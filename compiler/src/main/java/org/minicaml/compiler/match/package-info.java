/** Compiles pattern matching to tests and jumps, and finds missing and unused cases. */
@NullMarked
package org.minicaml.compiler.match;

import org.jspecify.annotations.NullMarked;
