package org.minicaml.engine.value;

import java.util.OptionalLong;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.runtime.heap.Values;

/** What a conversion needs of the evaluation that it is part of. */
public interface Bridge {
  Values values();

  Access access();

  /** Returns whether Java's values stand for JSON that a person wrote, or will read. */
  boolean speaksJson();

  /** Charges for work, and ends the evaluation if that passes a limit. */
  void charge(long fuel);

  /** Says that the host's own code may run, in a getter or a collection, and may call scripts. */
  void beginReading();

  void endReading();

  /** Makes a closure that calls the host. */
  long newFunction(Callee callee);

  /** Keeps a closure alive for Java, and returns it as an object of the target type. */
  Object exportFunction(long closure, Shape shape, OpenTypes types, JavaType target);

  /** Keeps alive a value that has no Java form. */
  ScriptValue exportAbstract(long value, Shape shape, OpenTypes types);

  /** Returns a value that was exported, or nothing if it lives in another heap. */
  OptionalLong importAbstract(ScriptValue value);
}
