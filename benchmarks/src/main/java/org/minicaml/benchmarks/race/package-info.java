/** Times whole programs, each engine in a process of its own. */
@NullMarked
package org.minicaml.benchmarks.race;

import org.jspecify.annotations.NullMarked;
