/** The passes from CPS to a program: optimisation, closure conversion and lowering. */
@NullMarked
package org.minicaml.compiler.passes;

import org.jspecify.annotations.NullMarked;
