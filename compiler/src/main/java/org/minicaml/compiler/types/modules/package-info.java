/** The types of modules: signatures, functors, and how one matches another. */
@NullMarked
package org.minicaml.compiler.types.modules;

import org.jspecify.annotations.NullMarked;
