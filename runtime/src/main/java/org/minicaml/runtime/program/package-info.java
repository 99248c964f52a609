/** The program format that both tiers run, with its frames and its fuel. */
@NullMarked
package org.minicaml.runtime.program;

import org.jspecify.annotations.NullMarked;
