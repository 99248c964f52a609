package org.minicaml.compiler.translate;

import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;

/**
 * Bounds the work and the stack that translation takes. The size of the source bounds neither,
 * since functors are expanded.
 */
public final class Effort {
  /** The most nodes that are translated: about what the longest source can hold. */
  public static final int MAX_NODES = 1_000_000;

  private static final int NODES_PER_POLL = 1024;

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
  private final Runnable poll;
  private int nodes;
  private int depth;

  /** Makes a bound that runs {@code poll} now and then, which may throw to stop the work. */
  public Effort(int maxDepth, Runnable poll) {
    this.maxDepth = maxDepth;
    this.poll = poll;
  }

  /** Returns a bound for the library's own code, which has no deadline. */
  static Effort ofLibrary() {
    return new Effort(
        Integer.MAX_VALUE,
        new Runnable() {
          @Override
          public void run() {}
        });
  }

  Runnable poll() {
    return poll;
  }

  void spend(int count, Span span) {
    int before = nodes;
    nodes += count;
    if (nodes > MAX_NODES) {
      throw new CompileException(
          span,
          "The script expands to more than the limit of " + MAX_NODES + " expressions",
          "Each application of a functor is a copy of its body.");
    }
    if (before / NODES_PER_POLL != nodes / NODES_PER_POLL) {
      poll.run();
    }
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
