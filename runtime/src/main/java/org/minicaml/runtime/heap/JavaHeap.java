package org.minicaml.runtime.heap;

import java.lang.reflect.Array;
import java.util.List;
import java.util.function.Supplier;
import org.minicaml.runtime.Abort;

/**
 * Makes the Java objects whose size a script chooses.
 *
 * <p>The JVM makes an array or a string in one step, which for hundreds of megabytes can take more
 * than a second. So a large one is made {@link Aside}.
 */
public final class JavaHeap {
  /** Less takes a few milliseconds, even where the system has yet to find the pages. */
  private static final int LARGE_BYTES = 4 << 20;

  private JavaHeap() {}

  /** Returns the abort that stands for an {@link OutOfMemoryError}. */
  public static Abort full() {
    return new Abort(Abort.Reason.MEMORY, "memory limit reached: Java's heap is too small");
  }

  /** Refuses work that cannot fit, before it fills the heap that the host's threads use too. */
  public static void requireRoom(long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw full();
    }
  }

  public static boolean isLarge(long bytes) {
    return bytes >= LARGE_BYTES;
  }

  /** Returns a new array, whose elements take about {@code elementBytes} each. */
  public static Object newArray(Values values, Class<?> element, int elementBytes, int length) {
    return isLarge((long) elementBytes * length)
        ? aside(values, () -> Array.newInstance(element, length))
        : Array.newInstance(element, length);
  }

  /** Joins pieces that have {@code length} characters in all. */
  public static String join(Values values, List<String> pieces, long length) {
    return isLarge(length) ? aside(values, () -> String.join("", pieces)) : String.join("", pieces);
  }

  /** Waits for a step that cannot be split. It must touch neither the arena nor the host's code. */
  public static <T> T aside(Values values, Supplier<T> step) {
    return aside(values::poll, step);
  }

  static <T> T aside(Runnable poll, Supplier<T> step) {
    poll.run();
    try {
      return Aside.await(Aside.start(step), poll);
    } catch (OutOfMemoryError e) {
      throw full();
    }
  }
}
