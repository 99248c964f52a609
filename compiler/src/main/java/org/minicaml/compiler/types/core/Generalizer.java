package org.minicaml.compiler.types.core;

import java.util.ArrayList;
import java.util.List;

/** Turns the type of a {@code let} into a scheme, in place, and keeps back what must not be. */
public final class Generalizer {
  private final Effort effort;

  public Generalizer(Effort effort) {
    this.effort = effort;
  }

  /** Makes generic each variable of {@code type} that is above {@code level}. */
  public void generalize(Type type, int level) {
    generalize(type, level, effort.newMark(), 0);
  }

  /**
   * Applies the relaxed value restriction (Garrigue, 2004) to the type of an expression that may
   * make mutable state: only the variables in covariant places stay above {@code level}.
   */
  public void restrict(Type type, int level) {
    restrict(type, level, effort.newMark(), 0);
  }

  /**
   * Brings the variables of {@code type} down to {@code level}, so that they are not generalised.
   */
  public void pin(Type type, int level) {
    pin(type, level, effort.newMark(), 0);
  }

  /**
   * Returns the variables of a type that are above a level, with the variant types that can change.
   */
  public List<Type> variablesAbove(Type type, int level) {
    List<Type> found = new ArrayList<>();
    collect(type, level, effort.newMark(), found, 0);
    return found;
  }

  /**
   * Makes the one node of a locally abstract type stand for a variable, now that its scope ends.
   */
  public static void release(Type.Named abstractType, Type.Variable variable) {
    abstractType.link = variable;
  }

  private boolean visit(Type type, int level, int mark) {
    if (type.level <= level || type.level == Type.GENERIC || type.mark == mark) {
      return false;
    }
    effort.step();
    type.mark = mark;
    return true;
  }

  private void generalize(Type unresolved, int level, int mark, int depth) {
    Type type = unresolved.resolve();
    if (!visit(type, level, mark)) {
      return;
    }
    // Until its parts are done a node counts as generic: only a generic variant can lead back to
    // it.
    type.level = Type.GENERIC;
    List<Type> parts = type.parts();
    for (int i = 0; i < parts.size(); i++) {
      generalize(parts.get(i), level, mark, TooComplex.deeper(depth));
    }
    type.level = Type.highestLevel(parts, ownLevel(type, Type.GENERIC));
  }

  private void pin(Type unresolved, int level, int mark, int depth) {
    Type type = unresolved.resolve();
    if (!visit(type, level, mark)) {
      return;
    }
    type.level = level;
    List<Type> parts = type.parts();
    for (Type part : parts) {
      pin(part, level, mark, TooComplex.deeper(depth));
    }
    type.level = Type.highestLevel(parts, ownLevel(type, level));
  }

  /** Returns the level that a node has apart from its parts, given the one for variables. */
  private static int ownLevel(Type type, int ofVariables) {
    return switch (type.kind()) {
      case VARIABLE, VARIANTS -> ofVariables;
      case ARROW, TUPLE -> Type.GROUND;
      case NAMED -> ((Type.Named) type).constructor().scope();
    };
  }

  private void restrict(Type unresolved, int level, int mark, int depth) {
    Type type = unresolved.resolve();
    if (!visit(type, level, mark)) {
      return;
    }
    List<Type> parts = type.parts();
    for (int i = 0; i < parts.size(); i++) {
      if (Variance.ofPart(type, i).satisfies(Variance.COVARIANT)) {
        restrict(parts.get(i), level, mark, TooComplex.deeper(depth));
      } else {
        pin(parts.get(i), level);
      }
    }
  }

  private void collect(Type unresolved, int level, int mark, List<Type> found, int depth) {
    Type type = unresolved.resolve();
    if (!visit(type, level, mark)) {
      return;
    }
    if (type instanceof Type.Variable
        || (type instanceof Type.Variants variants && !variants.isExact())) {
      found.add(type);
    }
    for (Type part : type.parts()) {
      collect(part, level, mark, found, TooComplex.deeper(depth));
    }
  }
}
