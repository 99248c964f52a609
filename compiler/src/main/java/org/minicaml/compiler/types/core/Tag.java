package org.minicaml.compiler.types.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a polymorphic variant type says of one tag.
 *
 * <p>A tag that is present is constant or has one argument. One that is merely allowed collects all
 * that its uses ask of it, and these must agree only if it becomes present.
 */
public record Tag(boolean present, boolean constant, List<Type> arguments) {
  public Tag {
    arguments = List.copyOf(arguments);
  }

  public static Tag of(boolean present, @Nullable Type argument) {
    return new Tag(present, argument == null, argument == null ? List.of() : List.of(argument));
  }

  /** Returns the integer that stands for a tag at run time. It is OCaml's, so tags sort alike. */
  public static int hash(String name) {
    int hash = 0;
    for (int i = 0; i < name.length(); i++) {
      hash = 223 * hash + name.charAt(i);
    }
    return hash << 1 >> 1;
  }
}
