/** The smallest useful host: one rule, a few orders, and the meters. */
@NullMarked
package org.minicaml.examples.pricing;

import org.jspecify.annotations.NullMarked;
