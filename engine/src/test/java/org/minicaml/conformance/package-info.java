/** Runs scripts in every way there is, and checks that the ways agree with what is expected. */
@NullMarked
package org.minicaml.conformance;

import org.jspecify.annotations.NullMarked;
