/** Arenas, the heap inside one, and its collector. */
@NullMarked
package org.minicaml.runtime.heap;

import org.jspecify.annotations.NullMarked;
