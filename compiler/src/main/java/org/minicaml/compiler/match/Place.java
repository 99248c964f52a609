package org.minicaml.compiler.match;

import org.jspecify.annotations.Nullable;

/**
 * The matched value, or a part of another place. Equal only to itself.
 *
 * <p>A place is read at most once on any path through a tree. So a guard that changes a mutable
 * field cannot make the tests before and after it disagree.
 */
final class Place {
  final @Nullable Place whole;
  final @Nullable Part part;

  /** Makes the place of the matched value. */
  Place() {
    this.whole = null;
    this.part = null;
  }

  Place(Place whole, Part part) {
    this.whole = whole;
    this.part = part;
  }
}
