package org.minicaml.runtime.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.Program;

/** Bytecode as it is written. Each method that adds a word returns its position. */
final class CodeBuffer {
  static final int A_SCRATCH = 0;
  static final int B_SCRATCH = 1;
  private static final int C_SCRATCH = 2;

  final Program program;
  private final List<Instruction> stops = new ArrayList<>();
  private final List<Function> stopOwners = new ArrayList<>();
  private long[] code = new long[64];
  private int size;
  private Function function;

  CodeBuffer(Program program) {
    this.program = program;
    this.function = program.functions().get(0);
  }

  void begin(Function next) {
    function = next;
  }

  int position() {
    return size;
  }

  int word(long word) {
    if (size == code.length) {
      code = Arrays.copyOf(code, 2 * size);
    }
    code[size] = word;
    return size++;
  }

  /** Emits an instruction whose {@code c} is a number, or a scratch slot if that is too long. */
  int emit(int opcode, int a, int b, long c) {
    if (Opcode.fits(c)) {
      return word(Opcode.encode(opcode | Opcode.NUMBER, a, b, c));
    }
    constant(scratch(C_SCRATCH), c);
    return word(Opcode.encode(opcode, a, b, scratch(C_SCRATCH)));
  }

  int emit(int opcode, int a, Operand b, Operand c) {
    int left = slot(b, B_SCRATCH);
    return c instanceof Local local
        ? word(Opcode.encode(opcode, a, left, local.slot()))
        : emit(opcode, a, left, program.bits(c));
  }

  void setLowHalf(int at, int half) {
    code[at] = (code[at] & -(1L << 32)) | half;
  }

  int constant(int slot, long bits) {
    emit(Opcode.CONSTANT, slot, 0, 0);
    return word(bits);
  }

  /** Names an instruction for the driver to run. */
  int stop(Instruction instruction) {
    stops.add(instruction);
    stopOwners.add(function);
    return word(stops.size() - 1);
  }

  /** Returns one of a few slots that lie beyond the frame and the arguments of any call. */
  int scratch(int number) {
    return function.slots() + 2 + Function.MAX_PARAMETERS + number;
  }

  /** Returns the slot of an operand, after loading a constant into the given scratch slot. */
  int slot(Operand operand, int scratch) {
    if (operand instanceof Local local) {
      return local.slot();
    }
    constant(scratch(scratch), program.bits(operand));
    return scratch(scratch);
  }

  Bytecode finish(int[] labels) {
    return new Bytecode(
        Arrays.copyOf(code, size),
        labels,
        stops.toArray(new Instruction[0]),
        stopOwners.toArray(new Function[0]),
        program.functions().size());
  }
}
