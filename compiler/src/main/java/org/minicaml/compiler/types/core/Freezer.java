package org.minicaml.compiler.types.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finishes the types that outlive a check, so that nothing writes to them again: every node ends
 * ground or generic, and each variable that is neither generalised nor bound becomes a constant.
 */
public final class Freezer {
  private final Effort effort;
  private final Set<Type> seen = new HashSet<>();
  private final Deque<TypeConstructor> pending = new ArrayDeque<>();
  private int weakTypes;

  public Freezer(Effort effort) {
    this.effort = effort;
  }

  /** Makes an unknown type into a constant. */
  public static void fix(Type.Variable variable, TypeConstructor constant) {
    variable.link = constant.apply();
  }

  public void freeze(Type type) {
    effort.poller().step();
    node(type, 0);
    drain();
  }

  public void freeze(TypeConstructor constructor) {
    enqueue(constructor);
    drain();
  }

  private void enqueue(TypeConstructor constructor) {
    if (constructor.scope() != Type.GROUND) {
      constructor.makeGlobal();
      pending.add(constructor);
    }
  }

  private void drain() {
    while (!pending.isEmpty()) {
      effort.poller().step();
      for (Type part : pending.remove().declaredTypes()) {
        node(part, 0);
      }
    }
  }

  private void node(Type unresolved, int depth) {
    Type type = unresolved.resolve();
    if (type.level == Type.GROUND || !seen.add(type)) {
      return;
    }
    effort.step();
    if (type instanceof Type.Variable variable) {
      if (variable.level != Type.GENERIC) {
        fix(variable, TypeConstructor.global("'_weak" + ++weakTypes, TypeConstructor.Origin.WEAK));
      }
      return;
    }
    if (type instanceof Type.Variants variants && variants.level != Type.GENERIC) {
      settle(variants);
    } else if (type instanceof Type.Named named) {
      enqueue(named.constructor());
    }
    // As in generalisation, a node counts as generic until its parts are done.
    setLevel(type, Type.GENERIC);
    for (Type part : type.parts()) {
      node(part, TooComplex.deeper(depth));
    }
    if (!(type instanceof Type.Variants)) {
      setLevel(type, Type.highestLevel(type.parts(), Type.GROUND));
    }
  }

  /** A node that another check has finished keeps its level, and must not be written to. */
  private static void setLevel(Type type, int level) {
    if (type.level != level) {
      type.level = level;
    }
  }

  /** Chooses the instance with every tag that is listed and that can be given a type. */
  private void settle(Type.Variants variants) {
    variants.closed = true;
    for (Map.Entry<String, Tag> entry : new TreeMap<>(variants.tags).entrySet()) {
      Tag tag = entry.getValue();
      List<Type> arguments = tag.arguments();
      boolean possible = arguments.isEmpty() || !tag.constant();
      for (int i = 1; possible && i < arguments.size(); i++) {
        possible = SchemeEquality.identicalConstants(arguments.get(0), arguments.get(i));
      }
      if (possible) {
        variants.tags.put(
            entry.getKey(), Tag.of(true, arguments.isEmpty() ? null : arguments.get(0)));
      } else {
        variants.tags.remove(entry.getKey());
      }
    }
  }
}
