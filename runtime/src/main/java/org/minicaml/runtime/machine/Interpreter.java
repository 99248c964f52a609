package org.minicaml.runtime.machine;

import java.nio.ByteBuffer;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.program.Arithmetic;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Support;

/**
 * The machine proper: the CPS program, defunctionalized. A continuation is a label and the slots
 * above it, so nothing here recurses. It runs one program until it needs the {@link Driver}.
 *
 * <p>The loop keeps few locals, and instructions that read the same fields share an arm. HotSpot
 * computes whatever two arms have in common before it chooses one, at a cost to every instruction.
 */
final class Interpreter {
  private static final Op[] OPS = Op.values();

  private final Registers registers;
  private final Window window = new Window();

  /** Whether it stops at every allocation, for a profile. */
  private final boolean watching;

  private ByteBuffer memory;
  private int[] labels = {};
  private int base;
  private int functions;
  private long statics;
  private long slice;
  private int stackLimit;
  private int floor;
  private int lastFp;

  Interpreter(Registers registers, boolean watching) {
    this.registers = registers;
    this.watching = watching;
    this.memory = registers.heap.memory();
  }

  Step call(Program program, Function function) {
    Bytecode bytecode = Bytecode.of(program);
    return run(program, bytecode, bytecode.labels[function.index()], function.parameters().size());
  }

  /** Runs from a label that takes a result or an exception. */
  Step land(Program program, int label) {
    Bytecode bytecode = Bytecode.of(program);
    int pc = bytecode.labels[label - program.base()];
    long word = bytecode.code[pc];
    Heap heap = registers.heap;
    heap.fp += b(word) * Layout.WORD;
    if (opcode(word) == Opcode.UNWIND) {
      return Step.THROW;
    }
    heap.memory().putLong(heap.fp - a(word) * Layout.WORD, registers.value);
    return run(program, bytecode, pc + 1, Math.max(a(word), b(word) - 1));
  }

  /** Runs from {@code pc}, where the slots up to a number are in use. */
  Step run(Program program, Bytecode bytecode, int pc, int slots) {
    Heap heap = registers.heap;
    int fp = window.open(heap, program.largestFrame(), slots);
    memory = heap.memory();
    labels = bytecode.labels;
    base = program.base();
    functions = bytecode.heat.length;
    statics = heap.linked().table(program);
    slice = registers.meter.slice;
    stackLimit = window.limit(heap);
    floor = window.floor(heap);

    Step step = loop(bytecode.code, window.words, fp, pc);

    registers.meter.slice = slice;
    int inUse = step == Step.CALL ? Function.MAX_PARAMETERS : 0;
    if (step == Step.MACHINE_STOP) {
      int stop = (int) bytecode.code[registers.pc];
      inUse = bytecode.slotsInUse(stop);
    }
    window.close(heap, lastFp, inUse);
    return step;
  }

