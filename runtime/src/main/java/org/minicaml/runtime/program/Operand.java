package org.minicaml.runtime.program;

/** What an instruction reads: a local or a constant. */
public sealed interface Operand permits Local, Operand.Constant, Operand.Code {
  Rep rep();

  /** Bits that are no reference. */
  record Constant(long bits, Rep rep) implements Operand {
    public static Constant word(long bits) {
      return new Constant(bits, Rep.WORD);
    }
  }

  /** The first field of a closure, for a function of this program. */
  record Code(int function, int arity) implements Operand {
    @Override
    public Rep rep() {
      return Rep.WORD;
    }
  }
}
