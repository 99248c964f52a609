/** The implementation of {@code javax.script}. */
@NullMarked
package org.minicaml.engine.jsr223;

import org.jspecify.annotations.NullMarked;
