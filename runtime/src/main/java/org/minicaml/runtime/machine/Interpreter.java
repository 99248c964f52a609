package org.minicaml.runtime.machine;

import java.nio.ByteBuffer;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.program.Arithmetic;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Support;

/**
 * The machine proper: the CPS program, defunctionalized. A continuation is a label and the slots
 * above it, so nothing here recurses. It runs one program until it needs the {@link Driver}.
 */
final class Interpreter {
  private static final Op[] OPS = Op.values();
  private static final int FIELDS = Layout.FIELDS_OFFSET;

  private Interpreter() {}

  /** Runs from a label that takes a result or an exception. */
  static Step land(
      Registers registers, Program program, Bytecode bytecode, int label, boolean watching) {
    int pc = bytecode.labels[label - program.base()];
    long word = bytecode.code[pc];
    Heap heap = registers.heap;
    heap.fp += b(word);
    if ((byte) word == Opcode.UNWIND) {
      return Step.THROW;
    }
    heap.memory().putLong(heap.fp - a(word), registers.value);
    return run(registers, program, bytecode, pc + 1, watching);
  }

  /** Runs from {@code start}. When {@code watching}, it stops at every allocation. */
  static Step run(
      Registers registers, Program program, Bytecode bytecode, int start, boolean watching) {
    Heap heap = registers.heap;
    Meter meter = registers.meter;
    ByteBuffer memory = heap.memory();
    long[] code = bytecode.code;
    int statics = (int) heap.linked().table(program) + FIELDS;
    int fp = heap.fp;
    int pc = start;
    while (true) {
      long word = code[pc++];
      switch ((byte) word) {
        case Opcode.MOVE -> memory.putLong(fp - a(word), memory.getLong(fp - b(word)));
        case Opcode.MOVE_I -> memory.putLong(fp - a(word), number(word));
        case Opcode.CONSTANT -> memory.putLong(fp - a(word), code[pc++]);
        case Opcode.ADD ->
            memory.putLong(
                fp - a(word), memory.getLong(fp - b(word)) + memory.getLong(fp - c(word)));
        case Opcode.ADD_I ->
            memory.putLong(fp - a(word), memory.getLong(fp - b(word)) + number(word));
        case Opcode.SUB ->
            memory.putLong(
                fp - a(word), memory.getLong(fp - b(word)) - memory.getLong(fp - c(word)));
        case Opcode.SHL_I ->
            memory.putLong(fp - a(word), memory.getLong(fp - b(word)) << number(word));
        case Opcode.SAR_I ->
            memory.putLong(fp - a(word), memory.getLong(fp - b(word)) >> number(word));
        case Opcode.MUL,
            Opcode.MUL_I,
            Opcode.AND,
            Opcode.AND_I,
            Opcode.OR,
            Opcode.XOR,
            Opcode.SHR_I ->
            compute(memory, fp, word);
        case Opcode.FLOAT_ADD, Opcode.FLOAT_SUB, Opcode.FLOAT_MUL, Opcode.FLOAT_DIV ->
            computeFloat(memory, fp, word);
        case Opcode.DIV_BY, Opcode.REM_BY, Opcode.ARITHMETIC ->
            compute(memory, fp, word, code[pc++]);
        case Opcode.STATIC -> memory.putLong(fp - a(word), memory.getLong(statics + c(word)));
        case Opcode.LOAD_I ->
            memory.putLong(
                fp - a(word), memory.getLong(memory.getInt(fp - b(word)) + FIELDS + c(word)));
        case Opcode.LOAD_ELEMENT ->
            memory.putLong(fp - a(word), memory.getLong(element(memory, fp, word)));
        case Opcode.TAG ->
            memory.putLong(
                fp - a(word), memory.getChar(memory.getInt(fp - b(word)) + Layout.TAG_OFFSET));
        case Opcode.LENGTH, Opcode.LOAD_BYTE, Opcode.LOAD_BYTES, Opcode.LOAD_CELL ->
            load(memory, fp, word);
        case Opcode.STORE_I ->
            memory.putLong(
                memory.getInt(fp - b(word)) + FIELDS + c(word), memory.getLong(fp - a(word)));
        case Opcode.STORE_ELEMENT ->
            memory.putLong(element(memory, fp, word), memory.getLong(fp - a(word)));
        case Opcode.STORE_BYTE, Opcode.STORE_BYTES, Opcode.STORE_CELL -> store(memory, fp, word);
        case Opcode.STORE_VALUE_I, Opcode.STORE_VALUE -> {
          if (!storeValue(heap, fp, word)) {
            return stop(registers, fp, pc);
          }
          pc++;
        }
        case Opcode.BYTES_EQUAL -> {
          if (!compareShort(memory, fp, word)) {
            return stop(registers, fp, pc);
          }
          pc++;
        }
        case Opcode.RESERVE -> {
          if (heap.top + number(word) > heap.limit || watching) {
            return stop(registers, fp, pc);
          }
          pc++;
        }
        case Opcode.ENTER -> {
          if ((meter.slice -= number(word)) < 0 || fp < heap.stackLimit) {
            return stop(registers, fp, pc);
          }
          pc++;
        }
        case Opcode.TICK -> {
          if ((meter.slice -= number(word)) < 0) {
            return stop(registers, fp, pc);
          }
          pc++;
        }
        case Opcode.ALLOCATE -> pc = allocate(heap, fp, word, code, pc);
        case Opcode.STOP -> {
          return stop(registers, fp, pc);
        }
        case Opcode.NOTE_RAISE -> heap.setCell(Cell.RAISE, code[pc++] << 32 | fp);
        case Opcode.JUMP -> pc = (int) code[pc];
        case Opcode.IF_EQ ->
            pc =
                memory.getLong(fp - b(word)) == memory.getLong(fp - c(word))
                    ? (int) code[pc]
                    : pc + 1;
        case Opcode.IF_NE ->
            pc =
                memory.getLong(fp - b(word)) != memory.getLong(fp - c(word))
                    ? (int) code[pc]
                    : pc + 1;
        case Opcode.IF_LT ->
            pc =
                memory.getLong(fp - b(word)) < memory.getLong(fp - c(word))
                    ? (int) code[pc]
                    : pc + 1;
        case Opcode.IF_LE ->
            pc =
                memory.getLong(fp - b(word)) <= memory.getLong(fp - c(word))
                    ? (int) code[pc]
                    : pc + 1;
        case Opcode.IF_EQ_I ->
            pc = memory.getLong(fp - b(word)) == number(word) ? (int) code[pc] : pc + 1;
        case Opcode.IF_NE_I ->
            pc = memory.getLong(fp - b(word)) != number(word) ? (int) code[pc] : pc + 1;
        case Opcode.IF_LT_I ->
            pc = memory.getLong(fp - b(word)) < number(word) ? (int) code[pc] : pc + 1;
        case Opcode.IF_GE_I ->
            pc = memory.getLong(fp - b(word)) >= number(word) ? (int) code[pc] : pc + 1;
        case Opcode.IF_OUTSIDE -> pc = isOutside(memory, fp, word) ? (int) code[pc] : pc + 1;
        case Opcode.IF_DISJOINT_I,
            Opcode.IF_OVERLAPS_I,
            Opcode.IF_NOT_BELOW,
            Opcode.IF_NOT_FLOAT_LT,
            Opcode.IF_NOT_FLOAT_LE ->
            pc = holds(memory, fp, word) ? (int) code[pc] : pc + 1;
        case Opcode.SWITCH -> {
          long index = Layout.toInt(memory.getLong(fp - b(word))) - code[pc];
          boolean listed = index >= 0 && index < a(word) / Layout.WORD;
          pc = (int) code[listed ? pc + 2 + (int) index : pc + 1];
        }
        case Opcode.CALL -> {
          fp = pushFrame(memory, fp, word, code[pc]);
          pc = (int) code[pc];
        }
        case Opcode.CALL_LABEL, Opcode.CALL_CLOSURE -> {
          fp = pushFrame(memory, fp, word, code[pc]);
          int label =
              (byte) word == Opcode.CALL_LABEL
                  ? (int) code[pc]
                  : entry(memory, fp, a(word) / Layout.WORD);
          int index = label - program.base();
          if (index < 0 || index >= bytecode.heat.length) {
            heap.fp = fp;
            registers.label = label;
            return Step.CALL;
          }
          pc = bytecode.labels[index];
        }
        case Opcode.RETURN, Opcode.THROW -> {
          long value = memory.getLong(fp - b(word));
          int throwing = (byte) word - Opcode.RETURN;
          do {
            int index = memory.getInt(fp) + throwing - program.base();
            if (fp > heap.floor
                || index < bytecode.heat.length
                || index >= bytecode.labels.length) {
              heap.fp = fp;
              registers.value = value;
              return throwing == 0 ? Step.RETURN : Step.THROW;
            }
            pc = bytecode.labels[index];
            word = code[pc++];
            fp += b(word);
          } while ((byte) word == Opcode.UNWIND);
          memory.putLong(fp - a(word), value);
        }
        default -> throw new IllegalStateException("opcode " + (byte) word);
      }
    }
  }

