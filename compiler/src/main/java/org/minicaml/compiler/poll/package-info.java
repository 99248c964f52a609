/** Lets a compilation be stopped in the middle of any stage. */
@NullMarked
package org.minicaml.compiler.poll;

import org.jspecify.annotations.NullMarked;
