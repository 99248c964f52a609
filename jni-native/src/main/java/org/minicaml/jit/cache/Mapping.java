package org.minicaml.jit.cache;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.minicaml.jit.x86.CodeImage;

/** Pages of code and their data. None is executable until it can no longer be written. */
record Mapping(long address, int bytes) {

  /** Returns null if the system refuses. */
  static @Nullable Mapping of(CodeImage image) {
    ByteBuffer buffer = Shim.map(image.totalBytes(), false);
    if (buffer == null) {
      return null;
    }
    Mapping mapping = new Mapping(Shim.addressOf(buffer), image.totalBytes());
    image.write(buffer, mapping.address);
    if (Shim.seal(mapping.address, mapping.bytes, false)
        && Shim.seal(mapping.address, image.dataStart(), true)) {
      return mapping;
    }
    mapping.unmap();
    return null;
  }

  void unmap() {
    Shim.unmap(address, bytes);
  }
}
