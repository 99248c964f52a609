package org.minicaml.compiler.types.core;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Checks a coercion {@code (e :> t)}. Where a side is not known yet, the two are unified. */
public final class Subtyping {
  private final Unifier unifier;
  private final Effort effort;
  private final Set<List<Object>> assumed = new HashSet<>();

  private Subtyping(Unifier unifier, Effort effort) {
    this.unifier = unifier;
    this.effort = effort;
  }

  /** Makes {@code source} a subtype of {@code target}. */
  public static void coerce(Type source, Type target, Unifier unifier, Effort effort)
      throws Mismatch {
    new Subtyping(unifier, effort).coerce(source, target, 0);
  }

  private void coerce(Type source, Type target, int depth) throws Mismatch {
    effort.allocate(1);
    if (source.resolve() == target.resolve() || !assumed.add(List.of(key(source), key(target)))) {
      return;
    }
    int inner = TooComplex.deeper(depth);
    Type from = source.head(effort);
    Type to = target.head(effort);
    if (to instanceof Type.Variants wide && wide.closed && from instanceof Type.Variable variable) {
      Type.Variants narrow = new Type.Variants(variable.level, new TreeMap<>(), true);
      for (Map.Entry<String, Tag> tag : wide.tags.entrySet()) {
        narrow.tags.put(
            tag.getKey(),
            Tag.of(false, tag.getValue().constant() ? null : new Type.Variable(variable.level)));
      }
      unifier.unify(variable, narrow);
      unifyArguments(narrow, wide);
    } else if (from instanceof Type.Variants narrow
        && to instanceof Type.Variants wide
        && (narrow.closed || wide.closed)) {
      variants(narrow, wide, inner);
    } else if (Unifier.haveSameHead(from, to)) {
      parts(from, to, inner);
    } else if (from instanceof Type.Named named
        && named.constructor().manifest() != null
        && !(to instanceof Type.Variable)) {
      coerce(named.expand(), to, inner);
    } else {
      unifier.unify(source, target);
    }
  }

  private static Object key(Type type) {
    return type.resolve() instanceof Type.Named named ? named.key() : type.resolve();
  }

  private void parts(Type from, Type to, int depth) throws Mismatch {
    for (int i = 0; i < from.parts().size(); i++) {
      Variance variance = Variance.ofPart(from, i);
      if (variance == Variance.COVARIANT) {
        coerce(from.parts().get(i), to.parts().get(i), depth);
      } else if (variance == Variance.CONTRAVARIANT) {
        coerce(to.parts().get(i), from.parts().get(i), depth);
      } else if (variance == Variance.INVARIANT) {
        unifier.unify(from.parts().get(i), to.parts().get(i));
      }
    }
  }

  private void unifyArguments(Type.Variants narrow, Type.Variants wide) throws Mismatch {
    for (Map.Entry<String, Tag> tag : List.copyOf(narrow.tags.entrySet())) {
      for (Type argument : tag.getValue().arguments()) {
        for (Type wanted : requireNonNull(wide.tags.get(tag.getKey())).arguments()) {
          unifier.unify(argument, wanted);
        }
      }
    }
  }

  /** Bounds the source by the target's tags, and then gives the target each tag of the source. */
  private void variants(Type.Variants narrow, Type.Variants wide, int depth) throws Mismatch {
    int level = Math.max(narrow.level, wide.level);
    if (wide.closed && !narrow.isExact()) {
      unifier.unify(narrow, sameTags(wide, level, false));
    }
    Type.Variants bounded = (Type.Variants) narrow.resolve();
    unifier.unify(sameTags(bounded, level, true), wide);
    for (Map.Entry<String, Tag> tag : new TreeMap<>(bounded.tags).entrySet()) {
      Tag wanted = requireNonNull(((Type.Variants) wide.resolve()).tags.get(tag.getKey()));
      for (Type argument : tag.getValue().arguments()) {
        coerce(argument, wanted.arguments().get(0), depth);
      }
    }
  }

  /** Returns a type that has at least, or else at most, the tags of another, with new arguments. */
  private static Type sameTags(Type.Variants model, int level, boolean atLeast) {
    SortedMap<String, Tag> tags = new TreeMap<>();
    for (Map.Entry<String, Tag> tag : model.tags.entrySet()) {
      boolean constant = tag.getValue().arguments().isEmpty();
      tags.put(tag.getKey(), Tag.of(atLeast, constant ? null : new Type.Variable(level)));
    }
    return new Type.Variants(level, tags, !atLeast);
  }
}
