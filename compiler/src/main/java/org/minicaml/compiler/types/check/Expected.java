package org.minicaml.compiler.types.check;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.types.core.Type;

/**
 * The type that an expression must have, and why, so that a message can say so.
 *
 * @param call the call whose argument the expression is, or is in
 * @param detail the name of the field or constructor that the expression is given to
 */
record Expected(Type type, Reason reason, Expression.@Nullable Apply call, String detail) {
  /** What the place of an expression is. */
  enum Reason {
    NONE,
    ARGUMENT,
    IN_ARGUMENT,
    ANNOTATION,
    CONDITION,
    GUARD,
    LOOP_BOUND,
    IF_WITHOUT_ELSE,
    LATER_BRANCH,
    LATER_CASE,
    HANDLER,
    LATER_ELEMENT,
    LIST_TAIL,
    FIELD,
    CONSTRUCTOR,
    RECORD,
    PATTERN,
    FALLBACK,
    HOST_RESULT
  }

  static Expected of(Type type) {
    return of(type, Reason.NONE);
  }

  static Expected of(Type type, Reason reason) {
    return new Expected(type, reason, null, "");
  }

  /**
   * Returns what later alternatives are held to: the first one, unless more was known before it.
   */
  Expected afterFirst(Reason later) {
    return type.resolve() instanceof Type.Variable ? of(type, later) : this;
  }

  /** Returns the expectation, for the same reason, of a part such as a function's result. */
  Expected part(Type part) {
    if (reason == Reason.ARGUMENT || reason == Reason.IN_ARGUMENT) {
      return new Expected(part, Reason.IN_ARGUMENT, call, "");
    }
    return reason == Reason.ANNOTATION || reason == Reason.HOST_RESULT
        ? of(part, reason)
        : of(part);
  }
}
