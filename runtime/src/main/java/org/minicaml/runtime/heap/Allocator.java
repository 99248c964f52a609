package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;

/** Where arenas get their memory. */
public interface Allocator {
  /** Direct buffers, which the JDK frees when it collects them. */
  Allocator JDK =
      new Allocator() {
        @Override
        public ByteBuffer allocate(int bytes) {
          return ByteBuffer.allocateDirect(bytes);
        }

        @Override
        public void free(ByteBuffer buffer) {}
      };

  /**
   * Returns a direct buffer of zeros.
   *
   * @throws OutOfMemoryError if there is no memory for it
   */
  ByteBuffer allocate(int bytes);

  /** Takes back a buffer that nothing will touch again. */
  void free(ByteBuffer buffer);
}