  /** An arm leaves {@code pc} at the last word of its instruction, or just before its target. */
  private Step loop(long[] code, long[] slots, int firstFp, int firstPc) {
    int fp = firstFp;
    for (int pc = firstPc; ; pc++) {
      long word = code[pc];
      switch (opcode(word)) {
        case Opcode.CONSTANT -> slots[fp - a(word)] = code[++pc];
        case Opcode.MOVE -> slots[fp - a(word)] = c(slots, fp, word);
        case Opcode.ADD -> slots[fp - a(word)] = slots[fp - b(word)] + c(slots, fp, word);
        case Opcode.SUB -> slots[fp - a(word)] = slots[fp - b(word)] - c(slots, fp, word);
        case Opcode.MUL -> slots[fp - a(word)] = slots[fp - b(word)] * c(slots, fp, word);
        case Opcode.DIV ->
            slots[fp - a(word)] = Arithmetic.quotient(slots[fp - b(word)], c(slots, fp, word));
        case Opcode.REM ->
            slots[fp - a(word)] = Arithmetic.remainder(slots[fp - b(word)], c(slots, fp, word));
        case Opcode.AND -> slots[fp - a(word)] = slots[fp - b(word)] & c(slots, fp, word);
        case Opcode.OR -> slots[fp - a(word)] = slots[fp - b(word)] | c(slots, fp, word);
        case Opcode.XOR -> slots[fp - a(word)] = slots[fp - b(word)] ^ c(slots, fp, word);
        case Opcode.SHL -> slots[fp - a(word)] = slots[fp - b(word)] << c(slots, fp, word);
        case Opcode.SHR -> slots[fp - a(word)] = slots[fp - b(word)] >>> c(slots, fp, word);
        case Opcode.SAR -> slots[fp - a(word)] = slots[fp - b(word)] >> c(slots, fp, word);
        case Opcode.FLOAT_ADD ->
            slots[fp - a(word)] = Arithmetic.sum(slots[fp - b(word)], c(slots, fp, word));
        case Opcode.FLOAT_SUB ->
            slots[fp - a(word)] = Arithmetic.difference(slots[fp - b(word)], c(slots, fp, word));
        case Opcode.FLOAT_MUL ->
            slots[fp - a(word)] = Arithmetic.product(slots[fp - b(word)], c(slots, fp, word));
        case Opcode.FLOAT_DIV ->
            slots[fp - a(word)] = Arithmetic.ratio(slots[fp - b(word)], c(slots, fp, word));
        case Opcode.FLOAT_OF_WORD ->
            slots[fp - a(word)] = Double.doubleToRawLongBits((double) slots[fp - b(word)]);
        case Opcode.ARITHMETIC ->
            slots[fp - a(word)] =
                Arithmetic.apply(OPS[(int) code[++pc]], slots[fp - b(word)], c(slots, fp, word));
        case Opcode.LOAD ->
            slots[fp - a(word)] = memory.getLong(field(slots[fp - b(word)], c(slots, fp, word)));
        case Opcode.STORE ->
            memory.putLong(field(slots[fp - b(word)], c(slots, fp, word)), slots[fp - a(word)]);
        case Opcode.STATIC,
            Opcode.TAG,
            Opcode.LENGTH,
            Opcode.LOAD_BYTE,
            Opcode.LOAD_BYTES,
            Opcode.LOAD_CELL ->
            slots[fp - a(word)] = load(opcode(word), slots[fp - b(word)], c(slots, fp, word));
        case Opcode.STORE_BYTE, Opcode.STORE_BYTES, Opcode.STORE_CELL ->
            store(
                memory, opcode(word), slots[fp - a(word)], slots[fp - b(word)], c(slots, fp, word));
        case Opcode.RESERVE,
            Opcode.ALLOCATE,
            Opcode.STORE_VALUE,
            Opcode.BYTES_EQUAL,
            Opcode.NOTE_RAISE,
            Opcode.STOP -> {
          int last = attempt(code, slots, fp, pc);
          if (last < 0) {
            return stop(fp, pc + 1);
          }
          pc = last;
        }
        case Opcode.JUMP -> pc = branch(true, code, pc);
        case Opcode.IF_EQ -> pc = branch(slots[fp - b(word)] == c(slots, fp, word), code, pc);
        case Opcode.IF_NE -> pc = branch(slots[fp - b(word)] != c(slots, fp, word), code, pc);
        case Opcode.IF_LT -> pc = branch(slots[fp - b(word)] < c(slots, fp, word), code, pc);
        case Opcode.IF_GE -> pc = branch(slots[fp - b(word)] >= c(slots, fp, word), code, pc);
        case Opcode.IF_LE -> pc = branch(slots[fp - b(word)] <= c(slots, fp, word), code, pc);
        case Opcode.IF_GT -> pc = branch(slots[fp - b(word)] > c(slots, fp, word), code, pc);
        case Opcode.IF_OUTSIDE ->
            pc = branch(isOutside(slots[fp - b(word)], c(slots, fp, word)), code, pc);
        case Opcode.IF_DISJOINT,
            Opcode.IF_OVERLAPS,
            Opcode.IF_NOT_BELOW,
            Opcode.IF_NOT_FLOAT_LT,
            Opcode.IF_NOT_FLOAT_LE ->
            pc = branch(holds(opcode(word), slots[fp - b(word)], c(slots, fp, word)), code, pc);
        case Opcode.SWITCH -> {
          long index = Layout.toInt(slots[fp - b(word)]) - code[pc + 1];
          pc =
              (int) code[index >= 0 && index < c(slots, fp, word) ? pc + 3 + (int) index : pc + 2]
                  - 1;
        }
        default -> {
          // What is left charges fuel or changes frame.
          if (opcode(word) == Opcode.RETURN) {
            long value = slots[fp - b(word)];
            int throwing = a(word);
            do {
              int index = (int) slots[fp] + throwing - base;
              if (fp > floor || index < functions || index >= labels.length) {
                registers.value = value;
                return leave(fp, throwing == 0 ? Step.RETURN : Step.THROW);
              }
              pc = labels[index];
              word = code[pc];
              fp += b(word);
            } while (opcode(word) == Opcode.UNWIND);
            slots[fp - a(word)] = value;
            continue;
          }
          if (opcode(word) == Opcode.CALL || opcode(word) == Opcode.CALL_CLOSURE) {
            int label = pushFrame(slots, fp, word, code[pc + 1]);
            fp -= a(word);
            if (label < base || label - base >= functions) {
              registers.label = label;
              return leave(fp, Step.CALL);
            }
            pc = labels[label - base];
            word = code[pc];
          }
          pc++;
          slice -= word >> Opcode.C_SHIFT;
          if (slice < 0 || (opcode(word) == Opcode.ENTER && fp < stackLimit)) {
            return stop(fp, pc);
          }
        }
      }
    }
  }

