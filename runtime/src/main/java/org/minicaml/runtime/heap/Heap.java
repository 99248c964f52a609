package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;

/**
 * The objects and the stack of one script, in one arena.
 *
 * <pre>
 * | cells | nursery -&gt;   &lt;- remembered | old -&gt;    | reserve |      &lt;- stack |
 *                   top  limit         oldStart  oldTop      stackLimit  fp   size
 * </pre>
 *
 * <p>The reserve is always large enough to copy everything, so a collection cannot fail; the memory
 * limit is met after one, when the reserve cannot be restored. The public fields are the registers
 * of the machine. Each tier keeps its own copies, and writes them back before it asks for anything.
 */
public final class Heap {
  public static final BitSet NO_SLOTS = new BitSet(0);

  /** Slots that a tier may use beyond a frame, for arguments and as scratch. */
  public static final int SPARE_SLOTS = 16;

  /** No frame pointer is lower: the smallest nursery and its reserves lie under the stack. */
  public static final int LOWEST_FRAME = 4096;

  /** The stack that a collection leaves above the floor: returns within it do not stop. */
  private static final int FLOOR_GAP = 1024;

  /** The poll of a heap that no evaluation is using. */
  public static final Runnable NO_LIMITS =
      new Runnable() {
        @Override
        public void run() {}
      };

  private static final ByteBuffer RELEASED = ByteBuffer.allocate(0);
  private static final long[] NO_ROOTS = {};
  private static final int FLOOR_STEP = 16 << 10;
  private static final int FIRST_STACK_LIMIT = 256;
  private static final int MINORS_BEFORE_GROWTH = 2;

  /** Under stress, major collections are as frequent as they can be at a constant cost each. */
  private static final int STRESS_BYTES_PER_MINOR = 256;

  /** The next free byte of the nursery. */
  public int top;

  /** The end of the nursery's free space. The write barrier lowers it by a word for each entry. */
  public int limit;

  /** The frame pointer: the offset of the label that the running function returns to. */
  public int fp;

  /** A function that starts below this asks for {@link #growStack}. */
  public int stackLimit;

  /**
   * A return from above this asks for {@link #raiseFloor}. So the driver sees a long chain of
   * returns, and the collector knows which frames have not run since it last did.
   */
  public int floor;

  /** The slots of the running frame that hold values. */
  public BitSet references = NO_SLOTS;

  /** The program of the running frame, which may be all that keeps it linked. */
  public @Nullable Program running;

  /** Runs between the steps of long work, and may throw. */
  public Runnable poll;

  /** A collection that a limit has cut short. See {@link #settle}. */
  private @Nullable Collector unfinished;

  private @Nullable Arena arena;
  ByteBuffer memory;
  int size;
  int oldStart;
  int oldTop;
  Linked linked = new Linked();
  List<Object> handles = List.of();
  long[] roots = new long[8];
  int rootCount;

  /** Remembered slots for which the nursery had no room, when collecting was not allowed. */
  final List<Integer> overflow = new ArrayList<>(0);

  private final int maxSize;
  private final boolean stress;
  private int frameMargin;

  /** The highest floor that has been lowered since the last collection. */
  private int formerFloor;

  private int minorsAtThisSize;
  private int handlesAfterMajor;
  private long collections;
  private long peakBytes;
  private long allocatedBytes;

  /** How far each area has been written, which is all that the next user must not see. */
  private boolean nurseryDirty;

  private int oldDirty;
  private int stackDirty;

  /** Makes an empty heap that holds {@code bytes} of old objects and {@code stack} of frames. */
  Heap(long limitBytes, boolean stress, int bytes, int stack, int frameBytes, Runnable poll) {
    this.poll = poll;
    this.stress = stress;
    maxSize = checkedLimit(limitBytes);
    frameMargin = margin(frameBytes);
    size = Sizing.comfortable(Arenas.SMALLEST, maxSize, 0, 2L * bytes, stack + frameMargin);
    if (Sizing.belowStack(bytes, Sizing.nursery(size, maxSize)) + stack + frameMargin > size) {
      throw exhausted();
    }
    arena = Arenas.take(Sizing.capacity(size), poll);
    memory = arena.memory();
    divide(bytes, stack);
  }