  /** Returns the label that takes a call of the closure in slot 1. */
  static int entry(ByteBuffer memory, int fp, int arguments) {
    long code = memory.getLong(memory.getInt(fp - Layout.WORD) + FIELDS);
    boolean exact = Layout.codeArity(code) == arguments;
    return exact ? Layout.codeLabel(code) : Support.BASE + Support.apply(arguments);
  }

  private static int pushFrame(ByteBuffer memory, int fp, long word, long next) {
    int callee = fp - b(word);
    if (callee != fp) {
      memory.putInt(callee, (int) (next >>> 32));
    }
    return callee;
  }

  private static Step stop(Registers registers, int fp, int pc) {
    registers.heap.fp = fp;
    registers.pc = pc;
    return Step.MACHINE_STOP;
  }

  private static void compute(ByteBuffer memory, int fp, long word) {
    long left = memory.getLong(fp - b(word));
    long result =
        switch ((byte) word) {
          case Opcode.MUL -> left * memory.getLong(fp - c(word));
          case Opcode.MUL_I -> left * number(word);
          case Opcode.AND -> left & memory.getLong(fp - c(word));
          case Opcode.AND_I -> left & number(word);
          case Opcode.OR -> left | memory.getLong(fp - c(word));
          case Opcode.XOR -> left ^ memory.getLong(fp - c(word));
          default -> left >>> number(word);
        };
    memory.putLong(fp - a(word), result);
  }

