package org.minicaml.compiler.types.core;

/** Two types cannot be made equal. It holds the innermost parts that clash. */
public final class Mismatch extends Exception {
  private static final long serialVersionUID = 1L;

  /** Why not. */
  public enum Reason {
    DIFFERENT,
    /** The left is a variable inside the right. */
    CYCLE,
    /** The left is a type that is not in scope where the right was made. */
    ESCAPE,
    /** The left has the tag {@link #name}, which the right does not allow. */
    TAG_NOT_ALLOWED,
    /** The tag {@link #name} has an argument on one side and none on the other. */
    TAG_ARITY,
    /** The two allow no tag in common. */
    NO_COMMON_TAG,
    /** The field {@link #name} is read from the left, and the right has none. */
    MISSING_FIELD
  }

  private final Reason reason;
  private final transient Type left;
  private final transient Type right;
  private final String name;

  Mismatch(Reason reason, Type left, Type right, String name) {
    super(null, null, false, false);
    this.reason = reason;
    this.left = left;
    this.right = right;
    this.name = name;
  }

  Mismatch(Reason reason, Type left, Type right) {
    this(reason, left, right, "");
  }

  public Reason reason() {
    return reason;
  }

  public Type left() {
    return left;
  }

  public Type right() {
    return right;
  }

  public String name() {
    return name;
  }
}
