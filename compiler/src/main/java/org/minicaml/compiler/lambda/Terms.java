package org.minicaml.compiler.lambda;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda.Definition;

/** Shorthands for building lambda terms. */
public final class Terms {
  private Terms() {}

  /** Returns {@code let definitions in body}, or the body alone if there are none. */
  public static Lambda let(List<Definition> definitions, Lambda body) {
    return definitions.isEmpty() ? body : new Lambda.Let(definitions, body);
  }

  /**
   * Returns a term that may be repeated in place of {@code value}, defining a variable if needed.
   */
  public static Lambda name(Lambda value, ValueKind kind, List<Definition> out) {
    if (value instanceof Lambda.Var || value instanceof Lambda.Int) {
      return value;
    }
    Variable variable = new Variable("value", kind);
    out.add(new Lambda.Bind(variable, value));
    return new Lambda.Var(variable);
  }

  /** Names operands in the order of their evaluation, which is from right to left. */
  public static List<Lambda> nameAll(List<Lambda> operands, List<Definition> out) {
    Lambda[] named = new Lambda[operands.size()];
    for (int i = named.length - 1; i >= 0; i--) {
      named[i] = name(operands.get(i), kindOf(operands.get(i)), out);
    }
    return List.of(named);
  }

  public static List<Lambda> uses(List<Variable> variables) {
    List<Lambda> uses = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      uses.add(new Lambda.Var(variable));
    }
    return uses;
  }

  /** Returns what the outermost form of a term says about its value. */
  public static ValueKind kindOf(Lambda term) {
    return switch (term.kind()) {
      case VAR -> ((Lambda.Var) term).variable().kind();
      case INT, SET_FIELD, WHILE, FOR -> ValueKind.INT;
      case FLOAT -> ValueKind.FLOAT;
      case BOXED_INT, STRING, FUNCTION, BLOCK -> ValueKind.NOT_FLOAT;
      case APPLY -> ((Lambda.Apply) term).result();
      case PRIM -> {
        Lambda.Prim prim = (Lambda.Prim) term;
        yield prim.primitive() == Primitive.ARRAY_SET ? ValueKind.INT : prim.result();
      }
      case CALL_BUILTIN -> ((Lambda.CallBuiltin) term).result();
      case FIELD -> ((Lambda.Field) term).result();
      case LET, IF, SWITCH, CATCH, EXIT, TRY, RAISE -> ValueKind.ANY;
    };
  }
}
