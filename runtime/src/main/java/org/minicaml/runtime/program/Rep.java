package org.minicaml.runtime.program;

/** What a 64-bit variable holds, as far as the collector and the register allocator care. */
public enum Rep {
  /** A value that may be a reference. */
  VALUE,
  /** Bits that are never a reference: a tagged integer or a raw word. */
  WORD,
  /** An unboxed float. */
  FLOAT
}
