package org.minicaml.compiler.match;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Variable;

/**
 * A decision tree.
 *
 * <pre>
 * d ::= fail | clause i [else d] | test place (head -> d)... [else d]
 * </pre>
 */
sealed interface Decision {
  Decision FAIL = new Fail();

  /** No clause matches. */
  record Fail() implements Decision {}

  /** The pattern of a clause matches. If its guard is false, go on with {@code otherwise}. */
  record Leaf(int clause, @Nullable Binding bindings, @Nullable Decision otherwise)
      implements Decision {}

  /**
   * A choice on the head at a place. There is no {@code otherwise} if the heads are all there are.
   */
  record Choice(Place place, List<Branch> branches, @Nullable Decision otherwise)
      implements Decision {}

  /** What follows from one head, with the places of its arguments by their positions. */
  record Branch(Head head, Map<Integer, Place> parts, Decision next) {}

  /** A list of variables and the places of their values. */
  record Binding(Variable variable, Place place, @Nullable Binding rest) {}
}
