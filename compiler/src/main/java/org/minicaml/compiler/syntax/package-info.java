/** The syntax tree, and the lexer and parser that build it from source text. */
@NullMarked
package org.minicaml.compiler.syntax;

import org.jspecify.annotations.NullMarked;
