package org.minicaml.compiler.types.tree;

import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.runtime.program.PredefinedException;

/** Where a value, an exception or a module is found at run time. */
public sealed interface Address {
  /** The forms. */
  enum Kind {
    LOCAL,
    UNIT,
    DOT,
    BUILT_IN
  }

  Kind kind();

  /** A variable. Inputs and earlier definitions are variables that are bound around the script. */
  record Local(Ident ident) implements Address {
    @Override
    public Kind kind() {
      return Kind.LOCAL;
    }
  }

  /** A module of the library. */
  record Unit(String name) implements Address {
    @Override
    public Kind kind() {
      return Kind.UNIT;
    }
  }

  /** A value, an exception or a module inside a module. */
  record Dot(Address module, Namespace namespace, String name) implements Address {
    @Override
    public Kind kind() {
      return Kind.DOT;
    }
  }

  /** An exception that the runtime knows. */
  record BuiltIn(PredefinedException exception) implements Address {
    @Override
    public Kind kind() {
      return Kind.BUILT_IN;
    }
  }
}
