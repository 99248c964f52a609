package org.minicaml.runtime.program;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a block ends. Only a {@link Jump} leads to a block that has other predecessors, so every edge
 * has a place for its moves.
 */
public sealed interface Exit {
  /** The forms of exit. */
  enum Kind {
    JUMP,
    BRANCH,
    SWITCH,
    CALL,
    RETURN,
    THROW
  }

  Kind kind();

  List<Operand> operands();

  /** Returns the blocks that may come next, each once. */
  default List<Block> successors() {
    return List.of();
  }

  /** Passes the operands to the target's parameters. */
  record Jump(Block target, List<Operand> operands) implements Exit {
    @Override
    public Kind kind() {
      return Kind.JUMP;
    }

    @Override
    public List<Block> successors() {
      return List.of(target);
    }
  }

  /** Chooses by a {@linkplain Op#isTest test}. */
  record Branch(Op test, Operand left, Operand right, Block then, Block otherwise) implements Exit {
    @Override
    public Kind kind() {
      return Kind.BRANCH;
    }

    @Override
    public List<Operand> operands() {
      return List.of(left, right);
    }

    @Override
    public List<Block> successors() {
      return List.of(then, otherwise);
    }
  }

  /** Chooses {@code targets[n - first]} for the integer {@code n}, if there is one. */
  record Switch(Operand scrutinee, int first, List<Block> targets, Block fallback) implements Exit {
    @Override
    public Kind kind() {
      return Kind.SWITCH;
    }

    @Override
    public List<Operand> operands() {
      return List.of(scrutinee);
    }

    @Override
    public List<Block> successors() {
      Set<Block> distinct = new LinkedHashSet<>(targets);
      distinct.add(fallback);
      return new ArrayList<>(distinct);
    }
  }

  /**
   * A call.
   *
   * @param next takes the result; a tail call has none
   * @param handler takes an exception; without one it goes to this function's caller
   */
  record Call(
      Callee callee,
      List<Operand> operands,
      @Nullable Block next,
      @Nullable Block handler,
      Site site)
      implements Exit {
    @Override
    public Kind kind() {
      return Kind.CALL;
    }

    @Override
    public List<Block> successors() {
      if (next == null) {
        return List.of();
      }
      return handler == null ? List.of(next) : List.of(next, handler);
    }
  }

  /** Gives a result to the label at the base of the frame. */
  record Return(Operand value) implements Exit {
    @Override
    public Kind kind() {
      return Kind.RETURN;
    }

    @Override
    public List<Operand> operands() {
      return List.of(value);
    }
  }

  /** Gives an exception to the label after that one. */
  record Throw(Operand exception) implements Exit {
    @Override
    public Kind kind() {
      return Kind.THROW;
    }

    @Override
    public List<Operand> operands() {
      return List.of(exception);
    }
  }
}
