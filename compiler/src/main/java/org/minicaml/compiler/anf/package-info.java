/** A-normal form, and the atoms and operations that it shares with CPS. */
@NullMarked
package org.minicaml.compiler.anf;

import org.jspecify.annotations.NullMarked;
