package org.minicaml.runtime.program;

/**
 * The operations on 64-bit words that ANF, CPS and the program share. None raises: the checks of
 * the language are branches around them. Below, {@code a}, {@code b}, ... are the operands and
 * {@code #} is the immediate. Indexes, lengths, tags and truth values are tagged integers.
 */
public enum Op {
  ADD(Effect.PURE),
  SUB(Effect.PURE),
  MUL(Effect.PURE),
  /** Signed, towards zero. Like {@link #REM}, it gives 0 when {@code b} is 0. */
  DIV(Effect.PURE),
  REM(Effect.PURE),
  AND(Effect.PURE),
  OR(Effect.PURE),
  XOR(Effect.PURE),
  /** Shifts count modulo 64. */
  SHL(Effect.PURE),
  SHR(Effect.PURE),
  SAR(Effect.PURE),

  EQ(Effect.PURE),
  NE(Effect.PURE),
  LT(Effect.PURE),
  LE(Effect.PURE),
  /** {@code a < b} without sign: one test for both bounds of an index. */
  BELOW(Effect.PURE),
  /** {@code a & b == 0}; with {@code b = 1} it tells an integer from a reference. */
  DISJOINT(Effect.PURE),
  FLOAT_EQ(Effect.PURE),
  FLOAT_LT(Effect.PURE),
  FLOAT_LE(Effect.PURE),

  FLOAT_ADD(Effect.PURE),
  FLOAT_SUB(Effect.PURE),
  FLOAT_MUL(Effect.PURE),
  FLOAT_DIV(Effect.PURE),
  FLOAT_NEG(Effect.PURE),
  FLOAT_ABS(Effect.PURE),
  FLOAT_SQRT(Effect.PURE),
  FLOAT_FLOOR(Effect.PURE),
  FLOAT_CEIL(Effect.PURE),
  FLOAT_TRUNC(Effect.PURE),
  FLOAT_OF_WORD(Effect.PURE),
  /** Truncates; a NaN or a float out of range gives the least word, as on x86-64. */
  WORD_OF_FLOAT(Effect.PURE),
  /** The bits of {@code a}, in the representation of the result. */
  COPY(Effect.PURE),
  /** A {@link #COPY} that the optimiser neither drops nor sees through. */
  OPAQUE(Effect.WRITES),

  /** Constant {@code #} of the running program. */
  STATIC(Effect.PURE),
  TAG(Effect.PURE),
  LENGTH(Effect.PURE),
  /** Field {@code #} of {@code a}, which never changes. */
  FIELD(Effect.PURE),
  /** Field {@code #} of {@code a}. */
  LOAD(Effect.READS),
  /** Field {@code b} of {@code a}. */
  LOAD_ELEMENT(Effect.READS),
  /** The byte at index {@code b} of {@code a}, tagged. */
  LOAD_BYTE(Effect.READS),
  /** The eight bytes from index {@code b} of {@code a}. */
  LOAD_BYTES(Effect.READS),
  /** Sets field {@code #} of {@code a} to {@code b}, with a barrier if {@code b} is a VALUE. */
  STORE(Effect.WRITES),
  /** Sets field {@code b} of {@code a} to {@code c}, with a barrier if {@code c} is a VALUE. */
  STORE_ELEMENT(Effect.WRITES),
  STORE_BYTE(Effect.WRITES),
  STORE_BYTES(Effect.WRITES),
  /** Clears the mutable bit of {@code a}. */
  FREEZE(Effect.WRITES),
  /** The {@link Cell} numbered {@code a}. */
  LOAD_CELL(Effect.READS),
  STORE_CELL(Effect.WRITES),

  /** Makes room for {@code #} bytes, for the {@link #ALLOCATE}s that follow in its block. */
  RESERVE(Effect.WRITES),
  /** An object with header {@code #} and the operands as fields. */
  ALLOCATE(Effect.ALLOCATES),
  /**
   * An object of length {@code a} whose words are all {@code b}; {@code #} is its header's rest.
   */
  ALLOCATE_FILLED(Effect.ALLOCATES),
  /** Copies {@code e} fields of {@code a}, from {@code b}, into {@code c} at {@code d}. */
  COPY_FIELDS(Effect.WRITES),
  /** The same for bytes. */
  COPY_BYTES(Effect.WRITES),
  BYTES_EQUAL(Effect.READS),
  /** -1, 0 or 1. */
  BYTES_COMPARE(Effect.READS),

  /** Starts a function: checks the stack and charges {@code #} fuel. */
  ENTER(Effect.WRITES),
  /** Starts a turn of a loop: charges {@code #} fuel. */
  TICK(Effect.WRITES),
  /** Remembers this site and frame as the origin of the exception that is about to be thrown. */
  NOTE_RAISE(Effect.WRITES),
  /** Runs the instruction's builtin on the operands. */
  BUILTIN(Effect.WRITES),
  /** Ends the evaluation with the message {@code a}. */
  FAIL(Effect.WRITES),
  /** Stops the machine, for the host to call the function behind handle {@code a} on {@code b}. */
  SUSPEND(Effect.WRITES),

  /** The bytes of stack above this frame. */
  DEPTH(Effect.WRITES),
  /** An object that holds the frames from depth {@code a} down to this one. */
  CAPTURE(Effect.WRITES),
  /** Drops those frames, by moving this one up to depth {@code a}. */
  CUT(Effect.WRITES),
  /** Puts the frames in {@code a} between this frame and its caller's. */
  REINSTATE(Effect.WRITES);

  /** What the optimiser may assume of an operation. */
  public enum Effect {
    /** Equal operands give equal results. */
    PURE,
    /** It may be dropped, but its result depends on memory. */
    READS,
    /** It may be dropped, but each result is a new object. */
    ALLOCATES,
    /** It stays where it is. */
    WRITES
  }

  private final Effect effect;

  Op(Effect effect) {
    this.effect = effect;
  }

  public Effect effect() {
    return effect;
  }

  /** Returns whether this is a comparison, on which a branch can be made. */
  public boolean isTest() {
    return compareTo(EQ) >= 0 && compareTo(FLOAT_LE) <= 0;
  }

  /** Returns whether this computes on its operands alone, so that {@link Arithmetic} knows it. */
  public boolean isArithmetic() {
    return compareTo(COPY) <= 0;
  }
}
