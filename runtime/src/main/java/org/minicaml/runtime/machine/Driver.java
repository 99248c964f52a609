package org.minicaml.runtime.machine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.heap.HeapValues;
import org.minicaml.runtime.machine.NativeRunner.Open;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Site;
import org.minicaml.runtime.program.Support;

/**
 * The loop that both tiers return to. It chooses the tier at each label that it is given, runs the
 * instructions that a tier leaves to it, and checks the limits between slices.
 *
 * <p>The machine keeps no counters. It runs in short slices, and the function in which one ends
 * gets that much hotter. A hot one is compiled and goes on natively from that very tick.
 */
final class Driver {
  private static final int NATIVE_SLICE = 200_000;
  private static final int MACHINE_SLICE = 20_000;

  /** The slice while native code is on offer. */
  private static final int SAMPLE_SLICE = 500;

  /** About as much time on the machine as it takes to compile a function and its callees. */
  private static final int HOT = 40_000;

  /** The heat of a function whose compilation has not ended. */
  private static final int GIVEN_UP = -1000 * HOT;

  private static final int NO_ROOM_PATIENCE = 16;

  /** The heat of a passage from native code to the machine. */
  private static final int PASSAGE = 100;

  /** The heat of a call from Java, so that a script too short to be sampled gets hot as well. */
  private static final int VISIT = 40;

  final Registers registers;
  private final HeapValues values;
  private final Interpreter interpreter;
  private final World world;
  private final boolean eager;
  private final @Nullable NativeTier tier;
  private final @Nullable Profile profile;
  private @Nullable NativeRunner runner;
  private @Nullable Program program;
  private Site site = Site.NONE;

  /** The handle of the host function that the script waits for. */
  long hostHandle;

  Driver(Registers registers, HeapValues values, World world, Machine.Options options) {
    this.registers = registers;
    this.values = values;
    this.world = world;
    this.eager = options.eager();
    this.profile = options.profile();
    this.interpreter = new Interpreter(registers, profile != null);
    this.tier = profile == null ? options.nativeTier() : null;
    registers.meter.grant(machineSlice());
  }

  Outcome run(Step first) {
    try {
      return loop(first);
    } catch (Abort abort) {
      throw abort.at(CallStack.at(registers.heap, site));
    } finally {
      registers.heap.references = Heap.NO_SLOTS;
      registers.heap.running = null;
      site = Site.NONE;
    }
  }

  private Outcome loop(Step first) {
    Step step = first;
    while (true) {
      if (step == Step.CALL) {
        step = call(registers.label);
      } else if (step == Step.RETURN || step == Step.THROW) {
        int label = labelToReturnTo();
        if (label == Support.HALT) {
          return step == Step.RETURN ? Outcome.RETURNED : Outcome.RAISED;
        }
        step = land(step == Step.RETURN ? label : label + 1);
      } else {
        step = step == Step.MACHINE_STOP ? afterMachineStop() : afterNativeStop();
        if (step == null) {
          return Outcome.HOST_CALL;
        }
      }
    }
  }

  private Step call(int label) {
    Program callee = registers.heap.linked().owner(label);
    Function function = callee.functions().get(label - callee.base());
    Open open = nativeCode(callee, function, program == null ? VISIT : heatOfPassing());
    if (open != null) {
      return runner().call(registers, open, function);
    }
    return interpreter.call(callee, function);
  }

  /** A long chain of returns charges nothing, so the clock is read at each floor it passes. */
  private int labelToReturnTo() {
    Heap heap = registers.heap;
    if (heap.fp > heap.floor) {
      heap.raiseFloor();
      registers.meter.checkClock();
    }
    return heap.memory().getInt(heap.fp);
  }

  private Step land(int label) {
    Program caller = registers.heap.linked().owner(label);
    Objects.checkFromToIndex(
        caller.functions().size(), label - caller.base(), caller.labelCount() - 1);
    Open open = nativeCode(caller, caller.functionAt(label), heatOfPassing());
    if (open != null) {
      return runner().land(registers, open, label);
    }
    return interpreter.land(caller, label);
  }

  /** A slice may also end in a host call, which a loop of them would otherwise never show. */
  private int heatOfPassing() {
    if (runner != null) {
      return PASSAGE;
    }
    return registers.meter.slice < 0 ? SAMPLE_SLICE : 0;
  }

  /** Returns the next step, or null if the script now waits for the host. */
  private @Nullable Step afterMachineStop() {
    Program current = Objects.requireNonNull(program);
    Node.Stopping node = registers.stop();
    Instruction instruction = node.instruction;
    Function function = node.function;
    boolean sliceEnded = registers.meter.slice < 0;
    if (!execute(current, function, instruction)) {
      return null;
    }
    if (sliceEnded && isTick(instruction)) {
      site = instruction.site();
      Open open = nativeCode(current, function, SAMPLE_SLICE);
      site = Site.NONE;
      Stop entry = open == null ? null : open.code().stopAt(instruction);
      if (open != null && entry != null) {
        return runner().resume(registers, open, entry);
      }
    }
    return interpreter.resume(current, node);
  }

