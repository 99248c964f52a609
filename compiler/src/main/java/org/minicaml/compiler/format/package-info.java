/** The syntax of {@code Printf}'s format strings, shared by the type checker and the translator. */
@NullMarked
package org.minicaml.compiler.format;

import org.jspecify.annotations.NullMarked;
