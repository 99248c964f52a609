package org.minicaml.runtime.machine;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.heap.Arena;
import org.minicaml.runtime.heap.Arenas;
import org.minicaml.runtime.heap.BareHeap;
import org.minicaml.runtime.program.CallSite;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Support;

/**
 * Runs a program's native code with no {@link Machine} around it, which would cost a short script
 * several times its own work. Immutable.
 *
 * <p>A sprint either returns a value in one stretch of native code, or fails. Whatever a script can
 * do to the outside goes through the driver, so a failed sprint has done nothing, and the script
 * can start again on a machine. One that returns has used the fuel and memory that it would there.
 */
public final class Sprint {
  /** What {@link #run} gives if the script needs the driver. */
  public static final long FAILED = -1;

  private static final int FP = BareHeap.BOTTOM - CallSite.HALT.bytes();

  private final Program program;
  private final BareHeap.Image image;

  private Sprint(Program program, BareHeap.Image image) {
    this.program = program;
    this.image = image;
  }

  /** Returns null if the program is too large to sprint. */
  public static @Nullable Sprint of(Program program) {
    // As the first call from Java sets them.
    long[] cells = new long[Cell.COUNT];
    cells[Cell.LAST_ID] = Layout.ofInt(1);
    cells[Cell.CALL_ID] = Layout.ofInt(1);
    cells[Cell.CALL_DEPTH] = CallSite.HALT.bytes();
    BareHeap.Image image = BareHeap.Image.of(program, FP, cells);
    return image == null ? null : new Sprint(program, image);
  }

  /** Returns the most fuel that a sprint may take: a machine would not yet look at the clock. */
  public static long allowance(Limits limits) {
    return Math.min(limits.fuel(), Meter.FUEL_PER_CLOCK - 1);
  }

  /** Returns a heap for the argument, which the caller must release, or null. */
  public @Nullable BareHeap start(Limits limits) {
    return BareHeap.take(image, limits.heapBytes());
  }

  /** Calls the main function, and returns the fuel that is left or {@link #FAILED}. */
  public long run(NativeTier tier, BareHeap heap, long argument, long fuel) {
    NativeCode code = tier.open(program);
    if (code == null) {
      return FAILED;
    }
    try {
      return code.covers(program.functions().get(0)) ? enter(code, heap, argument, fuel) : FAILED;
    } finally {
      code.close();
    }
  }

  /** The directory stays empty, so a call of another program's function fails too. */
  private long enter(NativeCode code, BareHeap heap, long argument, long fuel) {
    Arena arena = heap.arena();
    long base = NativeRunner.addressOf(arena, code);
    arena.memory().putInt(FP, Support.HALT);
    ByteBuffer context = arena.context(Context.DIRECTORY);
    context.putLong(Context.FP, base + FP);
    context.putLong(Context.STACK_LIMIT, base + image.stackLimit());
    context.putLong(Context.FLOOR, base + FP - Layout.WORD);
    context.putLong(Context.BOTTOM, base + BareHeap.BOTTOM);
    context.putLong(Context.TOP, heap.top);
    context.putLong(Context.LIMIT, BareHeap.LIMIT);
    context.putLong(Context.OLD_START, BareHeap.LIMIT);
    context.putLong(Context.FUEL, fuel);
    context.putLong(Context.MASK, Arenas.SMALLEST - 1);
    context.putLong(Context.STATICS, image.statics());
    context.putLong(Context.register(0), image.main());
    context.putLong(Context.register(1), argument);

    int reason = (int) code.enter(base, code.address(0));

    heap.top = (int) context.getLong(Context.TOP);
    boolean returned = reason == Context.RETURN && context.getLong(Context.FP) == base + FP;
    return returned ? Math.max(context.getLong(Context.FUEL), FAILED) : FAILED;
  }

  /** Returns the value of a sprint that has not failed. */
  public static long result(BareHeap heap) {
    return heap.arena().context(Context.DIRECTORY).getLong(Context.register(0));
  }
}
