package org.minicaml.compiler.types.core;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/**
 * Makes two types equal by binding their variables. Neither may have generic parts. A failure
 * leaves them partly unified, which is harmless because the first error ends the check.
 */
public final class Unifier {
  /** Small unifications, which are nearly all, do not pay to remember what they have compared. */
  private static final int STEPS_BEFORE_REMEMBERING = 64;

  private final Effort effort;
  private int steps;
  private @Nullable Set<List<Type>> compared;
  private @Nullable Map<List<Object>, Type> unfolded;

  public Unifier(Effort effort) {
    this.effort = effort;
  }

  public void unify(Type left, Type right) throws Mismatch {
    steps = 0;
    compared = null;
    unfolded = null;
    unify(left, right, 0);
  }

  /** Returns whether two types could be made equal. */
  public boolean unifies(Type left, Type right) {
    try {
      unify(left, right);
      return true;
    } catch (Mismatch mismatch) {
      return false;
    }
  }

  /** Returns the type of a field that values of an unknown type must now have, as inputs can. */
  public Type requireField(Type.Variable record, String name, Span span) {
    if (record.required == null) {
      record.required = new LinkedHashMap<>();
      record.level = Type.GLOBAL;
    }
    Type.RequiredField field = record.required.get(name);
    if (field == null) {
      field = new Type.RequiredField(name, new Type.Variable(Type.GLOBAL), span);
      record.required.put(name, field);
    }
    return field.type();
  }

  void unify(Type first, Type second, int depth) throws Mismatch {
    Type left = first.resolve();
    Type right = second.resolve();
    effort.step();
    if (left == right) {
      return;
    }
    if (left instanceof Type.Variable variable && !variable.rigid) {
      bind(variable, right, depth);
    } else if (right instanceof Type.Variable variable && !variable.rigid) {
      bind(variable, left, depth);
    } else if (!isSameConstant(left, right) && isFirstComparison(left, right)) {
      unifyHeads(left, right, TooComplex.deeper(depth));
    }
  }

  private static boolean isSameConstant(Type left, Type right) {
    return left instanceof Type.Named first
        && right instanceof Type.Named second
        && first.constructor() == second.constructor()
        && first.parts().isEmpty();
  }

  private boolean isFirstComparison(Type left, Type right) {
    if (++steps <= STEPS_BEFORE_REMEMBERING) {
      return true;
    }
    if (compared == null) {
      compared = new HashSet<>();
    }
    effort.allocate(1);
    return compared.add(List.of(left, right));
  }

  private void unifyHeads(Type writtenLeft, Type writtenRight, int depth) throws Mismatch {
    Type left = unfold(writtenLeft);
    Type right = unfold(writtenRight);
    if (left == right) {
      return;
    }
    if (isFlexible(left) || isFlexible(right)) {
      unify(left, right, depth);
    } else if (left instanceof Type.Variants first && right instanceof Type.Variants second) {
      effort.spend(
          first.closed || second.closed
              ? first.tags.size() + second.tags.size()
              : Math.min(first.tags.size(), second.tags.size()));
      new RowUnifier(this, effort.poller(), first, second).unify(depth);
    } else if (haveSameHead(left, right)) {
      List<Type> lefts = left.parts();
      List<Type> rights = right.parts();
      for (int i = 0; i < lefts.size(); i++) {
        unify(lefts.get(i), rights.get(i), depth);
      }
    } else {
      throw new Mismatch(Mismatch.Reason.DIFFERENT, writtenLeft, writtenRight);
    }
  }

  private static boolean isFlexible(Type type) {
    return type instanceof Type.Variable variable && !variable.rigid;
  }

  static boolean haveSameHead(Type left, Type right) {
    if (left.kind() != right.kind()) {
      return false;
    }
    return switch (left.kind()) {
      case VARIABLE, VARIANTS -> false;
      case ARROW -> ((Type.Arrow) left).label().equals(((Type.Arrow) right).label());
      case TUPLE -> left.parts().size() == right.parts().size();
      case NAMED -> ((Type.Named) left).constructor() == ((Type.Named) right).constructor();
    };
  }

