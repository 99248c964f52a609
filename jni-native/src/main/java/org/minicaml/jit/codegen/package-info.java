/** The choice of x86-64 instructions for a program. */
@NullMarked
package org.minicaml.jit.codegen;

import org.jspecify.annotations.NullMarked;
