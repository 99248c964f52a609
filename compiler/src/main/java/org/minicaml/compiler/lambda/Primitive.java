package org.minicaml.compiler.lambda;

/**
 * The operations that lambda terms are made of. All take and give ordinary values. The library
 * names one as {@code external f : ... = "%int_add"}.
 *
 * <p>Those marked unchecked trust their operands, so the library tests them first. Even then a
 * wrong operand cannot reach outside the arena.
 */
public enum Primitive {
  /** The operand itself, at another type. */
  IDENTITY(1),
  /** The operand itself, hidden from the optimiser. */
  OPAQUE(1),

  INT_NEG(1),
  INT_ADD(2),
  INT_SUB(2),
  INT_MUL(2),
  /** Raises {@code Division_by_zero}, as do the other divisions and remainders of integers. */
  INT_DIV(2),
  INT_MOD(2),
  INT_AND(2),
  INT_OR(2),
  INT_XOR(2),
  INT_LSL(2),
  INT_LSR(2),
  INT_ASR(2),
  NOT(1),
  /** Physical equality, of any values. */
  INT_EQ(2),
  INT_NE(2),
  INT_LT(2),
  INT_LE(2),
  INT_GT(2),
  INT_GE(2),
  /** -1, 0 or 1. */
  INT_COMPARE(2),

  FLOAT_NEG(1),
  FLOAT_ABS(1),
  FLOAT_SQRT(1),
  FLOAT_FLOOR(1),
  FLOAT_CEIL(1),
  FLOAT_TRUNC(1),
  FLOAT_ADD(2),
  FLOAT_SUB(2),
  FLOAT_MUL(2),
  FLOAT_DIV(2),
  FLOAT_EQ(2),
  FLOAT_NE(2),
  FLOAT_LT(2),
  FLOAT_LE(2),
  FLOAT_GT(2),
  FLOAT_GE(2),
  FLOAT_OF_INT(1),
  INT_OF_FLOAT(1),

  INT64_ADD(2),
  INT64_SUB(2),
  INT64_MUL(2),
  INT64_DIV(2),
  INT64_MOD(2),
  INT64_AND(2),
  INT64_OR(2),
  INT64_XOR(2),
  /** The count of a shift is an int. */
  INT64_LSL(2),
  INT64_LSR(2),
  INT64_ASR(2),
  INT64_EQ(2),
  INT64_LT(2),
  INT64_OF_INT(1),
  INT64_TO_INT(1),
  INT64_OF_FLOAT(1),
  INT64_TO_FLOAT(1),
  INT64_BITS_OF_FLOAT(1),
  INT64_FLOAT_OF_BITS(1),
  /** With its inverse, this gives int32 its arithmetic; the boxes between them cancel. */
  INT64_OF_INT32(1),
  INT64_TO_INT32(1),

  IS_INT(1),
  /** The {@code Layout} tag of an object. */
  TAG(1),
  /** The length of an array, string or bytes, or the number of fields of any other object. */
  LENGTH(1),
  /** Field {@code i} of an object that is not flat. Unchecked. */
  OBJECT_FIELD(2),

  /**
   * {@code a.(i)}; raises {@code Invalid_argument "index out of bounds"}. The kind of the result
   * says whether the array is flat; under {@code ANY} its tag is tested.
   */
  ARRAY_GET(2),
  /** {@code a.(i) <- v}. The kind given as the result's is the element's; the result is unit. */
  ARRAY_SET(3),
  /** {@code n} copies of a value, flat if it is a float. Unchecked: {@code n >= 0}. */
  ARRAY_MAKE(2),
  /** {@code source start target start count}; the ranges may overlap. Unchecked. */
  ARRAY_BLIT(5),

  /** Mutable bytes, all zero. Unchecked: {@code n >= 0}. */
  BYTES_CREATE(1),
  /** Turns bytes that nothing else holds into a string, without a copy. */
  BYTES_FREEZE(1),
  /** A byte of a string or bytes; raises like {@link #ARRAY_GET}, as do the next four. */
  BYTES_GET(2),
  BYTES_SET(3),
  /** Four bytes, little-endian, as an int that is not negative. */
  BYTES_GET32(2),
  /** Eight bytes, little-endian, as an int64. */
  BYTES_GET64(2),
  BYTES_SET64(3),
  /** {@code source start target start count}; the ranges may overlap. Unchecked. */
  BYTES_BLIT(5),
  BYTES_EQUAL(2),
  /** -1, 0 or 1. */
  BYTES_COMPARE(2),

  /** A positive int that this heap has not given before: the number of a new exception. */
  FRESH_ID(1),
  /** One of the heap's eight cells for the library's state; it starts as the integer 0. */
  STATE_GET(1),
  STATE_SET(2),

  /** {@code token thunk}: runs the thunk under a reset that carries the token, an object. */
  RESET(2),
  /** The token of the nearest reset since the last call from Java, or the integer 0. */
  RESET_TOKEN(1),
  /** Shifts to the nearest reset. Unchecked: there is one, and its answer type fits. */
  SHIFT(1),
  ESCAPE(1),
  /** Ends the evaluation with a located error that no handler sees; the operand is its message. */
  FAIL(1);

  private final int arity;

  Primitive(int arity) {
    this.arity = arity;
  }

  public int arity() {
    return arity;
  }
}
