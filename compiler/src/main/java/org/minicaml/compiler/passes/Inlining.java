package org.minicaml.compiler.passes;

import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.poll.Poller;

/** Decides which calls are worth a copy of their function. One budget bounds all growth. */
public final class Inlining {
  /** How much one run of the simplifier may copy. */
  public enum Mode {
    NONE,
    /** Functions that are small, or are given functions. */
    CALLS,
    /** Only one level of a small recursive function, into itself: that halves its calls. */
    RECURSION
  }

  /** No larger than the call that it replaces, with its arguments. */
  private static final int TINY = 12;

  /** Worth its size in code that may run often. */
  private static final int SMALL = 60;

  /** Worth its size when that makes the calls of a function argument known. */
  private static final int HIGHER_ORDER = 300;

  private static final int PEELED = 40;

  /** Bounds the Java stack, and programs that would unfold for ever. */
  private static final int MAX_DEPTH = 8;

  private static final int BASE_BUDGET = 4000;

  /** A program of up to about this size may double in each round; a larger one grows by less. */
  private static final int DOUBLED = 8000;

  /** Where a call is: how many copies deep, and whether it may run more than once. */
  record Context(int depth, boolean repeated) {
    static final Context MAIN = new Context(0, false);

    Context insideFunction() {
      return insideLoop();
    }

    Context insideLoop() {
      return repeated ? this : new Context(depth, true);
    }

    Context insideCopy() {
      return new Context(depth + 1, repeated);
    }
  }

  private final Mode mode;
  private int budget;
  private boolean any;

  Inlining(Mode mode, int programSize) {
    this.mode = mode;
    this.budget = BASE_BUDGET + Math.min(programSize, DOUBLED + programSize / 8);
  }

  /** Returns whether a program has a recursive function small enough for {@link Mode#RECURSION}. */
  public static boolean mayPeel(Cps.Fun main, Poller poller) {
    Sizes sizes = new Sizes(poller);
    for (Cps.Fun fun : Walk.functions(main, poller)) {
      for (Cps.Cont cont : fun.conts()) {
        poller.step();
        for (Cps.Stmt stmt : cont.body()) {
          poller.step();
          if (stmt instanceof Cps.Fix fix
              && fix.recursive()
              && sizes.of(fix.functions().get(0)) <= PEELED) {
            return true;
          }
        }
      }
    }
    return false;
  }

  boolean didAny() {
    return any;
  }

  boolean mayCopy(Context context) {
    return mode != Mode.NONE && context.depth() < MAX_DEPTH;
  }

  boolean inlines(int size, boolean givenFunction, Context context) {
    int limit = givenFunction ? HIGHER_ORDER : context.repeated() ? SMALL : TINY;
    return mode == Mode.CALLS && spend(size, limit);
  }

  boolean maySpecialise(int size) {
    return mode == Mode.CALLS && size <= Math.min(HIGHER_ORDER, budget);
  }

  boolean specialises(int size) {
    return maySpecialise(size) && spend(size, HIGHER_ORDER);
  }

  boolean peels(int size, Context context) {
    return mode == Mode.RECURSION && context.depth() == 0 && spend(size, PEELED);
  }

  private boolean spend(int size, int limit) {
    if (size > limit || size > budget) {
      return false;
    }
    // The copy takes the place of a call, so only the rest is growth.
    budget -= Math.max(1, size - Sizes.CALL_SIZE);
    any = true;
    return true;
  }
}
