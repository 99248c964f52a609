package org.minicaml.jit.x86;

import org.minicaml.jit.x86.Place.Data;
import org.minicaml.jit.x86.Place.Memory;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.jit.x86.Place.Xmm;

/**
 * Encodes instructions, destination first. Operands have 64 bits unless a name or a {@link Width}
 * says otherwise. Float instructions are the three-operand AVX forms.
 */
public final class Assembler {
  /** The size of an operand. */
  public enum Width {
    BYTE,
    DWORD,
    QWORD
  }

  /** The operations of the main arithmetic group. */
  public enum Alu {
    ADD(0),
    OR(1),
    AND(4),
    SUB(5),
    XOR(6),
    CMP(7);

    private final int code;

    Alu(int code) {
      this.code = code;
    }
  }

  /** Shifts, with their codes for a constant count and their prefixes for a variable one. */
  public enum Shift {
    SHL(4, PREFIX_66),
    SHR(5, PREFIX_F2),
    SAR(7, PREFIX_F3);

    private final int code;
    private final int prefix;

    Shift(int code, int prefix) {
      this.code = code;
      this.prefix = prefix;
    }
  }

  /** Operations on two floats. */
  public enum FloatOp {
    SQRT(0x51, PREFIX_F2),
    AND(0x54, PREFIX_66),
    XOR(0x57, PREFIX_66),
    ADD(0x58, PREFIX_F2),
    MUL(0x59, PREFIX_F2),
    SUB(0x5C, PREFIX_F2),
    DIV(0x5E, PREFIX_F2);

    private final int code;
    private final int prefix;

    FloatOp(int code, int prefix) {
      this.code = code;
      this.prefix = prefix;
    }
  }

  private static final int PREFIX_66 = 1;
  private static final int PREFIX_F3 = 2;
  private static final int PREFIX_F2 = 3;
  private static final int MAP_0F = 1;
  private static final int MAP_0F38 = 2;
  private static final int MAP_0F3A = 3;

  private final CodeImage out = new CodeImage();

  public CodeImage image() {
    return out;
  }

  public Label bind(Label label) {
    return out.bind(label);
  }

  public Label here() {
    return out.bind(new Label());
  }

  public void jump(Label target) {
    out.jump(null, target);
  }

  public void jump(Condition condition, Label target) {
    out.jump(condition, target);
  }

  public void jumpThrough(Place address) {
    legacy(Width.DWORD, 0xFF, 4, address, 0);
  }

  public void mov(Register target, Place source) {
    if (!target.equals(source)) {
      mov(Width.QWORD, target, source);
    }
  }

  /** Clears the bits above the width. */
  public void mov(Width width, Register target, Place source) {
    legacy(width, width == Width.BYTE ? 0x0FB6 : 0x8B, target.number(), source, 0);
  }

  public void movZeroExtend16(Register target, Place source) {
    legacy(Width.DWORD, 0x0FB7, target.number(), source, 0);
  }

  /** Leaves the flags alone. */
  public void mov(Register target, int value) {
    if (value < 0) {
      store(Width.QWORD, target, value);
    } else {
      withRegister(Width.DWORD, 0xB8, target);
      out.addInt(value);
    }
  }

  public void store(Place target, Register source) {
    store(Width.QWORD, target, source);
  }

  public void store(Width width, Place target, Register source) {
    legacy(width, width == Width.BYTE ? 0x88 : 0x89, source.number(), target, 0);
  }

  public void store(Width width, Place target, int value) {
    boolean small = width == Width.BYTE;
    legacy(width, small ? 0xC6 : 0xC7, 0, target, small ? 1 : 4);
    immediate(value, small);
  }

  public void lea(Width width, Register target, Place address) {
    legacy(width, 0x8D, target.number(), address, 0);
  }

  public void alu(Alu op, Register target, Place source) {
    alu(op, Width.QWORD, target, source);
  }

  public void alu(Alu op, Width width, Register target, Place source) {
    legacy(width, op.code * 8 + 3, target.number(), source, 0);
  }