  public static Heap empty(long limitBytes, boolean stress, Runnable poll) {
    return new Heap(limitBytes, stress, 0, 0, 0, poll);
  }

  private static int checkedLimit(long bytes) {
    if (bytes < Arenas.SMALLEST) {
      throw exhausted(bytes);
    }
    return (int) Math.min(bytes, 1 << 30) & -Layout.WORD;
  }

  /** A frame may be entered at the limit, and may write the arguments of the next below it. */
  static int margin(int frameBytes) {
    return frameBytes + SPARE_SLOTS * Layout.WORD;
  }

  private void divide(int oldBytes, int stackBytes) {
    oldStart = Sizing.NURSERY_START + Sizing.nursery(size, maxSize);
    oldTop = oldStart + oldBytes;
    fp = bottom() - stackBytes;
    floor = bottom();
    limit = oldStart;
    top = stress ? limit : Sizing.NURSERY_START;
    nurseryDirty = stress;
    oldDirty = oldTop;
    stackDirty = size;
    minorsAtThisSize = 0;
    lowerStackLimit(FIRST_STACK_LIMIT);
  }

  public Arena arena() {
    return Objects.requireNonNull(arena);
  }

  public ByteBuffer memory() {
    return memory;
  }

  public Linked linked() {
    return linked;
  }

  /** Returns the frame pointer of the empty stack. */
  public int bottom() {
    return size - Layout.WORD;
  }

  /** Returns the offset below which objects are young. */
  public int oldStart() {
    return oldStart;
  }

  public int maxSize() {
    return maxSize;
  }

  public long collections() {
    return collections;
  }

  /** Returns the most bytes of objects and frames that were in the arena at once. */
  public long peakBytes() {
    long young = stress ? 0 : top - Sizing.NURSERY_START;
    return Math.max(peakBytes, young + (oldTop - oldStart) + (bottom() - fp));
  }

  public long cell(int number) {
    return memory.getLong(number * Layout.WORD);
  }

  public void setCell(int number, long value) {
    memory.putLong(number * Layout.WORD, value);
  }

  /** Makes the nursery's free space at least {@code bytes}, which must be small. */
  public void reserve(int bytes) {
    if (top + bytes > limit) {
      makeRoom(0, 0);
      if (stress) {
        top = limit - bytes;
      }
    }
  }

  /** Says that what {@link #reserve} made room for is not needed after all. */
  public void cancelReservation() {
    if (stress) {
      top = limit;
    }
  }

  /** Returns the bytes that {@link #allocate} has given out. */
  public long allocatedBytes() {
    return allocatedBytes;
  }

  /** Returns the offset of room for an object. A large one is old, and so is all else by then. */
  public int allocate(long bytes) {
    allocatedBytes += bytes;
    if (bytes <= Layout.SMALL_BYTES
        || bytes <= (oldStart - Sizing.NURSERY_START) / Sizing.LARGE_OBJECTS_PER_NURSERY) {
      reserve((int) bytes);
      top += (int) bytes;
      return top - (int) bytes;
    }
    requireRoom(bytes);
    makeRoom(bytes, 0);
    oldTop += (int) bytes;
    oldDirty = Math.max(oldDirty, oldTop);
    stackLimit = Math.max(stackLimit, hardStackLimit());
    return oldTop - (int) bytes;
  }

  public void requireRoom(long bytes) {
    if (bytes < 0 || bytes > maxSize / 2) {
      throw exhausted();
    }
  }

  public boolean isYoung(long value) {
    return Layout.isReference(value) && value < oldStart;
  }

  /** Returns whether storing a value at an offset makes a new pointer from old to young. */
  public boolean needsRemembering(int offset, long value) {
    return isYoung(value) && offset >= oldStart && !isYoung(memory.getLong(offset));
  }

  /** Stores a value in an object. It never collects: {@link #reserve} a word first, if allowed. */
  public void store(int offset, long value) {
    if (needsRemembering(offset, value)) {
      if (limit - top >= Layout.WORD) {
        limit -= Layout.WORD;
        memory.putLong(limit, offset);
      } else {
        overflow.add(offset);
      }
    }
    memory.putLong(offset, value);
  }

