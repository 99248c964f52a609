package org.minicaml.compiler.types.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.core.Effort;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;

/**
 * Refuses abbreviations that would expand for ever. Only a polymorphic variant may contain itself.
 */
final class AbbreviationCycles {
  private final Map<TypeConstructor, Type> group;
  private final Effort effort;
  private final Set<TypeConstructor> entered = new HashSet<>();
  private final Set<TypeConstructor> finished = new HashSet<>();
  private final Set<Type> acyclic = new HashSet<>();

  /** Makes a check of the manifests of one group, which are not yet given to their types. */
  AbbreviationCycles(Map<TypeConstructor, Type> group, Effort effort) {
    this.group = group;
    this.effort = effort;
  }

  void check(TypeConstructor type, Span span) {
    Type manifest = group.get(type);
    if (manifest == null) {
      return;
    }
    if (isCyclic(type, 0)) {
      throw new CompileException(
          span,
          "The type abbreviation " + type.name() + " is cyclic",
          "A type can contain itself only through a constructor or a record field.",
          "To refer to an earlier type of this name, write: type nonrec " + type.name());
    }
    if (!isRegular(type, manifest, new HashSet<>(), 0)) {
      throw new CompileException(
          span,
          "The type abbreviation "
              + type.name()
              + " contains itself with other arguments than its parameters");
    }
  }

  private boolean isCyclic(TypeConstructor type, int depth) {
    Type manifest = group.get(type);
    if (manifest == null || finished.contains(type)) {
      return false;
    }
    if (!entered.add(type) || isCyclic(manifest, depth)) {
      return true;
    }
    finished.add(type);
    return false;
  }

  private boolean isCyclic(Type written, int depth) {
    if (acyclic.contains(written.resolve())) {
      return false;
    }
    effort.step();
    Type type = written.head(effort);
    int inner = TooComplex.deeper(depth);
    if (type instanceof Type.Named named && isCyclic(named.constructor(), inner)) {
      return true;
    }
    // An earlier abbreviation can lead back to the group only through its arguments.
    boolean closed = written.resolve() instanceof Type.Named earlier && earlier.parts().isEmpty();
    for (Type part : closed || type instanceof Type.Variants ? List.<Type>of() : type.parts()) {
      if (isCyclic(part, inner)) {
        return true;
      }
    }
    acyclic.add(written.resolve());
    return false;
  }

  private boolean isRegular(TypeConstructor self, Type written, Set<Type> seen, int depth) {
    Type type = written.resolve();
    if (!seen.add(type)) {
      return true;
    }
    effort.step();
    if (type instanceof Type.Named named && named.constructor() == self) {
      return named.key().equals(self.generic().key());
    }
    for (Type part : type.parts()) {
      if (!isRegular(self, part, seen, TooComplex.deeper(depth))) {
        return false;
      }
    }
    return true;
  }
}
