/** What the command line needs beyond the public API. Exported to it alone. */
@NullMarked
package org.minicaml.engine.tool;

import org.jspecify.annotations.NullMarked;
