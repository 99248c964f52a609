/** The implementation of the builder API. */
@NullMarked
package org.minicaml.engine.api;

import org.jspecify.annotations.NullMarked;
