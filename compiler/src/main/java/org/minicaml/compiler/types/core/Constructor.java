package org.minicaml.compiler.types.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constructor of a variant type, or an exception.
 *
 * @param owner its type, in whose parameters the arguments are written; {@code exn} for an
 *     exception
 * @param tag its number among the owner's constant constructors, or among the others
 * @param arguments for a constructor with an inline record, the one type of that record
 */
public record Constructor(String name, TypeConstructor owner, int tag, List<Type> arguments) {
  public Constructor {
    arguments = List.copyOf(arguments);
  }

  /** Returns this constructor for a copy of its type. */
  public Constructor withArguments(TypeConstructor copy, List<Type> copied) {
    return new Constructor(name, copy, tag, copied);
  }

  public boolean isException() {
    return owner == Predefined.EXN;
  }

  /**
   * Returns the type of the inline record, if there is one. The record is no object of its own: its
   * fields stand where the constructor's arguments would, and a variable bound to it holds the
   * constructed value.
   */
  public @Nullable TypeConstructor inlineRecord() {
    return arguments.size() == 1
            && arguments.get(0) instanceof Type.Named named
            && named.constructor().origin() == TypeConstructor.Origin.INLINE_RECORD
        ? named.constructor()
        : null;
  }

  @Override
  public String toString() {
    return name;
  }
}
