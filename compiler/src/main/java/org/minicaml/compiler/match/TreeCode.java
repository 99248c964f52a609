package org.minicaml.compiler.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Lambda.ExitLabel;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.compiler.match.Decision.Binding;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Site;

/**
 * Turns a decision tree into a term. A place is read where it is first needed, and a clause that
 * several leaves choose becomes a join point, so no guard or body is copied.
 */
final class TreeCode {
  /** Each join point nests the tree one level deeper. */
  private static final int MAX_JOIN_POINTS = 64;

  private final DecisionTree tree;
  private final List<Clause> clauses;
  private final Lambda failure;
  private final Site site;
  private final Poller poller;
  private final Map<Integer, ExitLabel> joinPoints = new HashMap<>();
  private final Map<Place, Lambda> values = new HashMap<>();
  private final List<Place> placesRead = new ArrayList<>();

  private TreeCode(
      DecisionTree tree, List<Clause> clauses, Lambda failure, Site site, Poller poller) {
    this.tree = tree;
    this.clauses = clauses;
    this.failure = failure;
    this.site = site;
    this.poller = poller;
  }

  /**
   * Returns whether code can be made for a tree. A guard can be shared only in the last clause,
   * since elsewhere each leaf goes on in its own way when the guard is false.
   */
  static boolean accepts(DecisionTree tree, List<Clause> clauses) {
    int shared = 0;
    for (int i = 0; i < clauses.size(); i++) {
      if (needsJoinPoint(tree, clauses, i)) {
        shared++;
        if (clauses.get(i).guard() != null && i < clauses.size() - 1) {
          return false;
        }
      }
    }
    return tree.isComplete() && shared <= MAX_JOIN_POINTS;
  }

  private static boolean needsJoinPoint(DecisionTree tree, List<Clause> clauses, int index) {
    Clause clause = clauses.get(index);
    boolean isConstant =
        clause.body() instanceof Lambda.Int
            && clause.guard() == null
            && clause.variables().isEmpty();
    return tree.leaves(index) > 1 && !isConstant;
  }

  /** Returns the code that matches {@code value}, a variable, or else jumps by {@code failure}. */
  static Lambda generate(
      DecisionTree tree,
      List<Clause> clauses,
      Lambda value,
      Lambda failure,
      Site site,
      Poller poller) {
    return new TreeCode(tree, clauses, failure, site, poller).generate(value);
  }

  private Lambda generate(Lambda value) {
    values.put(tree.root, value);
    for (int i = 0; i < clauses.size(); i++) {
      if (needsJoinPoint(tree, clauses, i)) {
        joinPoints.put(i, new ExitLabel());
      }
    }
    Lambda code = code(tree.decision());
    for (int i = 0; i < clauses.size(); i++) {
      ExitLabel label = joinPoints.get(i);
      if (label != null) {
        Clause clause = clauses.get(i);
        code = new Lambda.Catch(code, label, clause.variables(), guarded(clause, failure));
      }
    }
    return code;
  }

  private Lambda code(Decision decision) {
    poller.step();
    int scope = placesRead.size();
    List<Definition> reads = new ArrayList<>();
    Lambda body = failure;
    if (decision instanceof Decision.Leaf leaf) {
      body = leaf(leaf, reads);
    } else if (decision instanceof Decision.Choice choice) {
      body = choice(choice, reads);
    }
    while (placesRead.size() > scope) {
      values.remove(placesRead.remove(placesRead.size() - 1));
    }
    return Terms.let(reads, body);
  }

  private Lambda leaf(Decision.Leaf leaf, List<Definition> reads) {
    Clause clause = clauses.get(leaf.clause());
    Map<Variable, Place> places = new HashMap<>();
    for (Binding binding = leaf.bindings(); binding != null; binding = binding.rest()) {
      places.put(binding.variable(), binding.place());
    }
    ExitLabel label = joinPoints.get(leaf.clause());
    if (label != null) {
      List<Lambda> arguments = new ArrayList<>();
      for (Variable variable : clause.variables()) {
        arguments.add(valueAt(requireNonNull(places.get(variable)), reads));
      }
      return new Lambda.Exit(label, arguments);
    }
    for (Variable variable : clause.variables()) {
      Place place = requireNonNull(places.get(variable));
      Lambda known = values.get(place);
      if (known == null) {
        read(place, variable, reads);
      } else {
        reads.add(new Lambda.Bind(variable, known));
      }
    }
    return leaf.otherwise() == null ? clause.body() : guarded(clause, code(leaf.otherwise()));
  }

  static Lambda guarded(Clause clause, Lambda otherwise) {
    return clause.guard() == null
        ? clause.body()
        : new Lambda.If(clause.guard(), clause.body(), otherwise);
  }

  private Lambda choice(Decision.Choice choice, List<Definition> reads) {
    Lambda value = valueAt(choice.place(), reads);
    List<HeadTests.Arm> arms = new ArrayList<>(choice.branches().size());
    for (Decision.Branch branch : choice.branches()) {
      if (branch.head().kind() == Head.Kind.LAZY) {
        valueAt(requireNonNull(branch.parts().get(0)), reads);
      }
      arms.add(new HeadTests.Arm(branch.head(), code(branch.next())));
    }
    Lambda otherwise = choice.otherwise() == null ? null : code(choice.otherwise());
    return new HeadTests(value, site).choose(arms, otherwise);
  }

  private Lambda valueAt(Place place, List<Definition> reads) {
    Lambda known = values.get(place);
    return known != null
        ? known
        : read(place, new Variable("part", requireNonNull(place.part).kind()), reads);
  }

  private Lambda read(Place place, Variable variable, List<Definition> reads) {
    poller.step();
    Lambda whole = valueAt(requireNonNull(place.whole), reads);
    reads.add(new Lambda.Bind(variable, requireNonNull(place.part).read(whole)));
    Lambda value = new Lambda.Var(variable);
    values.put(place, value);
    placesRead.add(place);
    return value;
  }
}
