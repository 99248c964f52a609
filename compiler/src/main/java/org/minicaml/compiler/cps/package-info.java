/** Continuation-passing style, with second-class continuations. */
@NullMarked
package org.minicaml.compiler.cps;

import org.jspecify.annotations.NullMarked;
