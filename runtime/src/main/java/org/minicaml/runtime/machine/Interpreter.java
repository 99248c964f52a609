package org.minicaml.runtime.machine;

import java.nio.ByteBuffer;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.program.Arithmetic;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Support;

/**
 * The machine proper: the CPS program, defunctionalized. A continuation is a label and the slots
 * above it, so nothing here recurses. It runs one program until it needs the {@link Driver}.
 */
final class Interpreter {
  private final Registers registers;
  private final Window window = new Window();

  /** Whether it stops at every allocation, for a profile. */
  private final boolean watching;

  private Heap heap;
  private Node[] labels = {};
  private int base;
  private int functions;
  private int statics;
  private long slice;
  private int stackLimit;
  private int floor;
  private int lastFp;

  Interpreter(Registers registers, boolean watching) {
    this.registers = registers;
    this.watching = watching;
    this.heap = registers.heap;
  }

  Step call(Program program, Function function) {
    Node enter = Graph.of(program).labels[function.index()];
    return run(program, enter, function.parameters().size(), true);
  }

  /** Runs from a label that takes a result or an exception. */
  Step land(Program program, int label) {
    Node landing = Graph.of(program).labels[label - program.base()];
    Heap current = registers.heap;
    current.fp += landing.b * Layout.WORD;
    if (landing.opcode == Opcode.UNWIND) {
      return Step.THROW;
    }
    current.memory().putLong(current.fp - landing.a * Layout.WORD, registers.value);
    return run(program, landing, Math.max(landing.a, landing.b - 1), false);
  }

  /** Goes on after a node whose instruction the driver has run. */
  Step resume(Program program, Node.Stopping node) {
    return run(program, node, node.slotsInUse(), false);
  }

  /** Runs what follows a node, at which the slots up to a number are in use. */
  private Step run(Program program, Node before, int slots, boolean entering) {
    heap = registers.heap;
    int fp = window.open(heap, program.largestFrame(), slots);
    labels = Graph.of(program).labels;
    base = program.base();
    functions = program.functions().size();
    statics = (int) heap.linked().table(program);
    slice = registers.meter.slice;
    stackLimit = window.limit(heap);
    floor = window.floor(heap);

    boolean stops = entering && !enters(before, fp);
    Step step =
        stepAfter(stops ? leave(fp, before) : loop(heap.memory(), window.words, fp, before));

    registers.meter.slice = slice;
    int inUse = step == Step.CALL ? Function.MAX_PARAMETERS : 0;
    window.close(heap, lastFp, step == Step.MACHINE_STOP ? registers.stop().slotsInUse() : inUse);
    return step;
  }