  /** Expands abbreviations. One for a variant type may be recursive, so it unfolds only once. */
  private Type unfold(Type type) {
    Type head = type.head(effort);
    if (head == type || !(head instanceof Type.Variants)) {
      return head;
    }
    if (unfolded == null) {
      unfolded = new HashMap<>();
    }
    Type earlier = unfolded.putIfAbsent(((Type.Named) type).key(), head);
    return earlier == null ? head : earlier.resolve();
  }

  private void bind(Type.Variable variable, Type type, int depth) throws Mismatch {
    assert variable.level != Type.GENERIC && type.level != Type.GENERIC
        : "a scheme was not instantiated";
    if (!(type instanceof Type.Variable) && occurs(variable, type, effort.newMark(), depth)) {
      if (type.resolve() == variable) {
        return;
      }
      throw new Mismatch(Mismatch.Reason.CYCLE, variable, type);
    }
    lower(type, variable.level, variable, depth);
    if (type instanceof Type.Variable other && other.name == null) {
      other.name = variable.name;
    }
    if (variable.required == null) {
      variable.link = type;
    } else {
      bindRecord(variable, type, TooComplex.deeper(depth));
    }
  }

  private void bindRecord(Type.Variable variable, Type type, int depth) throws Mismatch {
    Type head = type.head(effort);
    for (Type.RequiredField wanted : variable.required().values()) {
      if (!isFlexible(head) && declaredField(head, wanted.name()) == null) {
        throw new Mismatch(Mismatch.Reason.MISSING_FIELD, variable, type, wanted.name());
      }
    }
    variable.link = type;
    for (Type.RequiredField wanted : variable.required().values()) {
      Type record = type.head(effort);
      Type offered =
          record instanceof Type.Variable other
              ? requireField(other, wanted.name(), wanted.span())
              : declaredField(record, wanted.name());
      if (offered == null) {
        throw new Mismatch(Mismatch.Reason.MISSING_FIELD, variable, type, wanted.name());
      }
      unify(wanted.type(), offered, depth);
    }
  }

  private static @Nullable Type declaredField(Type head, String name) {
    if (!(head instanceof Type.Named record)
        || record.constructor().origin() == TypeConstructor.Origin.INLINE_RECORD) {
      return null;
    }
    Field field = record.constructor().field(name);
    return field == null ? null : record.instantiate(field.type());
  }

  /**
   * Looks for a cycle that passes through no variant type. An abbreviation may drop its argument.
   */
  private boolean occurs(Type.Variable variable, Type unresolved, int mark, int depth) {
    Type type = unresolved.resolve();
    if (type == variable) {
      return true;
    }
    if (type.level < variable.level || type.mark == mark || type instanceof Type.Variants) {
      return false;
    }
    effort.step();
    List<Type> parts = type.parts();
    for (int i = 0; i < parts.size(); i++) {
      if (occurs(variable, parts.get(i), mark, TooComplex.deeper(depth))) {
        return !expandInPlace(type) || occurs(variable, type, mark, depth + 1);
      }
    }
    type.mark = mark;
    return false;
  }

  /** Brings a type down to the level of {@code owner}, if all that it names is in scope there. */
  void lower(Type unresolved, int level, Type owner, int depth) throws Mismatch {
    Type type = unresolved.resolve();
    if (type.level <= level) {
      return;
    }
    effort.step();
    if (isOutOfScope(type, level)) {
      if (!expandInPlace(type)) {
        throw new Mismatch(Mismatch.Reason.ESCAPE, type, owner);
      }
      lower(type, level, owner, depth);
      return;
    }
    type.level = level;
    List<Type> parts = type.parts();
    for (int i = 0; i < parts.size(); i++) {
      lower(parts.get(i), level, owner, TooComplex.deeper(depth));
    }
  }

  /** An input may have any type that lasts as long as the script, wherever it is declared. */
  private static boolean isOutOfScope(Type type, int level) {
    if (type instanceof Type.Named named) {
      TypeConstructor constructor = named.constructor();
      return constructor.scope() > level && (level > Type.GLOBAL || constructor.binder().isLocal());
    }
    return type.isRigid();
  }

  private boolean expandInPlace(Type type) {
    Type head = type.head(effort);
    if (head == type) {
      return false;
    }
    type.link = head;
    return true;
  }
}
