package org.minicaml.compiler.translate;

import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;

/**
 * Bounds the work and the stack that translation takes. The size of the source bounds neither,
 * since functors are expanded.
 */
public final class Effort {
  /** The most nodes that are translated: about what the longest source can hold. */
  public static final int MAX_NODES = 1_000_000;

  /** To translate a node is worth this many of the poller's steps. */
  private static final int STEPS_PER_NODE = 4;

  /** Says that a larger stack might do. */
  public static final class TooDeep extends CompileException {
    private static final long serialVersionUID = 1L;

    TooDeep(Span span, int limit) {
      super(
          span,
          "With its functors expanded, the script is nested more deeply than the limit of "
              + limit
              + " levels");
    }
  }

  private final int maxDepth;
  private final Poller poller;
  private int nodes;
  private int depth;

  public Effort(int maxDepth, Poller poller) {
    this.maxDepth = maxDepth;
    this.poller = poller;
  }

  /** Returns a bound for the library's own code, which may be of any depth. */
  static Effort ofLibrary(Poller poller) {
    return new Effort(Integer.MAX_VALUE, poller);
  }

  Poller poller() {
    return poller;
  }

  void spend(int count, Span span) {
    nodes += count;
    if (nodes > MAX_NODES) {
      throw new CompileException(
          span,
          "The script expands to more than the limit of " + MAX_NODES + " expressions",
          "Each application of a functor is a copy of its body.");
    }
    poller.steps(STEPS_PER_NODE * count);
  }

  void enter(Span span) {
    spend(1, span);
    if (++depth > maxDepth) {
      throw new TooDeep(span, maxDepth);
    }
  }

  void leave() {
    depth--;
  }
}
