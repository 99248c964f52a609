package org.minicaml.compiler.types.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;

/**
 * The answer type of a {@code shift} or a {@code reset}, in the form that is compared at run time.
 * Immutable; the two may come from different scripts.
 */
public final class AnswerType {
  private static final int MAX_NODES = 2000;

  private sealed interface Term {}

  /** Stands for any type, the same at each occurrence. */
  private record Wildcard(int number) implements Term {}

  /** Can be different types at different times, and so is not even equal to itself. */
  private record Varying() implements Term {}

  /** A known head: a type constructor, an arrow's label, a tuple's width or a variant's tags. */
  private record Node(Object head, List<Term> parts) implements Term {}

  private final Term term;
  private final String text;

  private AnswerType(Term term, String text) {
    this.term = term;
    this.text = text;
  }

  static AnswerType of(Type type, List<Type> wildcards) {
    return new AnswerType(new Builder(wildcards).term(type, 0), type.toString());
  }

  /** Returns whether a {@code shift} with this answer type may run under {@code reset}. */
  public boolean fits(AnswerType reset) {
    return matches(term, reset.term, new HashMap<>());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AnswerType that && term.equals(that.term) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }

  private static boolean matches(Term pattern, Term actual, Map<Integer, Term> chosen) {
    if (pattern instanceof Wildcard wildcard) {
      Term earlier = chosen.putIfAbsent(wildcard.number(), actual);
      return earlier == null || matches(earlier, actual, chosen);
    }
    if (!(pattern instanceof Node left
        && actual instanceof Node right
        && left.head().equals(right.head()))) {
      return false;
    }
    for (int i = 0; i < left.parts().size(); i++) {
      if (!matches(left.parts().get(i), right.parts().get(i), chosen)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Unfolds a type into a tree. What lies beyond its budget varies, which errs on the safe side.
   */
  private static final class Builder {
    private static final int MAX_DEPTH = 100;

    private final List<Type> wildcards;
    private final List<Type> enclosing = new ArrayList<>();
    private int nodes;

    Builder(List<Type> wildcards) {
      this.wildcards = wildcards;
    }

    Term term(Type written, int depth) {
      if (++nodes > MAX_NODES || depth > MAX_DEPTH) {
        return new Varying();
      }
      Type type = written.head();
      return switch (type.kind()) {
        case VARIABLE ->
            wildcards.contains(type) ? new Wildcard(wildcards.indexOf(type)) : new Varying();
        case ARROW -> node(((Type.Arrow) type).label(), type, depth);
        case TUPLE -> node(type.parts().size(), type, depth);
        case NAMED -> named((Type.Named) type, depth);
        case VARIANTS -> variants(written.resolve(), (Type.Variants) type, depth);
      };
    }

    private Term named(Type.Named type, int depth) {
      TypeConstructor constructor = type.constructor();
      boolean varies =
          switch (constructor.origin()) {
            case WEAK, OPEN_INPUT, INPUT_RECORD -> true;
            case DECLARED, INLINE_RECORD, HOST -> constructor.binder().varies();
          };
      return varies ? new Varying() : node(constructor, type, depth);
    }

    /** A variant type inside itself becomes the distance to its enclosing occurrence. */
    private Term variants(Type written, Type.Variants type, int depth) {
      for (int i = 0; i < enclosing.size(); i++) {
        if (isSame(enclosing.get(i), written)) {
          return new Node("^" + (enclosing.size() - i), List.of());
        }
      }
      if (!type.isExact()) {
        return new Varying();
      }
      StringBuilder tags = new StringBuilder();
      for (Map.Entry<String, Tag> tag : type.tags().entrySet()) {
        tags.append('`').append(tag.getKey()).append(tag.getValue().constant() ? "" : " _");
      }
      enclosing.add(written);
      Term term = node(tags.toString(), type, depth);
      enclosing.remove(enclosing.size() - 1);
      return term;
    }

    private static boolean isSame(Type first, Type second) {
      return first == second
          || (first instanceof Type.Named left
              && second instanceof Type.Named right
              && left.constructor() == right.constructor()
              && left.parts().equals(right.parts()));
    }

    private Term node(Object head, Type type, int depth) {
      List<Term> parts = new ArrayList<>();
      for (Type part : type.parts()) {
        parts.add(term(part, depth + 1));
      }
      return new Node(head, parts);
    }
  }
}
