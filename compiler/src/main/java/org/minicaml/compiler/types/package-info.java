/** The type checker's entry points: a syntax tree goes in, a typed tree comes out. */
@NullMarked
package org.minicaml.compiler.types;

import org.jspecify.annotations.NullMarked;