  /**
   * Returns the node that needs the driver. An arm leaves in {@code node} the one whose successor
   * runs next.
   *
   * <p>HotSpot computes what two arms have in common before it chooses one, and then runs out of
   * registers. It cannot do that with the fields of a node that only the arms test for null.
   */
  private Node loop(ByteBuffer memory, long[] slots, int firstFp, Node before) {
    int fp = firstFp;
    Node node = before;
    while (true) {
      int opcode = node.nextOpcode;
      node = node.next;
      switch (opcode) {
        case Opcode.CONSTANT -> slots[fp - node.a] = node.number;
        case Opcode.MOVE -> slots[fp - node.a] = slots[fp - node.b];
        case Opcode.MOVE_TWO -> {
          slots[fp - node.a] = slots[fp - node.b];
          slots[fp - (int) node.number] = slots[fp - node.c];
        }
        case Opcode.ADD -> slots[fp - node.a] = slots[fp - node.b] + slots[fp - node.c];
        case Opcode.ADD_N -> slots[fp - node.a] = slots[fp - node.b] + node.number;
        case Opcode.SUB -> slots[fp - node.a] = slots[fp - node.b] - slots[fp - node.c];
        case Opcode.MUL -> slots[fp - node.a] = slots[fp - node.b] * slots[fp - node.c];
        case Opcode.MUL_N -> slots[fp - node.a] = slots[fp - node.b] * node.number;
        case Opcode.DIV_N ->
            slots[fp - node.a] = Arithmetic.quotient(slots[fp - node.b], node.number);
        case Opcode.REM_N ->
            slots[fp - node.a] = Arithmetic.remainder(slots[fp - node.b], node.number);
        case Opcode.AND -> slots[fp - node.a] = slots[fp - node.b] & slots[fp - node.c];
        case Opcode.AND_N -> slots[fp - node.a] = slots[fp - node.b] & node.number;
        case Opcode.OR -> slots[fp - node.a] = slots[fp - node.b] | slots[fp - node.c];
        case Opcode.XOR -> slots[fp - node.a] = slots[fp - node.b] ^ slots[fp - node.c];
        case Opcode.SHL_N -> slots[fp - node.a] = slots[fp - node.b] << node.number;
        case Opcode.SHR_N -> slots[fp - node.a] = slots[fp - node.b] >>> node.number;
        case Opcode.SAR_N -> slots[fp - node.a] = slots[fp - node.b] >> node.number;
        case Opcode.FLOAT_ADD ->
            slots[fp - node.a] = Arithmetic.sum(slots[fp - node.b], slots[fp - node.c]);
        case Opcode.FLOAT_ADD_N ->
            slots[fp - node.a] = Arithmetic.sum(slots[fp - node.b], node.number);
        case Opcode.FLOAT_SUB ->
            slots[fp - node.a] = Arithmetic.difference(slots[fp - node.b], slots[fp - node.c]);
        case Opcode.FLOAT_MUL ->
            slots[fp - node.a] = Arithmetic.product(slots[fp - node.b], slots[fp - node.c]);
        case Opcode.FLOAT_MUL_N ->
            slots[fp - node.a] = Arithmetic.product(slots[fp - node.b], node.number);
        case Opcode.FLOAT_DIV ->
            slots[fp - node.a] = Arithmetic.ratio(slots[fp - node.b], slots[fp - node.c]);
        case Opcode.FLOAT_SQRT -> slots[fp - node.a] = Arithmetic.root(slots[fp - node.b]);
        case Opcode.FLOAT_OF_WORD ->
            slots[fp - node.a] = Double.doubleToRawLongBits((double) slots[fp - node.b]);
        case Opcode.LOAD ->
            slots[fp - node.a] = memory.getLong((int) (slots[fp - node.b] + node.number));
        case Opcode.TAG ->
            slots[fp - node.a] = memory.getChar((int) slots[fp - node.b] + Layout.TAG_OFFSET);
        case Opcode.LOAD_ELEMENT ->
            slots[fp - node.a] = memory.getLong(field(slots[fp - node.b], slots[fp - node.c]));
        case Opcode.STORE ->
            memory.putLong((int) (slots[fp - node.b] + node.number), slots[fp - node.a]);
        case Opcode.STORE_ELEMENT ->
            memory.putLong(field(slots[fp - node.b], slots[fp - node.c]), slots[fp - node.a]);
        case Opcode.RESERVE -> {
          if (heap.top + node.number > heap.limit || watching) {
            return leave(fp, node);
          }
        }
        case Opcode.TICK -> {
          slice -= node.number;
          if (slice < 0) {
            return leave(fp, node);
          }
        }
        case Opcode.IF_EQ -> {
          if (slots[fp - node.b] == slots[fp - node.c]) {
            node = node.target;
          }
        }
        case Opcode.IF_EQ_N -> {
          if (slots[fp - node.b] == node.number) {
            node = node.target;
          }
        }
        case Opcode.IF_LT -> {
          if (slots[fp - node.b] < slots[fp - node.c]) {
            node = node.target;
          }
        }
        case Opcode.IF_LT_N -> {
          if (slots[fp - node.b] < node.number) {
            node = node.target;
          }
        }
        case Opcode.IF_BELOW -> {
          if (isBelow(slots[fp - node.b], slots[fp - node.c])) {
            node = node.target;
          }
        }
        case Opcode.IF_BELOW_N -> {
          if (isBelow(slots[fp - node.b], node.number)) {
            node = node.target;
          }
        }
        case Opcode.IF_DISJOINT_N -> {
          if ((slots[fp - node.b] & node.number) == 0) {
            node = node.target;
          }
        }
        case Opcode.IF_FLOAT_LT -> {
          if (real(slots[fp - node.b]) < real(slots[fp - node.c])) {
            node = node.target;
          }
        }
        case Opcode.IF_FLOAT_LE -> {
          if (real(slots[fp - node.b]) <= real(slots[fp - node.c])) {
            node = node.target;
          }
        }
        case Opcode.IF_INDEX -> {
          if (isBelow(slots[fp - node.c], length(memory, slots[fp - node.b]))) {
            node = node.target;
          }
        }
        case Opcode.SWITCH -> {
          Node[] targets = ((Node.Choice) node).targets;
          long index = Layout.toInt(slots[fp - node.b]) - node.number;
          node = index >= 0 && index < targets.length ? targets[(int) index] : node;
        }
        case Opcode.CALL -> {
          fp = pushFrame(slots, fp, node);
          node = node.target;
          if (!enters(node, fp)) {
            return leave(fp, node);
          }
        }
        case Opcode.CALL_CLOSURE, Opcode.CALL_LABEL -> {
          fp = pushFrame(slots, fp, node);
          boolean known = opcode == Opcode.CALL_LABEL;
          int label = known ? node.c : entry(memory, slots[fp - 1], node.c);
          if (label < base || label - base >= functions) {
            registers.label = label;
            return leave(fp, node);
          }
          node = labels[label - base];
          if (!enters(node, fp)) {
            return leave(fp, node);
          }
        }
        case Opcode.RETURN -> {
          long value = slots[fp - node.b];
          Node landing;
          do {
            int index = (int) slots[fp] + node.a - base;
            if (fp > floor || index < functions || index >= labels.length) {
              registers.value = value;
              return leave(fp, node);
            }
            landing = labels[index];
            fp += landing.b;
          } while (landing.opcode == Opcode.UNWIND);
          slots[fp - landing.a] = value;
          node = landing;
        }
        default -> {
          if (!attempt(memory, slots, fp, node)) {
            return leave(fp, node);
          }
        }
      }
    }
  }