  /** Makes room for {@code bytes} more of stack under the frame pointer. */
  public void growStack(int bytes) {
    if (fp - bytes < hardStackLimit()) {
      makeRoom(0, bytes);
    }
    if (fp - bytes < stackLimit) {
      lowerStackLimit(bytes + Math.max(FIRST_STACK_LIMIT, bottom() - fp));
    }
  }

  /** The limit trails the stack, which shows how much of it there is to clear. */
  private void lowerStackLimit(int distance) {
    stackLimit = Math.max(hardStackLimit(), fp - distance);
    stackDirty = Math.min(stackDirty, stackLimit - 2 * frameMargin);
  }

  private int hardStackLimit() {
    return (int) Sizing.belowStack(oldTop - oldStart, oldStart - Sizing.NURSERY_START)
        + frameMargin;
  }

  public void raiseFloor() {
    floor = Math.max(floor, (int) Math.min((long) fp + FLOOR_STEP, bottom()));
  }

  /** Brings the floor to within a step of the frame pointer. */
  public void lowerFloor() {
    formerFloor = Math.max(formerFloor, floor);
    floor = Math.min(floor, fp + FLOOR_STEP);
  }

  /**
   * Returns where the frames start that hold nothing young. The last return under a floor may have
   * woken a frame that reaches above it.
   */
  int oldFrames() {
    return Math.min(Math.max(floor, formerFloor) + frameMargin, bottom());
  }

  /** Makes room on the stack for the frames of a program. */
  void admitFrames(int frameBytes) {
    if (margin(frameBytes) > frameMargin) {
      frameMargin = margin(frameBytes);
      if (fp < hardStackLimit()) {
        makeRoom(0, 0);
      }
      lowerStackLimit(Math.max(FIRST_STACK_LIMIT, fp - stackLimit));
    }
  }

  int largestFrame() {
    return frameMargin - margin(0);
  }

  /** Empties the nursery, and does what more it takes to have the given bytes free. */
  public void makeRoom(long oldBytes, int stackBytes) {
    collectYoung();
    boolean busy = !stress && ++minorsAtThisSize > MINORS_BEFORE_GROWTH;
    int wanted = busy ? Sizing.roomier(size, maxSize) : size;
    if (wanted > size || !fits(oldBytes, stackBytes) || wantsMajor()) {
      collectAll(null);
      long stack = (long) bottom() - fp + stackBytes + frameMargin;
      wanted = Sizing.comfortable(wanted, maxSize, oldTop - oldStart, oldBytes, stack);
      if (wanted > size) {
        moveTo(wanted);
      }
      if (!fits(oldBytes, stackBytes)) {
        top = limit;
        throw exhausted();
      }
    }
    openNursery();
  }

  private boolean fits(long oldBytes, int stackBytes) {
    return hardStackLimit() + 2 * oldBytes <= (long) fp - stackBytes;
  }

  private boolean wantsMajor() {
    int used = oldTop - oldStart + bottom() - fp;
    boolean stressed = stress && collections % (4 + used / STRESS_BYTES_PER_MINOR) == 0;
    return stressed || handles.size() > 2 * handlesAfterMajor + 1024;
  }

  /** Lets allocation go on after a collection, once the reserve is known to be whole. */
  private void openNursery() {
    top = stress ? limit : Sizing.NURSERY_START;
  }

  private void collectYoung() {
    peakBytes = peakBytes();
    collections++;
    unfinished = Collector.minor(this);
    settle();
  }

  /** Ends a minor collection. The nursery stays shut, so every allocation asks for room. */
  void promoted(int newOldTop) {
    oldTop = newOldTop;
    overflow.clear();
    oldDirty = Math.max(oldDirty, oldTop);
    nurseryDirty = true;
    limit = oldStart;
    top = limit;
    stackLimit = Math.max(stackLimit, hardStackLimit());
    floor = Math.min(fp + FLOOR_GAP, bottom());
    formerFloor = 0;
  }

  private void collectAll(int @Nullable [] rootEnds) {
    unfinished = Collector.major(this, rootEnds);
    settle();
  }

  /** Ends a major collection, whose copy reached up to an offset. */
  void compacted(int liveBytes, int copyEnd, List<Object> liveHandles) {
    oldDirty = Math.max(oldDirty, copyEnd);
    oldTop = oldStart + liveBytes;
    handles = liveHandles;
    handlesAfterMajor = liveHandles.size();
  }

