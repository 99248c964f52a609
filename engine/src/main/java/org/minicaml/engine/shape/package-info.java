/** Types as conversions need them: what a value looks like in the heap. */
@NullMarked
package org.minicaml.engine.shape;

import org.jspecify.annotations.NullMarked;