  /**
   * Runs a node, or returns false if it must stop. These are apart from the loop because HotSpot
   * inlines only so many accesses to a buffer into one method.
   */
  private boolean attempt(ByteBuffer memory, long[] slots, int fp, Node node) {
    switch (node.opcode) {
      case Opcode.ARITHMETIC ->
          slots[fp - node.a] =
              Arithmetic.apply(((Node.Operation) node).op, slots[fp - node.b], slots[fp - node.c]);
      case Opcode.STATIC -> slots[fp - node.a] = memory.getLong(statics + (int) node.number);
      case Opcode.LENGTH -> slots[fp - node.a] = length(memory, slots[fp - node.b]);
      case Opcode.LOAD_BYTE ->
          slots[fp - node.a] =
              Layout.ofInt(memory.get(byteAt(slots[fp - node.b], slots[fp - node.c])) & 0xFF);
      case Opcode.LOAD_BYTES ->
          slots[fp - node.a] = memory.getLong(byteAt(slots[fp - node.b], slots[fp - node.c]));
      case Opcode.LOAD_CELL -> slots[fp - node.a] = memory.getLong(cell(slots[fp - node.b]));
      case Opcode.STORE_BYTE ->
          memory.put(
              byteAt(slots[fp - node.b], slots[fp - node.c]),
              (byte) Layout.toInt(slots[fp - node.a]));
      case Opcode.STORE_BYTES ->
          memory.putLong(byteAt(slots[fp - node.b], slots[fp - node.c]), slots[fp - node.a]);
      case Opcode.STORE_CELL -> memory.putLong(cell(slots[fp - node.b]), slots[fp - node.a]);
      case Opcode.STORE_VALUE -> {
        if (!storeValue(field(slots[fp - node.b], slots[fp - node.c]), slots[fp - node.a])) {
          return false;
        }
      }
      case Opcode.BYTES_EQUAL -> {
        long truth = shortBytesEqual(memory, slots[fp - node.b], slots[fp - node.c]);
        if (truth < 0) {
          return false;
        }
        slots[fp - node.a] = truth;
      }
      case Opcode.ALLOCATE ->
          slots[fp - node.a] = allocate(memory, (Node.Allocation) node, slots, fp);
      case Opcode.ALLOCATE_PAIR ->
          slots[fp - node.a] =
              allocatePair(memory, node.number, slots[fp - node.b], slots[fp - node.c]);
      case Opcode.NOTE_RAISE -> heap.setCell(Cell.RAISE, node.number << 32 | window.raiseAt(fp));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Writes a call's label under the frame, and returns the callee's frame pointer. */
  private static int pushFrame(long[] slots, int fp, Node call) {
    if (call.a != 0) {
      slots[fp - call.a] = call.number;
    }
    return fp - call.a;
  }

  /** Charges for a function, and returns whether it has the fuel and the stack. */
  private boolean enters(Node enter, int fp) {
    slice -= enter.number;
    return slice >= 0 && fp >= stackLimit;
  }

  /** Returns the label that takes a call of a closure. */
  static int entry(ByteBuffer memory, long closure, int arguments) {
    long code = memory.getLong(field(closure, 0));
    boolean exact = Layout.codeArity(code) == arguments;
    return exact ? Layout.codeLabel(code) : Support.BASE + Support.apply(arguments);
  }

  private Node leave(int fp, Node node) {
    lastFp = fp;
    return node;
  }

  private Step stepAfter(Node node) {
    if (node instanceof Node.Stopping stopping) {
      registers.stop = stopping;
      return Step.MACHINE_STOP;
    }
    if (node.opcode == Opcode.RETURN) {
      return node.a == 0 ? Step.RETURN : Step.THROW;
    }
    return Step.CALL;
  }

  /** Returns false, having done nothing, if the barrier has no room. */
  private boolean storeValue(int offset, long value) {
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

  private long allocate(ByteBuffer memory, Node.Allocation node, long[] slots, int fp) {
    int object = heap.top;
    int at = object;
    memory.putLong(at, node.number);
    for (int i = 0; i < node.slots.length; i++) {
      at += Layout.WORD;
      memory.putLong(at, node.slots[i] == 0 ? node.constants[i] : slots[fp - node.slots[i]]);
    }
    heap.top = at + Layout.WORD;
    return (long) object - Layout.HEADER_OFFSET;
  }

  private long allocatePair(ByteBuffer memory, long header, long first, long second) {
    int object = heap.top;
    memory.putLong(object, header);
    memory.putLong(object + Layout.WORD, first);
    memory.putLong(object + 2 * Layout.WORD, second);
    heap.top = object + 3 * Layout.WORD;
    return (long) object - Layout.HEADER_OFFSET;
  }

  private static long length(ByteBuffer memory, long object) {
    return Integer.toUnsignedLong(memory.getInt((int) object + Layout.LENGTH_OFFSET));
  }

  private static boolean isBelow(long left, long right) {
    return left + Long.MIN_VALUE < right + Long.MIN_VALUE;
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
}