  /** Finishes the collection that is under way. Only a heap that is used again pays for that. */
  public Heap settle() {
    while (unfinished != null) {
      // One that meets a corrupt object cannot go on.
      Collector collector = unfinished;
      unfinished = null;
      if (!collector.advance()) {
        unfinished = collector;
        poll.run();
      }
    }
    return this;
  }

  public boolean isCollecting() {
    return unfinished != null;
  }

  /** Returns whether a collection would take more than a few milliseconds. */
  public boolean isSlowToCollect() {
    return unfinished != null || oldTop - oldStart + rootCount * Layout.WORD > Bulk.PIECE_BYTES;
  }

  /** Leaves only live objects, all old, and notes where those that each root adds come to end. */
  void compact(int[] rootEnds) {
    collectYoung();
    collectAll(rootEnds);
    if (fits(0, 0)) {
      openNursery();
    }
  }

  /** Collects a heap whose running frame holds nothing, and returns the bytes of its objects. */
  public long liveBytes() {
    compact(new int[rootCount + 1]);
    return (long) oldTop - oldStart;
  }

  private void moveTo(int newSize) {
    Arena larger = Arenas.take(Sizing.capacity(newSize), poll);
    ByteBuffer to = larger.memory();
    int start = oldStart;
    int oldBytes = oldTop - oldStart;
    int stackBytes = bottom() - fp;
    int frames = stackBytes + Layout.WORD + frameMargin;
    int newStart = Sizing.NURSERY_START + Sizing.nursery(newSize, maxSize);
    to.put(0, memory, 0, Sizing.NURSERY_START);
    try {
      Bulk.copy(memory, start, to, newStart, oldBytes, poll);
      Bulk.copy(memory, size - frames, to, newSize - frames, frames, poll);
    } catch (Abort cutShort) {
      Arenas.free(larger, poll);
      throw cutShort;
    }
    giveArenaBack();
    arena = larger;
    memory = to;
    size = newSize;
    divide(oldBytes, stackBytes);
    floor = Math.min(fp + FLOOR_GAP, bottom());
    // Only a small heap changes its nursery, so there is little to correct.
    new Relocation(this, oldStart - start, NO_LIMITS).all();
  }

  /** Starts another evaluation on the same data. Returns false if the limit is another one. */
  public boolean restart(long limitBytes, boolean stress) {
    if (checkedLimit(limitBytes) != maxSize || stress != this.stress) {
      return false;
    }
    collections = 0;
    peakBytes = 0;
    return true;
  }

  /** Carries the figures of an evaluation over from the heap that it ran in before. */
  public void continueFrom(long collectionsBefore, long peakBefore) {
    collections = collectionsBefore;
    peakBytes = peakBefore;
  }

  /** Clears the arena and gives it back. Only the heap's figures can be read afterwards. */
  public void release() {
    giveArenaBack();
    forget();
  }

  private void giveArenaBack() {
    Arena arena = arena();
    if (unfinished != null || !Arenas.pools(arena.capacity())) {
      Arenas.free(arena, poll);
      return;
    }
    arena.clear(0, nurseryDirty ? oldStart : top);
    arena.clear(nurseryDirty ? oldStart : limit, oldDirty);
    arena.clear(Math.max(0, stackDirty), size);
    arena.clearContext();
    Arenas.give(arena);
  }

  /** Frees the arena, whose content cannot be trusted. */
  public void discard() {
    Arenas.free(arena(), poll);
    forget();
  }

  /** A late use must neither reach the next user's data nor keep the arena from being freed. */
  private void forget() {
    unfinished = null;
    memory = RELEASED;
    arena = null;
    roots = NO_ROOTS;
    handles = List.of();
  }

  int push(long value) {
    if (rootCount == roots.length) {
      roots = Arrays.copyOf(roots, 2 * rootCount);
    }
    roots[rootCount] = value;
    return rootCount++;
  }

  private Abort exhausted() {
    return exhausted(maxSize);
  }

  private static Abort exhausted(long limitBytes) {
    return new Abort(Abort.Reason.MEMORY, "memory limit of " + limitBytes + " bytes exceeded");
  }
}
