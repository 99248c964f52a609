/** Compiled scripts, their cache, and the scopes that hold definitions. */
@NullMarked
package org.minicaml.engine.compile;

import org.jspecify.annotations.NullMarked;