  private static void compute(ByteBuffer memory, int fp, long word, long next) {
    long left = memory.getLong(fp - b(word));
    long result =
        switch ((byte) word) {
          case Opcode.DIV_BY -> left / next;
          case Opcode.REM_BY -> left % next;
          default -> Arithmetic.apply(OPS[(int) next], left, memory.getLong(fp - c(word)));
        };
    memory.putLong(fp - a(word), result);
  }

  private static void computeFloat(ByteBuffer memory, int fp, long word) {
    double left = memory.getDouble(fp - b(word));
    double right = memory.getDouble(fp - c(word));
    double result =
        switch ((byte) word) {
          case Opcode.FLOAT_ADD -> left + right;
          case Opcode.FLOAT_SUB -> left - right;
          case Opcode.FLOAT_MUL -> left * right;
          default -> left / right;
        };
    memory.putLong(fp - a(word), Arithmetic.result(result, left));
  }

  private static boolean holds(ByteBuffer memory, int fp, long word) {
    long left = memory.getLong(fp - b(word));
    return switch ((byte) word) {
      case Opcode.IF_DISJOINT_I -> (left & number(word)) == 0;
      case Opcode.IF_OVERLAPS_I -> (left & number(word)) != 0;
      case Opcode.IF_NOT_BELOW -> Long.compareUnsigned(left, memory.getLong(fp - c(word))) >= 0;
      case Opcode.IF_NOT_FLOAT_LT ->
          !(Double.longBitsToDouble(left) < memory.getDouble(fp - c(word)));
      default -> !(Double.longBitsToDouble(left) <= memory.getDouble(fp - c(word)));
    };
  }

  private static boolean isOutside(ByteBuffer memory, int fp, long word) {
    long index = memory.getLong(fp - b(word));
    return index < 0 || index >= length(memory, memory.getInt(fp - c(word)));
  }

