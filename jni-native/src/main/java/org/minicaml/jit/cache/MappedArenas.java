package org.minicaml.jit.cache;

import java.nio.ByteBuffer;
import org.minicaml.runtime.heap.Allocator;

/** Arenas straight from the system: pages cost nothing until used, and go back at once. */
final class MappedArenas implements Allocator {
  /** From here on, huge pages save more in faults and misses than they waste. */
  private static final int HUGE_BYTES = 8 << 20;

  @Override
  public ByteBuffer allocate(int bytes) {
    ByteBuffer buffer = Shim.map(bytes, bytes >= HUGE_BYTES);
    if (buffer == null) {
      throw new OutOfMemoryError("the system refused to map " + bytes + " bytes");
    }
    return buffer;
  }

  @Override
  public void free(ByteBuffer buffer) {
    Shim.unmap(Shim.addressOf(buffer), buffer.capacity());
  }
}
