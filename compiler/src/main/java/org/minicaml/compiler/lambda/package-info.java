/** Lambda terms, which the front end makes and the middle end takes. */
@NullMarked
package org.minicaml.compiler.lambda;

import org.jspecify.annotations.NullMarked;
