/** The settings of an engine, and how system properties and flags spell them. */
@NullMarked
package org.minicaml.engine.settings;

import org.jspecify.annotations.NullMarked;
