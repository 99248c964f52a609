/** Evaluations: the machine's driver, calls to and from the host, and values that last. */
@NullMarked
package org.minicaml.engine.run;

import org.jspecify.annotations.NullMarked;
