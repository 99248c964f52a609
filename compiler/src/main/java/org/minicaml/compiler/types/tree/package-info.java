/** The typed tree, in which every name is resolved and labels and opens are gone. */
@NullMarked
package org.minicaml.compiler.types.tree;

import org.jspecify.annotations.NullMarked;
