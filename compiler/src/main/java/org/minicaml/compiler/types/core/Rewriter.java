package org.minicaml.compiler.types.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Copies types with some constructors replaced. It shares what does not change, variables included.
 */
public abstract class Rewriter {
  private final Effort effort;
  private final Map<Type, Type> copies = new HashMap<>();

  protected Rewriter(Effort effort) {
    this.effort = effort;
  }

  /** Returns whether applications of a constructor are replaced. */
  protected abstract boolean replaces(TypeConstructor constructor);

  /** Returns what replaces an application, given its arguments rewritten. */
  protected abstract Type replace(TypeConstructor constructor, List<Type> arguments);

  public final Type type(Type type) {
    return rewrite(type, 0);
  }

  public final List<Type> types(List<Type> types) {
    return rewrite(types, 0);
  }

  private List<Type> rewrite(List<Type> types, int depth) {
    List<Type> rewritten = new ArrayList<>(types.size());
    for (Type type : types) {
      rewritten.add(rewrite(type, depth));
    }
    return rewritten;
  }

  private Type rewrite(Type unresolved, int depth) {
    Type type = unresolved.resolve();
    Type known = type instanceof Type.Variable ? type : copies.get(type);
    if (known != null) {
      return known;
    }
    effort.allocate(1);
    int inner = TooComplex.deeper(depth);
    Type copy =
        type instanceof Type.Variants variants
            ? variants(variants, inner)
            : rebuild(type, rewrite(type.parts(), inner));
    copies.put(type, copy);
    return copy;
  }

  private Type rebuild(Type type, List<Type> parts) {
    if (type instanceof Type.Named named && replaces(named.constructor())) {
      return replace(named.constructor(), parts);
    }
    boolean changed = false;
    List<Type> old = type.parts();
    for (int i = 0; i < parts.size(); i++) {
      changed |= parts.get(i) != old.get(i).resolve();
    }
    if (!changed) {
      return type;
    }
    if (type instanceof Type.Arrow arrow) {
      return new Type.Arrow(arrow.label(), parts.get(0), parts.get(1));
    }
    return type instanceof Type.Named named
        ? new Type.Named(named.constructor(), parts)
        : new Type.Tuple(parts);
  }

  /**
   * A variant type is also a variable, so it must stay itself unless something inside it changes.
   */
  private Type variants(Type.Variants original, int depth) {
    if (!changes(original, new HashSet<>(), depth)) {
      return original;
    }
    Type.Variants copy = new Type.Variants(original.level, new TreeMap<>(), original.closed);
    copies.put(original, copy);
    effort.allocate(original.tags.size());
    for (Map.Entry<String, Tag> entry : original.tags.entrySet()) {
      Tag tag = entry.getValue();
      List<Type> arguments = rewrite(tag.arguments(), depth);
      copy.tags.put(entry.getKey(), new Tag(tag.present(), tag.constant(), arguments));
      copy.level = Type.highestLevel(arguments, copy.level);
    }
    return copy;
  }

  private boolean changes(Type unresolved, Set<Type> seen, int depth) {
    Type type = unresolved.resolve();
    effort.step();
    if (!seen.add(type)) {
      return false;
    }
    if (type instanceof Type.Named named && replaces(named.constructor())) {
      return true;
    }
    for (Type part : type.parts()) {
      if (changes(part, seen, TooComplex.deeper(depth))) {
        return true;
      }
    }
    return false;
  }
}
