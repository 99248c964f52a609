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
 *
 * <p>All instructions share the reading of two operands and the writing of a result. HotSpot inlines
 * only so many accesses to a buffer into one method, and the others cost several times as much.
 */
final class Interpreter {
  private static final Op[] OPS = Op.values();

  private Interpreter() {}

  /** Runs from a label that takes a result or an exception. */
  static Step land(
      Registers registers, Program program, Bytecode bytecode, int label, boolean watching) {
    int pc = bytecode.labels[label - program.base()];
    long word = bytecode.code[pc];
    Heap heap = registers.heap;
    heap.fp += b(word);
    if (opcode(word) == Opcode.UNWIND) {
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
    long statics = heap.linked().table(program);
    int fp = heap.fp;
    int pc = start;
    while (true) {
      long word = code[pc++];
      long number = word >> Opcode.C_SHIFT;
      long isNumber = (byte) word >> (Byte.SIZE - 1);
      long b = memory.getLong(fp - b(word));
      long c = (memory.getLong(fp - ((int) (number & ~isNumber) << 3)) & ~isNumber) | (number & isNumber);
      long result;
      switch (opcode(word)) {
        case Opcode.CONSTANT -> result = code[pc++];
        case Opcode.ADD -> result = b + c;
        case Opcode.SUB -> result = b - c;
        case Opcode.MUL -> result = b * c;
        case Opcode.DIV -> result = c == 0 ? 0 : b / c;
        case Opcode.REM -> result = c == 0 ? 0 : b % c;
        case Opcode.AND -> result = b & c;
        case Opcode.OR -> result = b | c;
        case Opcode.XOR -> result = b ^ c;
        case Opcode.SHL -> result = b << c;
        case Opcode.SHR -> result = b >>> c;
        case Opcode.SAR -> result = b >> c;
        case Opcode.FLOAT_ADD -> result = Arithmetic.result(real(b) + real(c), real(b));
        case Opcode.FLOAT_SUB -> result = Arithmetic.result(real(b) - real(c), real(b));
        case Opcode.FLOAT_MUL -> result = Arithmetic.result(real(b) * real(c), real(b));
        case Opcode.FLOAT_DIV -> result = Arithmetic.result(real(b) / real(c), real(b));
        case Opcode.ARITHMETIC -> result = Arithmetic.apply(OPS[(int) code[pc++]], b, c);
        case Opcode.STATIC -> result = memory.getLong(field(statics, c));
        case Opcode.LOAD -> result = memory.getLong(field(b, c));
        case Opcode.TAG -> result = memory.getChar((int) b + Layout.TAG_OFFSET);
        case Opcode.LENGTH -> result = length(memory, b);
        case Opcode.LOAD_BYTE -> result = Layout.ofInt(memory.get(byteAt(b, c)) & 0xFF);
        case Opcode.LOAD_BYTES -> result = memory.getLong(byteAt(b, c));
        case Opcode.LOAD_CELL -> result = memory.getLong(cell(b));
        case Opcode.STORE -> {
          memory.putLong(field(b, c), memory.getLong(fp - a(word)));
          continue;
        }
        case Opcode.STORE_BYTE, Opcode.STORE_BYTES, Opcode.STORE_CELL -> {
          store(memory, opcode(word), fp - a(word), b, c);
          continue;
        }
        case Opcode.STORE_VALUE -> {
          if (!storeValue(heap, field(b, c), fp - a(word))) {
            return stop(registers, fp, pc);
          }
          pc++;
          continue;
        }
        case Opcode.RESERVE -> {
          if (heap.top + c > heap.limit || watching) {
            return stop(registers, fp, pc);
          }
          pc++;
          continue;
        }
        case Opcode.ENTER, Opcode.TICK -> {
          meter.slice -= c;
          if (meter.slice < 0 || (fp < heap.stackLimit && opcode(word) == Opcode.ENTER)) {
            return stop(registers, fp, pc);
          }
          pc++;
          continue;
        }
        case Opcode.BYTES_EQUAL -> {
          result = shortBytesEqual(memory, b, c);
          if (result < 0) {
            return stop(registers, fp, pc);
          }
          pc++;
        }
        case Opcode.STOP -> {
          return stop(registers, fp, pc);
        }
        case Opcode.ALLOCATE -> {
          result = heap.top - Layout.HEADER_OFFSET;
          pc = allocate(heap, fp, (int) c, code, pc);
        }
        case Opcode.NOTE_RAISE -> {
          heap.setCell(Cell.RAISE, code[pc++] << 32 | fp);
          continue;
        }
        case Opcode.JUMP -> {
          pc = (int) code[pc];
          continue;
        }
        case Opcode.IF_EQ -> {
          pc = b == c ? (int) code[pc] : pc + 1;
          continue;
        }
        case Opcode.IF_NE -> {
          pc = b != c ? (int) code[pc] : pc + 1;
          continue;
        }
        case Opcode.IF_LT -> {
          pc = b < c ? (int) code[pc] : pc + 1;
          continue;
        }
        case Opcode.IF_GE -> {
          pc = b >= c ? (int) code[pc] : pc + 1;
          continue;
        }
        case Opcode.IF_LE -> {
          pc = b <= c ? (int) code[pc] : pc + 1;
          continue;
        }
        case Opcode.IF_GT -> {
          pc = b > c ? (int) code[pc] : pc + 1;
          continue;
        }
        case Opcode.IF_OUTSIDE -> {
          pc = c < 0 || c >= length(memory, b) ? (int) code[pc] : pc + 1;
          continue;
        }
        case Opcode.IF_DISJOINT, Opcode.IF_OVERLAPS, Opcode.IF_NOT_BELOW, Opcode.IF_NOT_FLOAT_LT,
            Opcode.IF_NOT_FLOAT_LE -> {
          pc = holds(opcode(word), b, c) ? (int) code[pc] : pc + 1;
          continue;
        }
        case Opcode.SWITCH -> {
          long index = Layout.toInt(b) - code[pc];
          pc = (int) code[index >= 0 && index < c ? pc + 2 + (int) index : pc + 1];
          continue;
        }
        case Opcode.CALL, Opcode.CALL_CLOSURE -> {
          long next = code[pc];
          int label = opcode(word) == Opcode.CALL ? (int) next : entry(memory, b, (int) next);
          if (c != 0) {
            fp -= (int) c;
            memory.putInt(fp, (int) (next >>> 32));
          }
          int index = label - program.base();
          if (index < 0 || index >= bytecode.heat.length) {
            heap.fp = fp;
            registers.label = label;
            return Step.CALL;
          }
          pc = bytecode.labels[index];
          continue;
        }
        case Opcode.RETURN -> {
          do {
            int index = memory.getInt(fp) + (int) c - program.base();
            if (fp > heap.floor || index < bytecode.heat.length || index >= bytecode.labels.length) {
              heap.fp = fp;
              registers.value = b;
              return c == 0 ? Step.RETURN : Step.THROW;
            }
            pc = bytecode.labels[index];
            word = code[pc++];
            fp += b(word);
          } while (opcode(word) == Opcode.UNWIND);
          result = b;
        }
        default -> throw new IllegalStateException("a label leads to no instruction");
      }
      memory.putLong(fp - a(word), result);
    }
  }

  /** Returns the label that takes a call of a closure. */
  static int entry(ByteBuffer memory, long closure, int arguments) {
    long code = memory.getLong(field(closure, 0));
    boolean exact = Layout.codeArity(code) == arguments;
    return exact ? Layout.codeLabel(code) : Support.BASE + Support.apply(arguments);
  }

  private static Step stop(Registers registers, int fp, int pc) {
    registers.heap.fp = fp;
    registers.pc = pc;
    return Step.MACHINE_STOP;
  }

  private static boolean holds(int opcode, long b, long c) {
    return switch (opcode) {
      case Opcode.IF_DISJOINT -> (b & c) == 0;
      case Opcode.IF_OVERLAPS -> (b & c) != 0;
      case Opcode.IF_NOT_BELOW -> Long.compareUnsigned(b, c) >= 0;
      case Opcode.IF_NOT_FLOAT_LT -> !(real(b) < real(c));
      default -> !(real(b) <= real(c));
    };
  }

  private static void store(ByteBuffer memory, int opcode, int slot, long b, long c) {
    long value = memory.getLong(slot);
    if (opcode == Opcode.STORE_BYTE) {
      memory.put(byteAt(b, c), (byte) Layout.toInt(value));
    } else {
      memory.putLong(opcode == Opcode.STORE_BYTES ? byteAt(b, c) : cell(b), value);
    }
  }

  /** Returns false, having done nothing, if the barrier has no room. */
  private static boolean storeValue(Heap heap, int offset, int slot) {
    long value = heap.memory().getLong(slot);
    if (heap.limit - heap.top < Layout.WORD && heap.needsRemembering(offset, value)) {
      return false;
    }
    heap.store(offset, value);
    return true;
  }

  /** Returns a truth value, or -1 if the comparison must be charged for. */
  private static long shortBytesEqual(ByteBuffer memory, long left, long right) {
    long length = length(memory, left);
    if (length != length(memory, right)) {
      return Layout.FALSE;
    }
    if (length > Layout.ofInt(Layout.SMALL_BYTES)) {
      return -1;
    }
    for (long index = 0; index < length; index += Layout.ofInt(Layout.WORD)) {
      if (memory.getLong(byteAt(left, index)) != memory.getLong(byteAt(right, index))) {
        return Layout.FALSE;
      }
    }
    return Layout.TRUE;
  }

  private static int allocate(Heap heap, int fp, int fields, long[] code, int start) {
    ByteBuffer memory = heap.memory();
    int at = heap.top;
    int pc = start;
    memory.putLong(at, code[pc++]);
    for (int i = 0; i < fields; i++) {
      int slot = (int) code[pc++];
      at += Layout.WORD;
      memory.putLong(at, slot == 0 ? code[pc++] : memory.getLong(fp - slot * Layout.WORD));
    }
    heap.top = at + Layout.WORD;
    return pc;
  }

  private static long length(ByteBuffer memory, long object) {
    return Integer.toUnsignedLong(memory.getInt((int) object + Layout.LENGTH_OFFSET));
  }

  private static int field(long object, long index) {
    return (int) object + Layout.FIELDS_OFFSET + (int) index * (Layout.WORD / 2);
  }

  private static int byteAt(long object, long index) {
    return (int) object + Layout.FIELDS_OFFSET + ((int) index >> 1);
  }

  private static int cell(long number) {
    return (((int) number >> 1) & (Cell.COUNT - 1)) * Layout.WORD;
  }

  private static double real(long bits) {
    return Double.longBitsToDouble(bits);
  }

  private static int opcode(long word) {
    return (int) word & Opcode.OPCODE_MASK;
  }

  // The fields of an instruction, times the size of a word.

  private static int a(long word) {
    return (int) (word >>> (Opcode.A_SHIFT - 3)) & (Opcode.FIELD_MASK << 3);
  }

  private static int b(long word) {
    return (int) (word >>> (Opcode.B_SHIFT - 3)) & (Opcode.FIELD_MASK << 3);
  }
}
