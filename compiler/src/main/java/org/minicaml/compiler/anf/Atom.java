package org.minicaml.compiler.anf;

import org.minicaml.runtime.program.Layout;

/** An operand: it needs no evaluation. */
public sealed interface Atom permits Var, Static, Atom.Constant, Atom.Code, Atom.Shared {
  Constant UNIT = new Constant(Layout.UNIT, Sort.INT);

  Sort sort();

  /** Returns a word, which counts as an integer if its tag bit allows. */
  static Constant word(long bits) {
    return new Constant(bits, Layout.isReference(bits) ? Sort.WORD : Sort.INT);
  }

  static Constant integer(long n) {
    return new Constant(Layout.ofInt(n), Sort.INT);
  }

  static Constant real(double number) {
    return new Constant(Double.doubleToRawLongBits(number), Sort.FLOAT);
  }

  /** Bits that are no reference. */
  record Constant(long bits, Sort sort) implements Atom {
    @Override
    public boolean equals(Object other) {
      return other instanceof Constant that && bits == that.bits && sort == that.sort;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(bits);
    }

    @Override
    public String toString() {
      if (sort == Sort.FLOAT) {
        return Double.toString(Double.longBitsToDouble(bits));
      }
      return "#" + bits;
    }
  }

  /** The code of a closed function: a callee, or the first field of a closure. */
  record Code(Var function, int arity) implements Atom {
    @Override
    public Sort sort() {
      return Sort.INT;
    }

    @Override
    public String toString() {
      return "&" + function;
    }
  }

  /** A function of the runtime's {@code Support}, as a callee. */
  record Shared(String name, int function) implements Atom {
    @Override
    public Sort sort() {
      return Sort.INT;
    }

    @Override
    public String toString() {
      return "&" + name;
    }
  }
}
