package org.minicaml.compiler.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.lambda.Variable;

/** Gives a pattern new variables. */
final class Renaming {
  private final Map<Variable, Variable> renamed = new LinkedHashMap<>();

  Renaming(Collection<Variable> variables) {
    for (Variable variable : variables) {
      renamed.put(variable, new Variable(variable.name(), variable.kind()));
    }
  }

  /** Returns the new variables, in the order of the old. */
  List<Variable> variables() {
    return List.copyOf(renamed.values());
  }

  Pattern apply(Pattern pattern) {
    if (renamed.isEmpty()) {
      return pattern;
    }
    // Going backwards leaves the copies of a node's children on the stack, the leftmost on top.
    List<Pattern> nodes = pattern.nodes();
    Deque<Pattern> copies = new ArrayDeque<>();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      copies.push(copy(nodes.get(i), copies));
    }
    return copies.pop();
  }

  private Pattern copy(Pattern node, Deque<Pattern> children) {
    if (node instanceof Pattern.Bind bind) {
      return new Pattern.Bind(children.pop(), requireNonNull(renamed.get(bind.variable())));
    }
    if (node instanceof Pattern.Or or) {
      List<Pattern> alternatives = new ArrayList<>();
      while (alternatives.size() < or.alternatives().size()) {
        alternatives.add(children.pop());
      }
      return new Pattern.Or(alternatives);
    }
    if (node instanceof Pattern.Test test) {
      List<Pattern.Argument> arguments = new ArrayList<>();
      for (Pattern.Argument argument : test.arguments()) {
        arguments.add(new Pattern.Argument(argument.part(), children.pop()));
      }
      return new Pattern.Test(test.head(), arguments);
    }
    return node;
  }
}
