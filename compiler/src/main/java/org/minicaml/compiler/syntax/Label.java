package org.minicaml.compiler.syntax;

import org.jspecify.annotations.Nullable;

/** The label of a parameter or an argument. Its name is empty if it has none. */
public record Label(Kind kind, String name) {
  public static final Label NONE = new Label(Kind.NONE, "");

  /** Unlabelled, {@code ~name} or {@code ?name}. */
  public enum Kind {
    NONE,
    LABELLED,
    OPTIONAL
  }

  public static Label labelled(String name) {
    return new Label(Kind.LABELLED, name);
  }

  public static Label optional(String name) {
    return new Label(Kind.OPTIONAL, name);
  }

  public boolean isNone() {
    return kind == Kind.NONE;
  }

  public boolean isOptional() {
    return kind == Kind.OPTIONAL;
  }

  // Written out, because linking a record's own methods is slow when the JVM starts.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Label that && kind == that.kind && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return switch (kind) {
      case NONE -> "";
      case LABELLED -> "~" + name;
      case OPTIONAL -> "?" + name;
    };
  }
}
