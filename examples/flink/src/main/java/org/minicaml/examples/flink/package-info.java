/** A script as an operator of a stream job. */
@NullMarked
package org.minicaml.examples.flink;

import org.jspecify.annotations.NullMarked;