  public void alu(Alu op, Place target, int value) {
    alu(op, Width.QWORD, target, value);
  }

  public void alu(Alu op, Width width, Place target, int value) {
    boolean small = value == (byte) value || width == Width.BYTE;
    legacy(width, width == Width.BYTE ? 0x80 : small ? 0x83 : 0x81, op.code, target, small ? 1 : 4);
    immediate(value, small);
  }

  public void test(Register left, Place right) {
    legacy(Width.QWORD, 0x85, left.number(), right, 0);
  }

  /** Only the zero flag is meaningful afterwards. */
  public void test(Place left, int mask) {
    boolean small = mask >= 0 && mask <= 0xFF;
    legacy(small ? Width.BYTE : Width.QWORD, small ? 0xF6 : 0xF7, 0, left, small ? 1 : 4);
    immediate(mask, small);
  }

  public void shift(Shift op, Register target, int count) {
    legacy(Width.QWORD, 0xC1, op.code, target, 1);
    out.add(count & 63);
  }

  public void shift(Shift op, Register target, Place source, Register count) {
    vex(op.prefix, MAP_0F38, true, 0xF7, target.number(), count.number(), source, 0);
  }

  public void multiply(Register target, Place source) {
    legacy(Width.QWORD, 0x0FAF, target.number(), source, 0);
  }

  public void multiply(Register target, Place source, int factor) {
    boolean small = factor == (byte) factor;
    legacy(Width.QWORD, small ? 0x6B : 0x69, target.number(), source, small ? 1 : 4);
    immediate(factor, small);
  }

  /** {@code rdx:rax = rax * source}, with sign. */
  public void multiplyWide(Place source) {
    legacy(Width.QWORD, 0xF7, 5, source, 0);
  }

  /** Divides {@code rax}, with sign; the remainder is left in {@code rdx}. */
  public void divide(Place divisor) {
    out.add(0x48);
    out.add(0x99);
    legacy(Width.QWORD, 0xF7, 7, divisor, 0);
  }

  public void negate(Register target) {
    legacy(Width.QWORD, 0xF7, 3, target, 0);
  }

  public void swapBytes(Register target) {
    withRegister(Width.QWORD, 0x0FC8, target);
  }

  public void movIf(Condition condition, Register target, Place source) {
    legacy(Width.QWORD, 0x0F40 + condition.code(), target.number(), source, 0);
  }

  /** Sets the low byte alone. */
  public void setIf(Condition condition, Register target) {
    legacy(Width.BYTE, 0x0F90 + condition.code(), 0, target, 0);
  }

  public void push(Register source) {
    withRegister(Width.DWORD, 0x50, source);
  }

  public void pop(Register target) {
    withRegister(Width.DWORD, 0x58, target);
  }

  public void ret() {
    out.add(0xC3);
  }

  /** Copies 64 bits from memory or from a register of either kind. */
  public void mov(Xmm target, Place source) {
    if (source instanceof Register) {
      vex(PREFIX_66, MAP_0F, true, 0x6E, target.number(), 0, source, 0);
    } else if (!(source instanceof Xmm)) {
      vex(PREFIX_F2, MAP_0F, false, 0x10, target.number(), 0, source, 0);
    } else if (!target.equals(source)) {
      vex(PREFIX_66, MAP_0F, false, 0x28, target.number(), 0, source, 0);
    }
  }

  /** Copies 64 bits to memory or to a general register. */
  public void store(Place target, Xmm source) {
    if (target instanceof Register) {
      vex(PREFIX_66, MAP_0F, true, 0x7E, source.number(), 0, target, 0);
    } else {
      vex(PREFIX_F2, MAP_0F, false, 0x11, source.number(), 0, target, 0);
    }
  }

  public void floatOp(FloatOp op, Xmm target, Xmm left, Place right) {
    vex(op.prefix, MAP_0F, false, op.code, target.number(), left.number(), right, 0);
  }

