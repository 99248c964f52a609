package org.minicaml.compiler.types.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.poll.Poller;

/** Unifies two polymorphic variant types: it meets their bounds, and then unifies the arguments. */
final class RowUnifier {
  private final Unifier unifier;
  private final Poller poller;
  private final Type.Variants left;
  private final Type.Variants right;
  private final List<Type> equations = new ArrayList<>();

  RowUnifier(Unifier unifier, Poller poller, Type.Variants left, Type.Variants right) {
    this.unifier = unifier;
    this.poller = poller;
    this.left = left;
    this.right = right;
  }

  void unify(int depth) throws Mismatch {
    if (left.rigid && right.rigid) {
      throw new Mismatch(Mismatch.Reason.DIFFERENT, left, right);
    }
    // The smaller type is merged into the larger, so that a long list of tags costs linear time.
    boolean keepRight = right.rigid || (!left.rigid && right.tags.size() >= left.tags.size());
    Type.Variants kept = keepRight ? right : left;
    Type.Variants merged = keepRight ? left : right;
    Map<String, Tag> changes = meet(kept, merged);
    List<String> dropped = merged.closed ? notAllowed(kept, merged) : List.of();
    boolean narrows = !dropped.isEmpty() || (merged.closed && !kept.closed);
    if (kept.rigid && (narrows || merged.level < kept.level)) {
      throw new Mismatch(Mismatch.Reason.DIFFERENT, left, right);
    }
    if (!dropped.isEmpty() && dropped.size() == kept.tags.size() && changes.isEmpty()) {
      throw new Mismatch(Mismatch.Reason.NO_COMMON_TAG, left, right);
    }
    for (String name : dropped) {
      kept.tags.remove(name);
    }
    for (Map.Entry<String, Tag> change : changes.entrySet()) {
      poller.step();
      kept.tags.put(change.getKey(), change.getValue());
    }
    kept.closed |= merged.closed;
    merged.link = kept;
    unifier.lower(kept, merged.level, merged, depth);
    for (Tag tag : changes.values()) {
      for (Type argument : tag.arguments()) {
        unifier.lower(argument, kept.level, kept, depth);
      }
    }
    for (int i = 0; i < equations.size(); i += 2) {
      unifier.unify(
          equations.get(i + (keepRight ? 1 : 0)), equations.get(i + (keepRight ? 0 : 1)), depth);
    }
  }

  /** Returns the tags of {@code merged} as they are to stand in {@code kept}. */
  private Map<String, Tag> meet(Type.Variants kept, Type.Variants merged) throws Mismatch {
    Map<String, Tag> changes = new HashMap<>();
    for (Map.Entry<String, Tag> entry : merged.tags.entrySet()) {
      poller.step();
      String name = entry.getKey();
      Tag other = entry.getValue();
      Tag own = kept.tags.get(name);
      if (own != null) {
        changes.put(name, meet(name, own, other, kept.rigid));
      } else if (!kept.closed && !kept.rigid) {
        changes.put(name, other);
      } else if (other.present()) {
        throw new Mismatch(Mismatch.Reason.TAG_NOT_ALLOWED, merged, kept, name);
      }
    }
    return changes;
  }

  private Tag meet(String name, Tag own, Tag other, boolean rigid) throws Mismatch {
    if (rigid && other.present() && !own.present()) {
      throw new Mismatch(Mismatch.Reason.DIFFERENT, left, right);
    }
    List<Type> arguments = new ArrayList<>(own.arguments());
    for (Type argument : other.arguments()) {
      if (!containsAlready(arguments, argument)) {
        arguments.add(argument);
      }
    }
    boolean constant = own.constant() || other.constant();
    if (!own.present() && !other.present() && !rigid) {
      return new Tag(false, constant, arguments);
    }
    if (constant && !arguments.isEmpty()) {
      throw new Mismatch(Mismatch.Reason.TAG_ARITY, left, right, name);
    }
    for (int i = 1; i < arguments.size(); i++) {
      equations.add(arguments.get(0));
      equations.add(arguments.get(i));
    }
    return Tag.of(own.present() || other.present(), constant ? null : arguments.get(0));
  }

  private static boolean containsAlready(List<Type> types, Type type) {
    for (Type known : types) {
      if (known.resolve() == type.resolve()) {
        return true;
      }
    }
    return false;
  }

  private List<String> notAllowed(Type.Variants kept, Type.Variants closed) throws Mismatch {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, Tag> entry : kept.tags.entrySet()) {
      poller.step();
      if (!closed.tags.containsKey(entry.getKey())) {
        if (entry.getValue().present()) {
          throw new Mismatch(Mismatch.Reason.TAG_NOT_ALLOWED, kept, closed, entry.getKey());
        }
        names.add(entry.getKey());
      }
    }
    return names;
  }
}
