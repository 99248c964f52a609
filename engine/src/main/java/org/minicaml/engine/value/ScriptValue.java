package org.minicaml.engine.value;

import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;

/** A value of an abstract type. Java can only hand it back to the scope that it came from. */
public interface ScriptValue {
  Shape shape();

  OpenTypes types();
}
