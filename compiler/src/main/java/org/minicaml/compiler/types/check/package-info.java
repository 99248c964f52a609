/** Type inference: the walk that turns a syntax tree into a typed tree. */
@NullMarked
package org.minicaml.compiler.types.check;

import org.jspecify.annotations.NullMarked;
