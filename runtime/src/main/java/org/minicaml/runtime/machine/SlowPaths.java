package org.minicaml.runtime.machine;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.builtin.BuiltinCall;
import org.minicaml.runtime.heap.Bulk;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.heap.HeapValues;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Arithmetic;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.Program;

/**
 * Runs one instruction that a tier has left to the driver. Both tiers come here, so whatever
 * collects or charges by size is written once. Operands are read from their slots each time, since
 * a collection moves what they refer to.
 */
final class SlowPaths implements BuiltinCall {
  private static final int WORD = Layout.WORD;

  private static final int POLL_BYTES = 1 << 20;

  private static final String STALE_ESCAPE =
      "an escape function was called in a later evaluation, or across a call from Java";

  private final Heap heap;
  private final Meter meter;
  private final HeapValues values;
  private final World world;
  private final Program program;
  private final Function function;
  private final Instruction instruction;

  SlowPaths(
      Registers registers,
      HeapValues values,
      World world,
      Program program,
      Function function,
      Instruction instruction) {
    this.heap = registers.heap;
    this.meter = registers.meter;
    this.values = values;
    this.world = world;
    this.program = program;
    this.function = function;
    this.instruction = instruction;
  }

  void run() {
    long result =
        switch (instruction.op()) {
          case DIV, REM -> Arithmetic.apply(instruction.op(), argument(0), argument(1));
          case STORE, STORE_ELEMENT -> store();
          case FREEZE -> freeze();
          case RESERVE -> reserve();
          case ALLOCATE_FILLED -> allocateFilled();
          case COPY_FIELDS -> copyFields();
          case COPY_BYTES -> copyBytes();
          case BYTES_EQUAL -> Layout.ofBoolean(length(0) == length(1) && compareBytes() == 0);
          case BYTES_COMPARE -> Layout.ofInt(compareBytes());
          case BUILTIN -> builtin();
          case FAIL -> throw new Abort(Abort.Reason.ERROR, failure());
          case DEPTH -> heap.bottom() - heap.fp;
          case CAPTURE -> capture();
          case CUT -> cut();
          case REINSTATE -> reinstate();
          default -> throw new IllegalStateException(instruction.op() + " has no slow path");
        };
    Local local = instruction.result();
    if (local != null) {
      heap.memory().putLong(heap.fp - local.slot() * WORD, result);
    }
  }

  private long builtin() {
    meter.startClock();
    return instruction.builtin().body().run(this);
  }

  @Override
  public long argument(int index) {
    Operand operand = instruction.operand(index);
    return operand instanceof Local local
        ? heap.memory().getLong(heap.fp - local.slot() * WORD)
        : program.bits(operand);
  }

  @Override
  public Values values() {
    return values;
  }

  @Override
  public World world() {
    return world;
  }

  @Override
  public void charge(long fuel) {
    meter.charge(fuel);
  }

  @Override
  public void chargeOutput(long bytes) {
    meter.chargeOutput(bytes);
  }

  /** Small jobs are paid for in advance, which lets native code do them with no check. */
  private void chargeBytes(long bytes) {
    if (bytes > Layout.SMALL_BYTES) {
      meter.charge(bytes / Layout.BYTES_PER_FUEL);
    }
  }

  private int integer(int operand) {
    return Math.toIntExact(Layout.toInt(argument(operand)));
  }

  private int length(int operand) {
    return values.length(argument(operand));
  }

  private int fields(int operand) {
    return (int) argument(operand) + Layout.FIELDS_OFFSET;
  }

  private long store() {
    int last = instruction.operands().size() - 1;
    int index = last == 1 ? (int) instruction.immediate() : integer(1);
    if (heap.needsRemembering(fields(0) + index * WORD, argument(last))) {
      heap.reserve(WORD);
    }
    heap.store(fields(0) + index * WORD, argument(last));
    heap.cancelReservation();
    return Layout.UNIT;
  }

  private long freeze() {
    int header = (int) argument(0) + Layout.HEADER_OFFSET;
    heap.memory().putLong(header, heap.memory().getLong(header) & ~Layout.MUTABLE);
    return Layout.UNIT;
  }

