package org.minicaml.compiler.parser;

/**
 * Bounds the height of the syntax tree, and with it the stack of the parser and of later passes.
 *
 * <p>A rule that recurses does so between {@link #enter} and {@link #leave}. A rule that builds a
 * deep tree in a loop, as for {@code a + b + c}, calls {@link #wrap} for each node that it puts on
 * top. What the tree keeps in a list costs nothing.
 */
final class Nesting {
  private final Tokens tokens;
  private final int limit;
  private int depth;

  /** The depth of the deepest node made since the innermost {@link #enter}. */
  private int deepest;

  Nesting(Tokens tokens, int limit) {
    this.tokens = tokens;
    this.limit = limit;
  }

  /** Goes one level down, and returns what {@link #leave} needs. */
  int enter() {
    int outer = setAside();
    depth++;
    wrap(1);
    return outer;
  }

  void leave(int outer) {
    depth--;
    takeBack(outer);
  }

  /** Shields what has been read from {@link #wrap}, until its depth is taken back. */
  int setAside() {
    int aside = deepest;
    deepest = depth;
    return aside;
  }

  void takeBack(int aside) {
    deepest = Math.max(deepest, aside);
  }

  /** Pushes all that was read since the innermost {@link #enter} further down. */
  void wrap(int levels) {
    deepest += levels;
    if (deepest > limit) {
      throw new SyntaxException(
          SyntaxException.Reason.TOO_DEEP,
          tokens.span(),
          "The script is nested more deeply than the limit of " + limit + " levels",
          "Each operator of a chain is a level. Name some of the parts with `let`.");
    }
  }

  int depth() {
    return depth;
  }

  /** Returns to an earlier depth, after a failure that left levels open. */
  void unwindTo(int earlierDepth) {
    depth = earlierDepth;
  }
}