  /** The mode is 1 for down, 2 for up and 3 for towards zero. */
  public void round(Xmm target, Xmm upper, Place source, int mode) {
    vex(PREFIX_66, MAP_0F3A, false, 0x0B, target.number(), upper.number(), source, 1);
    out.add(8 | mode);
  }

  public void floatOfWord(Xmm target, Xmm upper, Place source) {
    vex(PREFIX_F2, MAP_0F, true, 0x2A, target.number(), upper.number(), source, 0);
  }

  public void wordOfFloat(Register target, Place source) {
    vex(PREFIX_F2, MAP_0F, true, 0x2C, target.number(), 0, source, 0);
  }

  /** Sets the flags as for words without sign; a NaN sets below, equal and parity. */
  public void compareFloats(Xmm left, Place right) {
    vex(PREFIX_66, MAP_0F, false, 0x2E, left.number(), 0, right, 0);
  }

  private void immediate(int value, boolean small) {
    if (small) {
      out.add(value);
    } else {
      out.addInt(value);
    }
  }

  private void withRegister(Width width, int opcode, Register register) {
    int rex = (width == Width.QWORD ? 8 : 0) | register.number() >> 3;
    if (rex != 0) {
      out.add(0x40 | rex);
    }
    opcode(opcode + (register.number() & 7));
  }

  private void opcode(int opcode) {
    if (opcode > 0xFF) {
      out.add(opcode >> 8);
    }
    out.add(opcode);
  }

  private void legacy(Width width, int opcode, int register, Place place, int trailing) {
    int rex = (width == Width.QWORD ? 8 : 0) | extensions(register, place);
    // Without a prefix, the byte registers from 4 up are the high halves of the first four.
    boolean lowByte =
        width == Width.BYTE
            && (register >= 4 || (place instanceof Register other && other.number() >= 4));
    if (rex != 0 || lowByte) {
      out.add(0x40 | rex);
    }
    opcode(opcode);
    operands(register, place, trailing);
  }

  private void vex(
      int prefix,
      int map,
      boolean wide,
      int opcode,
      int register,
      int second,
      Place place,
      int trailing) {
    int inverted = ~extensions(register, place) & 7;
    int last = (~second & 15) << 3 | prefix;
    if (map == MAP_0F && !wide && (inverted & 3) == 3) {
      out.add(0xC5);
      out.add((inverted & 4) << 5 | last);
    } else {
      out.add(0xC4);
      out.add(inverted << 5 | map);
      out.add((wide ? 0x80 : 0) | last);
    }
    out.add(opcode);
    operands(register, place, trailing);
  }

  /** Returns the fourth bits of the register, the index and the base. */
  private static int extensions(int register, Place place) {
    int bits = register >> 3 << 2;
    if (place instanceof Memory memory) {
      Register index = memory.index();
      return bits | (index == null ? 0 : index.number() >> 3 << 1) | memory.base().number() >> 3;
    }
    return bits | number(place) >> 3;
  }

  private static int number(Place place) {
    if (place instanceof Register register) {
      return register.number();
    }
    return place instanceof Xmm xmm ? xmm.number() : 0;
  }

  private void operands(int register, Place place, int trailing) {
    int middle = (register & 7) << 3;
    if (place instanceof Memory memory) {
      address(middle, memory);
    } else if (place instanceof Data word) {
      out.add(middle | 5);
      out.addDistanceTo(word, trailing);
    } else {
      out.add(0xC0 | middle | (number(place) & 7));
    }
  }

  private void address(int middle, Memory memory) {
    int base = memory.base().number() & 7;
    int displacement = memory.displacement();
    boolean small = displacement == (byte) displacement;
    int mode = displacement == 0 && base != 5 ? 0 : small ? 0x40 : 0x80;
    Register index = memory.index();
    if (index == null && base != 4) {
      out.add(mode | middle | base);
    } else {
      out.add(mode | middle | 4);
      out.add(
          Integer.numberOfTrailingZeros(memory.scale()) << 6
              | (index == null ? 4 : index.number() & 7) << 3
              | base);
    }
    if (mode != 0) {
      immediate(displacement, small);
    }
  }
}
