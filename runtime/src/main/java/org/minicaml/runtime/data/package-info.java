/** The Java side of the Decimal, Text and Time modules: their builtins and their values' layout. */
@NullMarked
package org.minicaml.runtime.data;

import org.jspecify.annotations.NullMarked;
