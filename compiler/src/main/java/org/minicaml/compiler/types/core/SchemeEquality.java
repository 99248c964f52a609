package org.minicaml.compiler.types.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares finished type schemes as they are written, up to the names of their variables. */
public final class SchemeEquality {
  private final Map<Type, Type> forward = new HashMap<>();
  private final Map<Type, Type> backward = new HashMap<>();

  private SchemeEquality() {}

  /**
   * Returns true only if the schemes are the same; it may miss that when they share differently.
   */
  public static boolean identical(Type first, Type second) {
    return first == second || new SchemeEquality().same(first, second, 0);
  }

  /** Returns true only if two types are written alike, with the very same variables. */
  static boolean identicalConstants(Type first, Type second) {
    SchemeEquality equality = new SchemeEquality();
    if (!equality.same(first, second, 0)) {
      return false;
    }
    for (Map.Entry<Type, Type> pair : equality.forward.entrySet()) {
      boolean variable =
          pair.getKey() instanceof Type.Variable || pair.getKey() instanceof Type.Variants;
      if (variable && pair.getKey() != pair.getValue()) {
        return false;
      }
    }
    return true;
  }

  private boolean same(Type first, Type second, int depth) {
    Type left = first.resolve();
    Type right = second.resolve();
    if (left.kind() != right.kind()
        || depth > TooComplex.MAX_TYPE_DEPTH
        || !sameHead(left, right)) {
      return false;
    }
    if (left instanceof Type.Named && left.parts().isEmpty()) {
      return true;
    }
    if (forward.containsKey(left) || backward.containsKey(right)) {
      return forward.get(left) == right;
    }
    forward.put(left, right);
    backward.put(right, left);
    List<Type> lefts = left.parts();
    List<Type> rights = right.parts();
    for (int i = 0; i < lefts.size(); i++) {
      if (!same(lefts.get(i), rights.get(i), depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameHead(Type left, Type right) {
    return switch (left.kind()) {
      case VARIABLE -> true;
      case ARROW -> ((Type.Arrow) left).label().equals(((Type.Arrow) right).label());
      case TUPLE -> left.parts().size() == right.parts().size();
      case NAMED -> ((Type.Named) left).constructor() == ((Type.Named) right).constructor();
      case VARIANTS -> sameTags((Type.Variants) left, (Type.Variants) right);
    };
  }

  private static boolean sameTags(Type.Variants left, Type.Variants right) {
    if (left.closed != right.closed || left.tags.size() != right.tags.size()) {
      return false;
    }
    for (Map.Entry<String, Tag> entry : left.tags.entrySet()) {
      Tag mine = entry.getValue();
      Tag theirs = right.tags.get(entry.getKey());
      if (theirs == null
          || mine.present() != theirs.present()
          || mine.constant() != theirs.constant()
          || mine.arguments().size() != theirs.arguments().size()) {
        return false;
      }
    }
    return true;
  }
}
