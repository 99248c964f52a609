/** The defunctionalized machine, and the driver that moves a script between the tiers. */
@NullMarked
package org.minicaml.runtime.machine;

import org.jspecify.annotations.NullMarked;
