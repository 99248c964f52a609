package org.minicaml.runtime.builtin;

import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.JavaHeap;

/**
 * A primitive written in Java. The library names it in an {@code external} declaration; native code
 * returns to the driver to have it run.
 *
 * @param pure whether a call may be dropped when its result is unused
 */
public record Builtin(String name, boolean pure, Body body) {

  /** Makes a builtin that ends in a limit if it runs out of Java's stack or heap. */
  public Builtin {
    body = new Guarded(body);
  }

  /** The work of a builtin. */
  @FunctionalInterface
  public interface Body {
    /** Returns the result, a value in the heap of {@code call}. */
    long run(BuiltinCall call);
  }

  private record Guarded(Body body) implements Body {
    @Override
    public long run(BuiltinCall call) {
      try {
        return body.run(call);
      } catch (StackOverflowError e) {
        throw new Abort(Abort.Reason.DEPTH, "depth limit reached: Java's stack is full");
      } catch (OutOfMemoryError e) {
        throw JavaHeap.full();
      }
    }
  }
}
