/** Conversions between Java values and a script's. */
@NullMarked
package org.minicaml.engine.value;

import org.jspecify.annotations.NullMarked;
