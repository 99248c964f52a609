package org.minicaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value of a variant type, going into a script or coming out: {@code Circle 2.0} is {@code
 * Variant.of("Circle", 2.0)}. Immutable if its arguments are. Its {@code equals}, {@code hashCode}
 * and {@code toString} are a record's, and work on a script's result of any depth.
 *
 * @param name the constructor, without a module path or a backquote
 * @param arguments the constructor's arguments; an inline record is one map
 */
public record Variant(String name, List<@Nullable Object> arguments) {

  /** Copies the arguments, which may be null. */
  public Variant {
    Objects.requireNonNull(name, "name");
    arguments = Collections.unmodifiableList(new ArrayList<>(arguments));
  }

  /** Returns a constructor applied to arguments. */
  public static Variant of(String name, @Nullable Object... arguments) {
    return new Variant(name, Arrays.asList(arguments));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant that
        && name.equals(that.name)
        && (arguments.isEmpty() ? that.arguments.isEmpty() : NestedValues.equal(this, that));
  }

  @Override
  public int hashCode() {
    return NestedValues.hashCode(this);
  }

  @Override
  public String toString() {
    return NestedValues.toString(this);
  }
}
