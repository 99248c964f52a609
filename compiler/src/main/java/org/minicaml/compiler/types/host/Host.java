package org.minicaml.compiler.types.host;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.Namespace;

/**
 * What surrounds a script. The checker asks only about names that the script uses, so a host that
 * records the questions and its answers has the key under which to cache the result.
 */
public interface Host {
  /** A host with nothing in it, under which every free variable is an input. */
  Host OPEN = new Host() {};

  /** A host with nothing in it, under which a free variable is an error. */
  Host CLOSED =
      new Host() {
        @Override
        public boolean allowsUndeclaredInputs() {
          return false;
        }
      };

  /** Returns whether a free variable that is not declared is an input, or else an error. */
  default boolean allowsUndeclaredInputs() {
    return true;
  }

  /** Returns the declared inputs, which hide earlier definitions and the library. */
  default Map<String, HostType> declaredInputs() {
    return Map.of();
  }

  /**
   * Returns the type of an undeclared input, if the host knows it from a value. It hides nothing.
   */
  default HostType inputType(String name) {
    return HostType.ANY;
  }

  default HostType resultType() {
    return HostType.ANY;
  }

  /** Returns the functions of a host module, which hides the library's module of that name. */
  default @Nullable Map<String, HostType> module(String name) {
    return null;
  }

  /** Returns the latest definition of a name by an earlier script. It hides the library. */
  default @Nullable Definition definition(Namespace namespace, String name) {
    return null;
  }

  /** Returns what an earlier script has settled a weak type to be. */
  default @Nullable Type settled(TypeConstructor weak) {
    return null;
  }

  /** Returns names for spelling suggestions. It is asked only on the way to an error. */
  default Collection<String> names(Namespace namespace) {
    return List.of();
  }

  /** Returns whether the host has a value of this name. It is asked only on the way to an error. */
  default boolean binds(String name) {
    return false;
  }
}
