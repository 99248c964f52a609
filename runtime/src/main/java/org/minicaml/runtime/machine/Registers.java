package org.minicaml.runtime.machine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.heap.Heap;

/** The state that passes between the tiers, beside that of the heap. */
final class Registers {
  Heap heap;
  Meter meter;
  long value;
  int label;
  Node.@Nullable Stopping stop;

  Registers(Heap heap, Meter meter) {
    this.heap = heap;
    this.meter = meter;
  }

  /** Returns the node at which the machine last stopped. */
  Node.Stopping stop() {
    return Objects.requireNonNull(stop);
  }

  void use(Heap restored) {
    heap = restored;
  }
}
