/** Types and their declarations, with unification, generalisation and printing. */
@NullMarked
package org.minicaml.compiler.types.core;

import org.jspecify.annotations.NullMarked;
