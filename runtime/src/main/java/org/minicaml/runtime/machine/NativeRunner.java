package org.minicaml.runtime.machine;

import static org.minicaml.runtime.machine.Context.register;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.heap.Arena;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Rep;
import org.minicaml.runtime.program.Support;

/** Carries a script's state into native code and back, as {@link Context} lays it out. */
final class NativeRunner {
  /** A program whose code this evaluation holds open. */
  record Open(Program program, NativeCode code) {}

  private final NativeTier tier;
  private final List<Open> open = new ArrayList<>();

  /** The directory holds references, so it is written again after a collection. */
  private @Nullable Arena directoryArena;

  private long directoryAge;

  private @Nullable Open stoppedIn;
  private @Nullable Stop stop;
  private long fuel;
  private int functions;

  NativeRunner(NativeTier tier) {
    this.tier = tier;
  }

  long fuel() {
    return fuel;
  }

  /** Counts what the driver charged for work that native code left to it. */
  void credit(long charged) {
    fuel += charged;
  }

  int functions() {
    int count = 0;
    for (Open entry : open) {
      count += entry.program().base() == Support.BASE ? 0 : entry.code().compiledFunctions();
    }
    return Math.max(functions, count);
  }

  @Nullable Open find(int label) {
    for (int i = 0; i < open.size(); i++) {
      if (open.get(i).program().owns(label)) {
        return open.get(i);
      }
    }
    return null;
  }

  @Nullable Open open(Program program) {
    Open known = find(program.base());
    if (known != null) {
      return known;
    }
    NativeCode code = tier.open(program);
    if (code == null) {
      return null;
    }
    Open opened = new Open(program, code);
    open.add(opened);
    directoryArena = null;
    return opened;
  }

  /** Lets the code go, until the script runs again. */
  void close() {
    functions = functions();
    for (Open entry : open) {
      entry.code().close();
    }
    open.clear();
    directoryArena = null;
    stoppedIn = null;
    stop = null;
  }

  /** Says that a program was linked, perhaps again, and so has new constants. */
  void linked() {
    directoryArena = null;
  }

  Open stoppedIn() {
    return Objects.requireNonNull(stoppedIn);
  }

  Stop stop() {
    return Objects.requireNonNull(stop);
  }

  Step call(Registers registers, Open target, Function function) {
    passArguments(registers.heap, function, true);
    return enter(registers, target, target.code().address(function.index()));
  }

  Step land(Registers registers, Open target, int label) {
    ByteBuffer context = registers.heap.arena().context();
    context.putLong(register(0), registers.value);
    context.putLong(register(Context.WORD_REGISTERS), registers.value);
    return enter(registers, target, target.code().address(label - target.program().base()));
  }

  Step resume(Registers registers, Open target, Stop at) {
    Heap heap = registers.heap;
    ByteBuffer context = heap.arena().context();
    long mask = heap.arena().capacity() - 1L;
    for (int binding : at.after) {
      long value = heap.memory().getLong(heap.fp - Stop.slot(binding) * Layout.WORD);
      context.putLong(
          register(Stop.register(binding)), Stop.isMasked(binding) ? value & mask : value);
    }
    return enter(registers, target, at.address);
  }

  private Step enter(Registers registers, Open target, long address) {
    Heap heap = registers.heap;
    Arena arena = heap.arena();
    long base = addressOf(arena, target.code());
    ByteBuffer context = arena.context();
    if (directoryArena != arena || directoryAge != heap.collections()) {
      writeDirectory(heap);
    }
    // Native code trusts these, and a corrupt heap could have misled the code that computed them.
    Objects.checkFromToIndex(Heap.LOWEST_FRAME, heap.fp, heap.bottom());
    Objects.checkFromToIndex(heap.top, heap.limit, arena.capacity());
    context.putLong(Context.FP, base + heap.fp);
    context.putLong(Context.STACK_LIMIT, base + Math.max(heap.stackLimit, Heap.LOWEST_FRAME));
    context.putLong(Context.FLOOR, base + Math.min(heap.floor, heap.bottom()));
    context.putLong(Context.TOP, heap.top);
    context.putLong(Context.LIMIT, heap.limit);
    context.putLong(Context.FUEL, registers.meter.slice);
    context.putLong(Context.STATICS, statics(heap, target));

    long outcome = target.code().enter(base, address);

    long slice = context.getLong(Context.FUEL);
    fuel += registers.meter.slice - slice;
    registers.meter.slice = slice;
    heap.fp = (int) (context.getLong(Context.FP) - base);
    heap.top = (int) context.getLong(Context.TOP);
    heap.limit = (int) context.getLong(Context.LIMIT);
    return leave(registers, (int) outcome, (int) (outcome >>> 32));
  }

