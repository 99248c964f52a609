/** Register allocation. It knows nothing of any processor. */
@NullMarked
package org.minicaml.jit.allocation;

import org.jspecify.annotations.NullMarked;
