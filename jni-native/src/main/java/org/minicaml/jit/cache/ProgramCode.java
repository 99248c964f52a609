package org.minicaml.jit.cache;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.jit.codegen.Batch;
import org.minicaml.jit.codegen.Gates;
import org.minicaml.jit.codegen.Gates.Gate;
import org.minicaml.runtime.machine.NativeCode;
import org.minicaml.runtime.machine.Stop;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.Callee;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Program;

/**
 * One program's table of labels, and the batches that it leads into. An entry starts out leading to
 * the driver, and is changed in one write while other threads run.
 */
final class ProgramCode implements NativeCode {
  /** A hot function brings its callees along, up to this many instructions. */
  private static final int BATCH_INSTRUCTIONS = 2500;

  private static final VarHandle ENTRY =
      MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final CodeCache cache;
  private final Program program;
  private final ByteBuffer table;
  private final long tableAddress;
  private final long enterGate;
  private final Map<Instruction, Stop> ticks = new ConcurrentHashMap<>();

  private final Pins pins = new Pins();

  private CodeCache.@Nullable Tenant tenant;
  private volatile Stop[] stops = {};
  private volatile BitSet covered = new BitSet();
  private volatile boolean recentlyUsed;

  ProgramCode(CodeCache cache, Program program) {
    this.cache = cache;
    this.program = program;
    this.enterGate = cache.address(Gate.ENTER);
    table =
        ByteBuffer.allocateDirect(tableBytes(program))
            .alignedSlice(Long.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    tableAddress = Shim.addressOf(table) + Gates.TABLE_HEADER;
    table.putLong(0, program.base());
    int functions = program.functions().size();
    for (int label = 0; label < program.labelCount(); label++) {
      Gate missing = (label - functions) % 2 == 0 ? Gate.MISSING_RETURN : Gate.MISSING_THROW;
      table.putLong(
          position(label), cache.address(label < functions ? Gate.MISSING_CALL : missing));
    }
  }

  static int tableBytes(Program program) {
    return position(program.labelCount()) + Long.BYTES;
  }

  private static int position(int label) {
    return Gates.TABLE_HEADER + label * Long.BYTES;
  }

  /** Gives the code its memory, and opens it for the script that asked for it. */
  void settle(CodeCache.Tenant memory) {
    pins.add();
    tenant = memory;
  }

  boolean pin() {
    if (!recentlyUsed) {
      recentlyUsed = true;
    }
    return pins.add();
  }

  @Override
  public void close() {
    pins.remove();
  }

  boolean evictIfIdle() {
    boolean spared = recentlyUsed;
    recentlyUsed = false;
    if (spared || !pins.closeIfUnused()) {
      return false;
    }
    program.keepNativeCode(null);
    return true;
  }

  @Override
  public boolean covers(Function function) {
    return covered.get(function.index());
  }

  @Override
  public int compiledFunctions() {
    return covered.cardinality();
  }

  @Override
  public synchronized boolean compile(Function function, Runnable poll) {
    return covers(function) || install(withCallees(function), poll);
  }

  @Override
  public synchronized boolean compileAll(Runnable poll) {
    return compiledFunctions() == program.functions().size() || install(program.functions(), poll);
  }

  /** A callee that has code already is compiled again, so that calls and returns are direct. */
  private List<Function> withCallees(Function hot) {
    List<Function> batch = new ArrayList<>(List.of(hot));
    int room = BATCH_INSTRUCTIONS;
    for (int i = 0; i < batch.size(); i++) {
      for (Block block : batch.get(i).blocks()) {
        if (!block.isCold()
            && block.exit() instanceof Exit.Call call
            && call.callee().kind() == Callee.Kind.KNOWN) {
          Function callee = program.functions().get(call.callee().function());
          int size = callee.locals().size() + callee.blocks().size();
          if (size <= room && !batch.contains(callee)) {
            room -= size;
            batch.add(callee);
          }
        }
      }
    }
    return batch;
  }

  /** Stops are published before the table can lead to them, and functions after that. */
  private boolean install(List<Function> functions, Runnable poll) {
    Stop[] before = stops;
    Batch batch =
        new Batch(
            program, functions, new Batch.Links(tableAddress, before.length, cache::address), poll);
    long address = cache.install(Objects.requireNonNull(tenant), batch.image(), functions.size());
    if (address == 0) {
      return false;
    }
    List<Stop> added = batch.stops(address);
    Stop[] all = Arrays.copyOf(before, before.length + added.size());
    for (int i = 0; i < added.size(); i++) {
      all[before.length + i] = added.get(i);
    }
    stops = all;
    batch
        .offsets()
        .forEach((label, offset) -> ENTRY.setRelease(table, position(label), address + offset));
    for (Stop stop : added) {
      if (stop.instruction().op() == Op.ENTER || stop.instruction().op() == Op.TICK) {
        ticks.put(stop.instruction(), stop);
      }
    }
    BitSet more = (BitSet) covered.clone();
    functions.forEach(function -> more.set(function.index()));
    covered = more;
    return true;
  }

  @Override
  public long table() {
    return tableAddress;
  }

  @Override
  public long address(int label) {
    return table.getLong(position(Objects.checkIndex(label, program.labelCount())));
  }

  @Override
  public Stop stop(int number) {
    return stops[number];
  }

  @Override
  public @Nullable Stop stopAt(Instruction tick) {
    return ticks.get(tick);
  }

  @Override
  public long addressOf(ByteBuffer memory) {
    return Shim.addressOf(memory);
  }

  @Override
  public long enter(long arena, long address) {
    return Shim.enter(enterGate, arena, address);
  }
}
