package org.minicaml.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What an expression may use.
 *
 * @param answer the answer type of the nearest reset, or null where nothing may shift
 */
record Scope(List<Name> names, @Nullable Type answer) {
  static final Scope EMPTY = new Scope(List.of(), null);

  /** A variable, or a path to one. */
  record Name(String text, Type type) {
    Code use() {
      return Code.atom(type, text);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  Scope with(Name... added) {
    return with(List.of(added));
  }

  Scope with(List<Name> added) {
    List<Name> all = new ArrayList<>(names);
    all.addAll(added);
    return new Scope(all, answer);
  }

  List<Name> where(Predicate<Type> test) {
    return names.stream().filter(name -> test.test(name.type())).toList();
  }

  /** Changes the answer type, and so hides the functions that may shift at the old one. */
  Scope answering(@Nullable Type other) {
    return new Scope(where(Type::isData), other);
  }
}
