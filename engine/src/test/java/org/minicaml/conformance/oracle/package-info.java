/**
 * A definitional interpreter of lambda terms. It shares the front end and the builtins with the
 * product and nothing else, so it judges every later pass, the collector and both tiers.
 */
@NullMarked
package org.minicaml.conformance.oracle;

import org.jspecify.annotations.NullMarked;
