/** Finds the library's modules and loads as little of them as each script needs. */
@NullMarked
package org.minicaml.compiler.library;

import org.jspecify.annotations.NullMarked;
