package org.minicaml.runtime.builtin;

/**
 * A primitive written in Java. The library names it in an {@code external} declaration; native code
 * returns to the driver to have it run.
 *
 * @param pure whether a call may be dropped when its result is unused
 */
public record Builtin(String name, boolean pure, Body body) {

  /** The work of a builtin. */
  @FunctionalInterface
  public interface Body {
    /** Returns the result, a value in the heap of {@code call}. */
    long run(BuiltinCall call);
  }
}
