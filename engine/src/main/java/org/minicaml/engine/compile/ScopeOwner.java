package org.minicaml.engine.compile;

/** Has a scope, or makes one on demand: most bindings never see a definition. */
public interface ScopeOwner {
  Definitions definitions();

  Scope scope();
}