  private long reserve() {
    heap.reserve((int) instruction.immediate());
    return Layout.UNIT;
  }

  private long allocateFilled() {
    long length = Layout.toInt(argument(0));
    heap.requireRoom(length);
    long header = instruction.immediate() | Layout.header(0, length, false);
    long size = Layout.size(header);
    heap.requireRoom(size);
    chargeBytes(size - WORD);
    int object = heap.allocate(size);
    heap.memory().putLong(object, header);
    values.fill(object - Layout.HEADER_OFFSET, argument(1));
    return (long) object - Layout.HEADER_OFFSET;
  }

  private long copyFields() {
    int count = integer(4);
    int bytes = Math.multiplyExact(count, WORD);
    chargeBytes(bytes);
    boolean plain = heap.isYoung(argument(2)) || values.tag(argument(2)) >= Layout.FIRST_RAW;
    // After a collection nothing is young, so there is nothing to remember.
    if (!plain && heap.limit - heap.top < bytes) {
      heap.makeRoom(0, 0);
      plain = true;
    }
    ByteBuffer memory = heap.memory();
    int from = fields(0) + integer(1) * WORD;
    int to = fields(2) + integer(3) * WORD;
    if (plain) {
      copy(from, to, bytes);
      return Layout.UNIT;
    }
    for (int i = 0; i < bytes; i += WORD) {
      int distance = to <= from ? i : bytes - WORD - i;
      heap.store(to + distance, memory.getLong(from + distance));
    }
    return Layout.UNIT;
  }

  private long copyBytes() {
    int count = integer(4);
    chargeBytes(count);
    copy(fields(0) + integer(1), fields(2) + integer(3), count);
    return Layout.UNIT;
  }

  private void copy(int from, int to, int bytes) {
    Bulk.copy(heap.memory(), from, heap.memory(), to, bytes, meter);
  }

  /** Padding is zero, so whole words can be compared, and then the lengths. */
  private int compareBytes() {
    int common = Math.min(length(0), length(1));
    chargeBytes(common);
    ByteBuffer memory = heap.memory();
    int left = fields(0);
    int right = fields(1);
    for (int i = 0; i < common; i += WORD) {
      if (i % POLL_BYTES == POLL_BYTES - WORD) {
        meter.checkClock();
      }
      long a = memory.getLong(left + i);
      long b = memory.getLong(right + i);
      if (a != b) {
        return Long.compareUnsigned(Long.reverseBytes(a), Long.reverseBytes(b)) < 0 ? -1 : 1;
      }
    }
    return Integer.compare(length(0), length(1));
  }

  private String failure() {
    long message = argument(0);
    return Layout.isReference(message)
        ? new String(values.bytes(message, 0, length(0)), StandardCharsets.UTF_8)
        : STALE_ESCAPE;
  }

  /** Returns the bytes between this frame and the depth in operand 0. */
  private int bytesToDepth() {
    int depth = heap.bottom() - heap.fp;
    return depth - Objects.checkIndex(Math.toIntExact(argument(0)), depth + 1);
  }

  private long capture() {
    int bytes = bytesToDepth();
    chargeBytes(bytes);
    int object = heap.allocate(WORD + (long) bytes);
    heap.memory().putLong(object, Layout.header(Layout.FRAMES, bytes / WORD, false));
    copy(heap.fp, object + WORD, bytes);
    return (long) object - Layout.HEADER_OFFSET;
  }

  private long cut() {
    heap.fp = moveFrame(bytesToDepth());
    heap.floor = Math.max(heap.floor, heap.fp);
    return Layout.UNIT;
  }

  private long reinstate() {
    int bytes = Math.multiplyExact(length(0), WORD);
    chargeBytes(bytes);
    heap.growStack(bytes);
    int frames = fields(0);
    int fp = moveFrame(-bytes);
    copy(frames, fp, bytes);
    heap.fp = fp;
    return Layout.UNIT;
  }

  /** Copies the running frame, and returns the frame pointer of the copy. */
  private int moveFrame(int distance) {
    int bytes = function.slots() * WORD;
    heap.memory().put(heap.fp + distance - bytes, heap.memory(), heap.fp - bytes, bytes);
    return heap.fp + distance;
  }
}
