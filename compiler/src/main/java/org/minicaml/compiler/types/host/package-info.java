/** What the checker and a host tell each other about inputs, results and earlier definitions. */
@NullMarked
package org.minicaml.compiler.types.host;

import org.jspecify.annotations.NullMarked;
