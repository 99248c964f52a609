package org.minicaml.runtime.machine;

import org.minicaml.runtime.heap.Heap;

/** The state that passes between the tiers, beside that of the heap. */
final class Registers {
  Heap heap;
  Meter meter;
  long value;
  int label;
  int pc;

  Registers(Heap heap, Meter meter) {
    this.heap = heap;
    this.meter = meter;
    heap.poll = meter;
  }

  void use(Heap restored) {
    heap = restored;
    heap.poll = meter;
  }
}
