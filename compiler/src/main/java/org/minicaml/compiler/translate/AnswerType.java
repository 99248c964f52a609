package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.tree.Typed;

/**
 * The answer type of a {@code shift} or a {@code reset}, as a string that means the same in every
 * script, since the two may come from different ones.
 *
 * <pre>
 * code ::= (head code...)   a type constructor's number, an arrow's label, a tuple, or some tags
 *        | (^n)             the variant type that is n levels further out
 *        | ?w               in a shift: a wildcard, which is the same type at each occurrence
 *        | (!)              in a shift: what varies from time to time; it fits nothing
 *        | (#n)             in a reset: what varies; only a wildcard fits it
 * </pre>
 */
final class AnswerType {
  static final String VARYING_SHIFT = "(!)";
  static final String VARYING_RESET = "(#0)";

  // Beyond these a part counts as varying, which errs on the safe side.
  private static final int MAX_NODES = 2000;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_WILDCARDS = 26;

  private final Typed.Control use;
  private final StringBuilder code = new StringBuilder();
  private final List<Type> enclosing = new ArrayList<>();
  private final List<Type> wildcards = new ArrayList<>();
  private final List<Type> variables = new ArrayList<>();
  private int nodes;

  AnswerType(Typed.Control use) {
    this.use = use;
    write(use.answer(), 0);
  }

  String code() {
    return code.toString();
  }

  int size() {
    return nodes;
  }

  boolean isWildcard() {
    return code.charAt(0) == '?';
  }

  boolean hasWildcards() {
    return !wildcards.isEmpty();
  }

  private StringBuilder write(Type written, int depth) {
    if (++nodes > MAX_NODES || depth > MAX_DEPTH) {
      return varying(-nodes);
    }
    Type type = written.head();
    return switch (type.kind()) {
      case VARIABLE -> variable(type);
      case ARROW ->
          node(">" + ((Type.Arrow) type).label().toString().replace('?', '='), type, depth);
      case TUPLE -> node("*", type, depth);
      case NAMED -> named((Type.Named) type, depth);
      case VARIANTS -> variants(written.resolve(), (Type.Variants) type, depth);
    };
  }

  private StringBuilder variable(Type variable) {
    if (use.shift()
        && use.wildcards().contains(variable)
        && numberIn(wildcards, variable) < MAX_WILDCARDS) {
      return code.append('?').append((char) ('a' + numberIn(wildcards, variable)));
    }
    return varying(numberIn(variables, variable));
  }

  private static int numberIn(List<Type> seen, Type type) {
    if (!seen.contains(type)) {
      seen.add(type);
    }
    return seen.indexOf(type);
  }

  private StringBuilder named(Type.Named type, int depth) {
    TypeConstructor constructor = type.constructor();
    boolean varies =
        switch (constructor.origin()) {
          case WEAK, OPEN_INPUT, INPUT_RECORD -> true;
          case DECLARED, INLINE_RECORD, HOST -> constructor.binder().varies();
        };
    // All numbers get one length, so that fuel does not depend on what was compiled before.
    return varies
        ? varying(-nodes)
        : node(Long.toString(1L << 50 | constructor.id(), Character.MAX_RADIX), type, depth);
  }

  private StringBuilder variants(Type written, Type.Variants type, int depth) {
    for (int i = 0; i < enclosing.size(); i++) {
      if (isSame(enclosing.get(i), written)) {
        return code.append("(^").append(enclosing.size() - i).append(')');
      }
    }
    nodes += type.tags().size();
    if (nodes > MAX_NODES || !type.isExact()) {
      return varying(-nodes);
    }
    StringBuilder tags = new StringBuilder("[");
    for (Map.Entry<String, Tag> tag : type.tags().entrySet()) {
      tags.append('`').append(tag.getKey()).append(tag.getValue().constant() ? "" : ":");
    }
    enclosing.add(written);
    node(tags.toString(), type, depth);
    enclosing.remove(enclosing.size() - 1);
    return code;
  }

  private static boolean isSame(Type first, Type second) {
    return first == second
        || (first instanceof Type.Named left
            && second instanceof Type.Named right
            && left.constructor() == right.constructor()
            && left.parts().equals(right.parts()));
  }

  private StringBuilder varying(int number) {
    return use.shift() ? code.append(VARYING_SHIFT) : code.append("(#").append(number).append(')');
  }

  private StringBuilder node(String head, Type type, int depth) {
    code.append('(').append(head);
    for (Type part : type.parts()) {
      write(part, depth + 1);
    }
    return code.append(')');
  }
}
