/** The Micrometer meters. */
@NullMarked
package org.minicaml.engine.meter;

import org.jspecify.annotations.NullMarked;
