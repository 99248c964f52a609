/**
 * The builtins of the Regex module. They are here, beside the library's sources, because they need
 * RE2/J and the runtime has no dependencies.
 */
@NullMarked
package org.minicaml.compiler.regex;

import org.jspecify.annotations.NullMarked;
