/**
 * Typed trees to lambda terms.
 *
 * <p>Modules exist only here. The language has no first-class or recursive modules, so each name is
 * resolved to a variable while compiling, and a functor is expanded where it is applied.
 */
@NullMarked
package org.minicaml.compiler.translate;

import org.jspecify.annotations.NullMarked;