  private Step leave(Registers registers, int reason, int label) {
    Heap heap = registers.heap;
    ByteBuffer context = heap.arena().context();
    switch (reason) {
      case Context.CALL -> {
        registers.label = label;
        passArguments(heap, heap.linked().owner(label).functionAt(label), false);
        return Step.CALL;
      }
      case Context.RETURN -> {
        registers.value =
            context.getLong(register(expectsFloat(heap) ? Context.WORD_REGISTERS : 0));
        return Step.RETURN;
      }
      case Context.THROW -> {
        registers.value = context.getLong(register(0));
        return Step.THROW;
      }
      case Context.CORRUPT -> throw new IllegalStateException("a label led outside the stack");
      default -> {
        Open owner = Objects.requireNonNull(find(label));
        Stop at = owner.code().stop(reason);
        for (int binding : at.before) {
          long value = context.getLong(register(Stop.register(binding)));
          heap.memory().putLong(heap.fp - Stop.slot(binding) * Layout.WORD, value);
        }
        stoppedIn = owner;
        stop = at;
        return Step.NATIVE_STOP;
      }
    }
  }

  private static boolean expectsFloat(Heap heap) {
    int label = heap.memory().getInt(heap.fp);
    if (label == Support.HALT) {
      return false;
    }
    Block next =
        heap.linked().owner(label).caller(label).exit() instanceof Exit.Call call
            ? call.next()
            : null;
    return next != null && next.parameters().get(0).rep() == Rep.FLOAT;
  }

  private static void passArguments(Heap heap, Function function, boolean toRegisters) {
    ByteBuffer context = heap.arena().context();
    int words = 0;
    int floats = Context.WORD_REGISTERS;
    List<Local> parameters = function.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Local parameter = parameters.get(i);
      int register = register(parameter.rep() == Rep.FLOAT ? floats++ : words++);
      int slot = heap.fp - parameter.slot() * Layout.WORD;
      if (toRegisters) {
        context.putLong(register, heap.memory().getLong(slot));
      } else {
        heap.memory().putLong(slot, context.getLong(register));
      }
    }
  }

  private void writeDirectory(Heap heap) {
    Arena arena = heap.arena();
    ByteBuffer context = arena.context();
    context.putLong(Context.BOTTOM, arena.address() + heap.bottom());
    context.putLong(Context.OLD_START, heap.oldStart());
    context.putLong(Context.MASK, arena.capacity() - 1L);
    int at = Context.DIRECTORY;
    for (int i = 0; i < Math.min(open.size(), Context.DIRECTORY_ENTRIES); i++) {
      Open entry = open.get(i);
      context.putInt(at + Context.ENTRY_BASE, entry.program().base());
      context.putInt(at + Context.ENTRY_FUNCTIONS, entry.program().functions().size());
      context.putInt(at + Context.ENTRY_LABELS, entry.program().labelCount());
      context.putLong(at + Context.ENTRY_TABLE, entry.code().table());
      context.putLong(at + Context.ENTRY_STATICS, statics(heap, entry));
      at += Context.ENTRY_BYTES;
    }
    context.putInt(at + Context.ENTRY_LABELS, 0);
    directoryArena = arena;
    directoryAge = heap.collections();
  }

  private static long statics(Heap heap, Open entry) {
    return heap.linked().table(entry.program()) & (heap.arena().capacity() - 1);
  }

  static long addressOf(Arena arena, NativeCode code) {
    if (arena.address() == 0) {
      arena.noteAddress(code.addressOf(arena.memory()));
    }
    return arena.address();
  }
}
