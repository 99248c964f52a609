/** What scripts may reach of Java: types, members, functions and modules. */
@NullMarked
package org.minicaml.engine.host;

import org.jspecify.annotations.NullMarked;
