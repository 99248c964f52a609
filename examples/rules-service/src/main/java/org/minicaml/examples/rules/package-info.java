/** A web service in which each tenant saves pricing rules and runs them under its own limits. */
@NullMarked
package org.minicaml.examples.rules;

import org.jspecify.annotations.NullMarked;
