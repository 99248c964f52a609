package org.minicaml.compiler.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.minicaml.compiler.lambda.Variable;

/**
 * A pattern, reduced to what matching needs.
 *
 * <pre>
 * p ::= _ | p as x | p | ... | p | head(part = p, ...)
 * </pre>
 *
 * <p>A list pattern nests as deeply as the list is long, so no walk may recurse on arguments.
 */
public sealed interface Pattern {
  /** Matches every value. */
  record Any() implements Pattern {}

  /** Names the value that {@code pattern} matches. */
  record Bind(Pattern pattern, Variable variable) implements Pattern {}

  /** The first alternative that matches. All bind the same variables. */
  record Or(List<Pattern> alternatives) implements Pattern {}

  /** A value with this head whose parts match. Parts that may be anything are left out. */
  record Test(Head head, List<Argument> arguments) implements Pattern {}

  /** The pattern for one part of a value. */
  record Argument(Part part, Pattern pattern) {}

  /** Returns this pattern and all that are inside it, from left to right. */
  default List<Pattern> nodes() {
    List<Pattern> nodes = new ArrayList<>();
    Deque<Pattern> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Pattern node = pending.pop();
      nodes.add(node);
      if (node instanceof Bind bind) {
        pending.push(bind.pattern());
      } else if (node instanceof Or or) {
        for (int i = or.alternatives().size() - 1; i >= 0; i--) {
          pending.push(or.alternatives().get(i));
        }
      } else if (node instanceof Test test) {
        for (int i = test.arguments().size() - 1; i >= 0; i--) {
          pending.push(test.arguments().get(i).pattern());
        }
      }
    }
    return nodes;
  }

  /** Returns whether matching cannot fail, and gives the same result whenever it is done. */
  default boolean isInert() {
    for (Pattern node : nodes()) {
      if (node instanceof Test test) {
        if (!test.head().isAlone()) {
          return false;
        }
        for (Argument argument : test.arguments()) {
          if (!argument.part().isConstant()) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
