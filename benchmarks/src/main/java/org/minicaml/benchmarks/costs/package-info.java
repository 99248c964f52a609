/** The cost of one small rule: to evaluate it, to compile it, and to start an engine for it. */
@NullMarked
package org.minicaml.benchmarks.costs;

import org.jspecify.annotations.NullMarked;
