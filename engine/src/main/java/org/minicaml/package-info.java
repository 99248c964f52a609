/**
 * Runs scripts in MiniCaml, a sandboxed subset of OCaml.
 *
 * <p>A host that speaks {@code javax.script} needs nothing from here: it finds the engine by the
 * name {@code minicaml}. Any other starts at {@link org.minicaml.MiniCaml#builder()}.
 */
@NullMarked
package org.minicaml;

import org.jspecify.annotations.NullMarked;
