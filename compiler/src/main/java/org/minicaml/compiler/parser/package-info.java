/**
 * Source text to syntax tree, by recursive descent. {@link org.minicaml.compiler.parser.Parser} is
 * the way in.
 */
@NullMarked
package org.minicaml.compiler.parser;

import org.jspecify.annotations.NullMarked;
