/** The {@code minicaml} command. */
@NullMarked
package org.minicaml.cli;

import org.jspecify.annotations.NullMarked;