  private @Nullable Step afterNativeStop() {
    Open open = runner().stoppedIn();
    Stop stop = runner().stop();
    long spent = registers.meter.spent();
    try {
      if (!execute(open.program(), stop.function, stop.instruction)) {
        return null;
      }
    } finally {
      runner().credit(registers.meter.spent() - spent);
    }
    registers.meter.grant(NATIVE_SLICE);
    return runner().resume(registers, open, stop);
  }

  private static boolean isTick(Instruction instruction) {
    return instruction.op() == Op.ENTER || instruction.op() == Op.TICK;
  }

  /** Runs an instruction, and returns false if it is a call to the host. */
  private boolean execute(Program owner, Function function, Instruction instruction) {
    Heap heap = registers.heap;
    heap.running = owner;
    heap.references = instruction.isSafepoint() ? instruction.references() : Heap.NO_SLOTS;
    site = instruction.site();
    long collections = heap.collections();
    if (isTick(instruction)) {
      tick(instruction);
    } else {
      SlowPaths slow = new SlowPaths(registers, values, world, owner, function, instruction);
      if (instruction.op() == Op.SUSPEND) {
        hostHandle = slow.argument(0);
        registers.value = slow.argument(1);
        return false;
      }
      long allocated = heap.allocatedBytes();
      slow.run();
      boolean reserves = instruction.op() == Op.RESERVE;
      sampleBytes(reserves ? instruction.immediate() : heap.allocatedBytes() - allocated);
    }
    heap.lowerFloor();
    if (heap.collections() != collections) {
      registers.meter.checkClock();
    }
    site = Site.NONE;
    return true;
  }

  private void tick(Instruction instruction) {
    Meter meter = registers.meter;
    meter.check();
    if (instruction.op() == Op.ENTER) {
      registers.heap.growStack(0);
    }
    if (profile != null) {
      profile.sampleFuel(CallStack.at(registers.heap, site), meter.spent());
    }
  }

  private void sampleBytes(long bytes) {
    if (profile != null && bytes > 0 && profile.allocated(bytes)) {
      profile.sampleBytes(CallStack.at(registers.heap, site));
    }
  }

  /**
   * Chooses the tier for a function, and grants that tier a slice. Returns the native code, after
   * compiling it if the function has now become hot, or null for the machine.
   */
  private @Nullable Open nativeCode(Program owner, Function function, int heat) {
    program = owner;
    Open open = tier == null || (heat == 0 && !eager) ? null : covering(owner, function, heat);
    if (open == null) {
      registers.meter.keepWithin(machineSlice());
    } else {
      registers.meter.grant(NATIVE_SLICE);
    }
    return open;
  }

  private @Nullable Open covering(Program owner, Function function, int heat) {
    Open open = eager || owner.nativeCode() != null ? runner().open(owner) : null;
    if (open != null && open.code().covers(function)) {
      return open;
    }
    if (eager) {
      if (open == null || !open.code().compileAll(registers.meter)) {
        throw new Abort(Abort.Reason.ERROR, "there is no room for the script's native code");
      }
      return open;
    }
    int[] heats = Graph.of(owner).heat;
    heats[function.index()] += heat;
    if (heats[function.index()] < HOT) {
      return null;
    }
    // If the deadline cuts this short, the next evaluations should not all end the same way.
    heats[function.index()] = GIVEN_UP;
    open = runner().open(owner);
    boolean compiled = open != null && open.code().compile(function, registers.meter);
    // Code that found no room was written for nothing, so the next attempt waits longer.
    heats[function.index()] = open == null || compiled ? 0 : -NO_ROOM_PATIENCE * HOT;
    return compiled ? open : null;
  }

  private long machineSlice() {
    if (profile != null) {
      return profile.gap(registers.meter.spent());
    }
    return tier == null ? MACHINE_SLICE : SAMPLE_SLICE;
  }

  private NativeRunner runner() {
    if (runner == null) {
      runner = new NativeRunner(Objects.requireNonNull(tier));
    }
    return runner;
  }

  void linked() {
    if (runner != null) {
      runner.linked();
    }
  }

  /** Lets go of the native code, so that the cache can evict it. */
  void rest() {
    if (runner != null) {
      runner.close();
    }
  }

  List<Site> callStack() {
    return CallStack.at(registers.heap, Site.NONE);
  }

  Usage usage(long peakBytes, long collections) {
    long fuel = registers.meter.spent();
    return runner == null
        ? new Usage(fuel, 0, peakBytes, collections, 0)
        : new Usage(fuel, runner.fuel(), peakBytes, collections, runner.functions());
  }
}