  /** Writes a call's label under the frame, and returns the label of its callee. */
  private int pushFrame(long[] slots, int fp, long word, long next) {
    if (a(word) != 0) {
      slots[fp - a(word)] = next >>> 32;
    }
    return opcode(word) == Opcode.CALL
        ? (int) next
        : entry(memory, slots[fp - b(word)], (int) next);
  }

  private static int branch(boolean taken, long[] code, int pc) {
    return taken ? (int) code[pc + 1] - 1 : pc + 1;
  }

  private boolean isOutside(long object, long index) {
    return index < 0 || index >= length(memory, object);
  }

  /** Runs an instruction that needs the heap. Returns the new {@code pc}, or -1 for the driver. */
  private int attempt(long[] code, long[] slots, int fp, int pc) {
    Heap heap = registers.heap;
    long word = code[pc];
    long b = slots[fp - b(word)];
    long c = c(slots, fp, word);
    if (opcode(word) == Opcode.ALLOCATE) {
      return allocate(heap, slots, fp, code, pc);
    }
    boolean done =
        switch (opcode(word)) {
          case Opcode.RESERVE -> heap.top + c <= heap.limit && !watching;
          case Opcode.STORE_VALUE -> storeValue(heap, field(b, c), slots[fp - a(word)]);
          case Opcode.BYTES_EQUAL -> {
            long truth = shortBytesEqual(memory, b, c);
            if (truth >= 0) {
              slots[fp - a(word)] = truth;
            }
            yield truth >= 0;
          }
          case Opcode.NOTE_RAISE -> {
            heap.setCell(Cell.RAISE, code[pc + 1] << 32 | window.raiseAt(fp));
            yield true;
          }
          default -> false;
        };
    return done ? pc + 1 : -1;
  }

  private long load(int opcode, long b, long c) {
    return switch (opcode) {
      case Opcode.STATIC -> memory.getLong(field(statics, c));
      case Opcode.TAG -> memory.getChar((int) b + Layout.TAG_OFFSET);
      case Opcode.LENGTH -> length(memory, b);
      case Opcode.LOAD_BYTE -> Layout.ofInt(memory.get(byteAt(b, c)) & 0xFF);
      default -> memory.getLong(opcode == Opcode.LOAD_BYTES ? byteAt(b, c) : cell(b));
    };
  }

  /** Returns the label that takes a call of a closure. */
  static int entry(ByteBuffer memory, long closure, int arguments) {
    long code = memory.getLong(field(closure, 0));
    boolean exact = Layout.codeArity(code) == arguments;
    return exact ? Layout.codeLabel(code) : Support.BASE + Support.apply(arguments);
  }

  private Step stop(int fp, int pc) {
    registers.pc = pc;
    return leave(fp, Step.MACHINE_STOP);
  }

  private Step leave(int fp, Step step) {
    lastFp = fp;
    return step;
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

  private static void store(ByteBuffer memory, int opcode, long value, long b, long c) {
    if (opcode == Opcode.STORE_BYTE) {
      memory.put(byteAt(b, c), (byte) Layout.toInt(value));
    } else {
      memory.putLong(opcode == Opcode.STORE_BYTES ? byteAt(b, c) : cell(b), value);
    }
  }

  /** Returns false, having done nothing, if the barrier has no room. */
  private static boolean storeValue(Heap heap, int offset, long value) {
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

  private static int allocate(Heap heap, long[] slots, int fp, long[] code, int start) {
    ByteBuffer memory = heap.memory();
    int at = heap.top;
    int pc = start + 1;
    memory.putLong(at, code[pc]);
    for (int fields = Layout.length(code[pc]); fields > 0; fields--) {
      int slot = (int) code[++pc];
      at += Layout.WORD;
      memory.putLong(at, slot == 0 ? code[++pc] : slots[fp - slot]);
    }
    slots[fp - a(code[start])] = (long) heap.top - Layout.HEADER_OFFSET;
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

  private static int a(long word) {
    return (int) (word >>> Opcode.A_SHIFT) & Opcode.FIELD_MASK;
  }

  private static int b(long word) {
    return (int) (word >>> Opcode.B_SHIFT) & Opcode.FIELD_MASK;
  }

  private static long c(long[] slots, int fp, long word) {
    long c = word >> Opcode.C_SHIFT;
    return (word & Opcode.NUMBER) != 0 ? c : slots[fp - (int) c];
  }
}
