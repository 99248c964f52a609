package org.minicaml.runtime.program;

/**
 * How values look in the arena. The compiler, the collector and both tiers agree on this file.
 *
 * <pre>
 * value     n...n0    the 63-bit integer n: also bool, char, unit and constant constructors
 *           o...o1    the object whose header is at arena offset o...o0
 *
 * object    | header | field 0 | field 1 | ...      padded with zeros to a whole word
 *
 * header    63          32 31     16 15      2    1      0
 *           | 2 * length  | 2 * tag |  zero   | mutable | 0 |
 * </pre>
 *
 * <p>Integers have tag bit zero, so addition needs no correction and cleared memory holds valid
 * values. The length counts bytes under {@link #STRING} and {@link #DECIMAL}, and words elsewhere;
 * length and tag are doubled so that one load yields each as a value. The collector overwrites the
 * header of a moved object with the new reference, which is odd.
 */
public final class Layout {
  /** Tuples, records, arrays and constructors with arguments have tags from zero to this. */
  public static final int LAST_CONSTRUCTOR = 245;

  /** A suspension. The library decides its fields. */
  public static final int LAZY = 246;

  /** A function: its {@linkplain #code code word}, then the values it captured. */
  public static final int CLOSURE = 247;

  /** An exception: its constructor's number, its constructor's name, then its arguments. */
  public static final int EXCEPTION = 248;

  /** Frames copied from the stack. Their labels say which words are values. */
  public static final int FRAMES = 249;

  /** Objects with this tag or a greater one hold no references. */
  public static final int FIRST_RAW = 251;

  /** An {@code int32}, sign-extended to a word. */
  public static final int INT32 = 251;

  /** A {@code string} or {@code bytes}. */
  public static final int STRING = 252;

  public static final int FLOAT = 253;

  /** An array of floats that is not empty, or a record whose fields are all floats. */
  public static final int FLOAT_ARRAY = 254;

  public static final int INT64 = 255;

  /** A {@code Decimal.t}: bytes that only builtins interpret. */
  public static final int DECIMAL = 256;

  /** A Java object: one word, its index in the heap's table of handles. */
  public static final int HANDLE = 257;

  public static final int WORD = 8;

  /** From a reference to its header, in bytes. */
  public static final int HEADER_OFFSET = -1;

  /** From a reference to the 16 bits of its doubled tag. */
  public static final int TAG_OFFSET = 1;

  /** From a reference to the 32 bits of its doubled length. */
  public static final int LENGTH_OFFSET = 3;

  /** From a reference to its first field or byte. */
  public static final int FIELDS_OFFSET = 7;

  /** The header bit of an object that a script can change. */
  public static final int MUTABLE = 2;

  /** The most arguments that a closure takes at once: with the closure, they fill the registers. */
  public static final int MAX_ARITY = 7;

  /** The most bytes that are allocated or copied at a flat price. Larger jobs pay by size. */
  public static final int SMALL_BYTES = 256;

  /** Bytes that a larger job fills, copies or compares for one unit of fuel. A power of two. */
  public static final int BYTES_PER_FUEL = 16;

  public static final long UNIT = 0;
  public static final long FALSE = 0;
  public static final long TRUE = 2;

  private Layout() {}

  public static long ofInt(long n) {
    return n << 1;
  }

  public static long toInt(long value) {
    return value >> 1;
  }

  public static long ofBoolean(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  public static boolean isReference(long value) {
    return (value & 1) != 0;
  }

  public static long header(int tag, long length, boolean mutable) {
    return length << 33 | (long) tag << 17 | (mutable ? MUTABLE : 0);
  }

  public static int tag(long header) {
    return (int) header >>> 17;
  }

  public static int length(long header) {
    return (int) (header >>> 33);
  }

  /** Returns the bytes that an object takes, with its header and padding. */
  public static long size(long header) {
    int tag = tag(header);
    long length = length(header);
    return WORD + (tag == STRING || tag == DECIMAL ? (length + 7) & -WORD : length * WORD);
  }

  /** Returns a closure's first field: the label above the doubled arity, so it is an integer. */
  public static long code(int label, int arity) {
    return (long) label << 32 | ofInt(arity);
  }

  public static int codeLabel(long code) {
    return (int) (code >>> 32);
  }

  public static int codeArity(long code) {
    return (int) code >> 1;
  }
}
