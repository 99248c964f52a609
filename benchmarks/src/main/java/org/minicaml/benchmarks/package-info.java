/** Measures MiniCaml against its peers, and against itself on larger problems. */
@NullMarked
package org.minicaml.benchmarks;

import org.jspecify.annotations.NullMarked;
