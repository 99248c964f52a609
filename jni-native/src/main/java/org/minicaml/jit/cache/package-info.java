/** Executable memory: the shim, and the bounded cache of compiled programs. */
@NullMarked
package org.minicaml.jit.cache;

import org.jspecify.annotations.NullMarked;
