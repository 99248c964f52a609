/** The compiler's entry points, and the order of its stages. */
@NullMarked
package org.minicaml.compiler;

import org.jspecify.annotations.NullMarked;
