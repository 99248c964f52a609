/** The native tier, as the engine sees it. */
@NullMarked
package org.minicaml.jit;

import org.jspecify.annotations.NullMarked;
