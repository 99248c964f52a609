/** The primitives that are written in Java, which the library names in its externals. */
@NullMarked
package org.minicaml.runtime.builtin;

import org.jspecify.annotations.NullMarked;
