/** Long runs that watch memory: many engines, many scripts, many threads, many waits. */
@NullMarked
package org.minicaml.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
