/** The encoding of x86-64 instructions. It knows nothing of MiniCaml. */
@NullMarked
package org.minicaml.jit.x86;

import org.jspecify.annotations.NullMarked;