  private static long length(ByteBuffer memory, int object) {
    return Integer.toUnsignedLong(memory.getInt(object + Layout.LENGTH_OFFSET));
  }

  private static int element(ByteBuffer memory, int fp, long word) {
    return memory.getInt(fp - b(word)) + FIELDS + memory.getInt(fp - c(word)) * (Layout.WORD / 2);
  }

  private static int byteAt(ByteBuffer memory, int fp, long word) {
    return memory.getInt(fp - b(word)) + FIELDS + (memory.getInt(fp - c(word)) >> 1);
  }

  private static int cell(ByteBuffer memory, int fp, long word) {
    return (memory.getInt(fp - b(word)) >> 1 & (Cell.COUNT - 1)) * Layout.WORD;
  }

  private static void load(ByteBuffer memory, int fp, long word) {
    long result =
        switch ((byte) word) {
          case Opcode.LENGTH -> length(memory, memory.getInt(fp - b(word)));
          case Opcode.LOAD_BYTE -> Layout.ofInt(memory.get(byteAt(memory, fp, word)) & 0xFF);
          case Opcode.LOAD_BYTES -> memory.getLong(byteAt(memory, fp, word));
          default -> memory.getLong(cell(memory, fp, word));
        };
    memory.putLong(fp - a(word), result);
  }

  private static void store(ByteBuffer memory, int fp, long word) {
    long value = memory.getLong(fp - a(word));
    switch ((byte) word) {
      case Opcode.STORE_BYTE -> memory.put(byteAt(memory, fp, word), (byte) Layout.toInt(value));
      case Opcode.STORE_BYTES -> memory.putLong(byteAt(memory, fp, word), value);
      default -> memory.putLong(cell(memory, fp, word), value);
    }
  }

  /** Returns false, having done nothing, if the strings are long. Their padding is zero. */
  private static boolean compareShort(ByteBuffer memory, int fp, long word) {
    int left = memory.getInt(fp - b(word));
    int right = memory.getInt(fp - c(word));
    long length = Layout.toInt(length(memory, left));
    boolean equal = length == Layout.toInt(length(memory, right));
    if (equal && length > Layout.SMALL_BYTES) {
      return false;
    }
    for (int at = FIELDS; equal && at < FIELDS + length; at += Layout.WORD) {
      equal = memory.getLong(left + at) == memory.getLong(right + at);
    }
    memory.putLong(fp - a(word), Layout.ofBoolean(equal));
    return true;
  }

  /** Returns false, having done nothing, if the barrier has no room. */
  private static boolean storeValue(Heap heap, int fp, long word) {
    ByteBuffer memory = heap.memory();
    long value = memory.getLong(fp - a(word));
    int offset =
        (byte) word == Opcode.STORE_VALUE
            ? element(memory, fp, word)
            : memory.getInt(fp - b(word)) + FIELDS + c(word);
    if (heap.limit - heap.top < Layout.WORD && heap.needsRemembering(offset, value)) {
      return false;
    }
    heap.store(offset, value);
    return true;
  }

  private static int allocate(Heap heap, int fp, long word, long[] code, int start) {
    ByteBuffer memory = heap.memory();
    int object = heap.top;
    int end = object + Layout.WORD + b(word);
    int pc = start;
    memory.putLong(object, code[pc++]);
    for (int at = object + Layout.WORD; at < end; at += Layout.WORD) {
      int slot = (int) code[pc++];
      memory.putLong(at, slot == 0 ? code[pc++] : memory.getLong(fp - slot * Layout.WORD));
    }
    heap.top = end;
    memory.putLong(fp - a(word), object - Layout.HEADER_OFFSET);
    return pc;
  }

  // The fields of an instruction, times the size of a word.

  private static int a(long word) {
    return (int) (word >>> 5) & (Opcode.FIELD_MASK << 3);
  }

  private static int b(long word) {
    return (int) (word >>> (Opcode.B_SHIFT - 3)) & (Opcode.FIELD_MASK << 3);
  }

  private static int c(long word) {
    return (int) number(word) << 3;
  }

  private static long number(long word) {
    return word >> Opcode.C_SHIFT;
  }
}
