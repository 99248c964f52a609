/** What every part of the runtime shares. */
@NullMarked
package org.minicaml.runtime;

import org.jspecify.annotations.NullMarked;
