package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.minicaml.runtime.program.Layout;

/**
 * Reads and makes the values of one heap, as {@link Layout} describes them.
 *
 * <p>Every method whose name starts with {@code new} may collect, which moves objects: a reference
 * held in a Java variable is then stale. Keep references on the stack of roots meanwhile. Those
 * methods check the memory limit before they allocate. Whatever fills or copies a large object
 * {@linkplain #poll polls} meanwhile.
 */
public interface Values {
  int tag(long reference);

  /** Returns the number of bytes of a string or decimal, or of fields of any other object. */
  int length(long reference);

  long field(long reference, int index);

  void setField(long reference, int index, long value);

  /** Returns a field of a flat float array or record; field 0 of a boxed float is its number. */
  double floatField(long reference, int index);

  void setFloatField(long reference, int index, double number);

  /** Copies {@code count} bytes of a string or decimal, from {@code start}. */
  byte[] bytes(long reference, int start, int count);

  /** Returns the Java object behind a handle. */
  Object handle(long reference);

  /** Makes an object whose fields are all zero, which is unit or 0.0. */
  long newBlock(int tag, long length, boolean mutable);

  long newFloat(double number);

  /** Makes an {@link Layout#INT32} or {@link Layout#INT64}; {@link #field} 0 is its number. */
  long newBoxedInteger(int tag, long number);

  /** Makes a {@link Layout#STRING} or {@link Layout#DECIMAL}. */
  long newBytes(int tag, byte[] content, boolean mutable);

  /** Makes a string of up to eight bytes, the first in the low bits. */
  default long newShortString(long packed, int length) {
    byte[] content = new byte[length];
    for (int i = 0; i < length; i++) {
      content[i] = (byte) (packed >>> (i * Byte.SIZE));
    }
    return newBytes(Layout.STRING, content, false);
  }

  /** Makes a string from pieces that have {@code length} bytes in all. */
  default long newString(int length, Supplier<byte[]> pieces) {
    ByteBuffer content = ByteBuffer.allocate(length);
    while (content.hasRemaining()) {
      content.put(pieces.get());
    }
    return newBytes(Layout.STRING, content.array(), false);
  }

  /** Makes a handle that keeps {@code object} alive for as long as the handle is reachable. */
  long newHandle(Object object);

  /** Fails with the memory limit if {@code bytes} could never fit. Ask before costly Java work. */
  void requireRoom(long bytes);

  /**
   * Ends the evaluation if its time is up or it is cancelled. It costs no fuel, and moves nothing.
   */
  default void poll() {}

  /** Notes work that takes as long as copying so many bytes, and polls once there is enough. */
  default void pace(long bytes) {}

  /** Pushes a root and returns its index. */
  int push(long value);

  long root(int index);

  void setRoot(int index, long value);

  int rootCount();

  /** Drops the roots from {@code count} up. */
  void popTo(int count);
}
