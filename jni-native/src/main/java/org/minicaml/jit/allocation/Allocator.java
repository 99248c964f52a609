package org.minicaml.jit.allocation;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.ParallelMove;
import org.minicaml.runtime.program.Rep;

/**
 * Allocates registers while the back end writes a function, in one pass over its blocks.
 *
 * <p>When it needs a register it evicts the local that is read furthest ahead (Belady; Braun and
 * Hack for loops). A local is stored at most once on a path, and only to its slot in the machine's
 * frame, so the tiers agree on frames with no translation. No register survives a call.
 */
public final class Allocator {
  public static final int NONE = Assignment.NONE;

  private static final int LIVE_OUT = Integer.MAX_VALUE;

  private final Function function;
  private final Mover mover;
  private final Uses uses;
  private final @Nullable Assignment[] entries;

  /** For each local, the last position in the current block that reads it; or less if none does. */
  private final int[] lastRead;

  private Assignment state = new Assignment();
  private Block block;
  private int position;

  /** The registers that the current instruction is using. */
  private int pinned;

  public Allocator(Function function, Mover mover) {
    this.function = function;
    this.mover = mover;
    this.uses = new Uses(function);
    this.entries = new Assignment[function.blocks().size()];
    this.lastRead = new int[function.locals().size()];
    this.block = function.blocks().get(0);
    entries[0] = Convention.onEntry(function.parameters());
  }

  public void beginBlock(Block next) {
    block = next;
    state = Objects.requireNonNull(entries[block.index()]).copy();
    position = uses.start(block);
    for (Local local : state.holders) {
      if (local != null) {
        lastRead[local.index()] = -1;
      }
    }
    int at = position;
    for (Instruction instruction : block.instructions()) {
      noteReads(instruction.operands(), at++);
      Local result = instruction.result();
      if (result != null) {
        lastRead[result.index()] = -1;
      }
    }
    noteReads(block.exit().operands(), at);
    for (Block successor : block.exit().successors()) {
      noteReads(successor.liveIn(), LIVE_OUT);
    }
    position--;
    endInstruction();
  }

  private void noteReads(List<? extends Operand> operands, int at) {
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i) instanceof Local local) {
        lastRead[local.index()] = at;
      }
    }
  }

  /** Frees the registers whose locals are not read again. */
  public void endInstruction() {
    for (int register = 0; register < Assignment.REGISTERS; register++) {
      Local local = state.holders[register];
      if (local != null && diesHere(local)) {
        state.clear(register);
      }
    }
    pinned = 0;
    position++;
  }

  private boolean diesHere(Local local) {
    return lastRead[local.index()] <= position;
  }

  public boolean isLiveOut(Local local) {
    return lastRead[local.index()] == LIVE_OUT;
  }

  /** Returns the register that holds a local, which then stays there, or {@link #NONE}. */
  public int find(Local local) {
    int register = state.registerOf(local);
    return register == NONE ? NONE : pin(register);
  }

  /** Returns a register that holds a local, loading it if need be. */
  public int load(Local local) {
    int register = find(local);
    if (register == NONE) {
      register = take(local.rep(), hint(local));
      mover.move(register, Mover.slot(local.slot()));
      state.put(register, local, false, false);
    }
    return register;
  }

  /**
   * Like {@link #load}, for an object that is about to be accessed. A mask changes no reference.
   */
  public int loadMasked(Local object) {
    int register = load(object);
    if (!Assignment.has(state.masked, register)) {
      mover.mask(register);
      state.masked = Assignment.with(state.masked, register, true);
    }
    return register;
  }

  /** Returns a register for this instruction alone. */
  public int temporary() {
    return take(Rep.WORD, NONE);
  }

  /** Returns a register for a result that is written while the operands are still needed. */
  public int separate(Local result) {
    return take(result.rep(), hint(result));
  }

  /**
   * Returns a register for a result, which may be that of an operand that dies here. It prefers
   * that of {@code source}, for an instruction that overwrites its operand.
   */
  public int reusing(Local result, @Nullable Operand source) {
    int own =
        source instanceof Local local && Uses.sameClass(local, result.rep())
            ? state.registerOf(local)
            : NONE;
    int hint = hint(result);
    if (isDying(hint) || (state.isFree(hint) && !Assignment.has(pinned, hint) && !isDying(own))) {
      return pin(hint);
    }
    if (isDying(own)) {
      return pin(state.isFree(hint) && !Assignment.has(pinned, hint) ? hint : own);
    }
    for (int register = Assignment.first(result.rep());
        register < Assignment.end(result.rep());
        register++) {
      if (isDying(register)) {
        return pin(register);
      }
    }
    return take(result.rep(), NONE);
  }

  private boolean isDying(int register) {
    Local local = register == NONE ? null : state.holders[register];
    return local != null && diesHere(local);
  }

  /** Says that the result is now in the register that was chosen for it. */
  public void define(Local result, int register, boolean masked) {
    state.put(register, result, true, masked);
  }

  private int hint(Local local) {
    Exit.Jump jump = uses.jump(local);
    if (jump != null) {
      Local parameter = jump.target().parameters().get(jump.operands().indexOf(local));
      Assignment planned = entries[jump.target().index()];
      return planned == null ? uses.wanted(parameter) : planned.registerOf(parameter);
    }
    return uses.wanted(local);
  }

  private int take(Rep rep, int hint) {
    if (state.isFree(hint) && !Assignment.has(pinned, hint)) {
      return pin(hint);
    }
    int register = state.free(rep, pinned);
    if (register == NONE) {
      register = victim(rep);
      save(register);
      state.clear(register);
    }
    return pin(register);
  }

  private int victim(Rep rep) {
    int victim = NONE;
    int furthest = -1;
    for (int register = Assignment.first(rep); register < Assignment.end(rep); register++) {
      Local local = state.holders[register];
      int distance =
          local == null || Assignment.has(pinned, register)
              ? -1
              : uses.distance(local, block, position);
      if (distance > furthest) {
        victim = register;
        furthest = distance;
      }
    }
    return victim;
  }

  /** Says that the current instruction has finished with the registers it has had so far. */
  public void unpin() {
    pinned = 0;
  }

  private int pin(int register) {
    pinned = Assignment.with(pinned, register, true);
    return register;
  }

  private void save(int register) {
    Local local = state.holders[register];
    if (local != null && Assignment.has(state.dirty, register)) {
      mover.move(Mover.slot(local.slot()), register);
      state.dirty = Assignment.with(state.dirty, register, false);
    }
  }

  /** Says that the frame has moved. Only a function that keeps all in registers may move it. */
  public void forgetSlots() {
    for (int register = 0; register < Assignment.REGISTERS; register++) {
      state.dirty = Assignment.with(state.dirty, register, state.holders[register] != null);
    }
  }

  /** Returns the registers that the driver must save to have the machine's frame. */
  public int[] unsaved() {
    return state.bindings(true);
  }

  /** Returns the registers that the driver must fill from the machine's frame. */
  public int[] held() {
    return state.bindings(false);
  }

  /** Hands the registers on to the successors of a branch or a switch. */
  public void fork() {
    for (Block successor : block.exit().successors()) {
      entries[successor.index()] = state;
    }
  }

  /** Saves what outlives a call, a return or a throw, and puts the operands where they travel. */
  public void pass() {
    for (int register = 0; register < Assignment.REGISTERS; register++) {
      Local local = state.holders[register];
      if (local != null && isLiveOut(local)) {
        save(register);
      }
    }
    List<Operand> operands = block.exit().operands();
    shuffle(new ParallelMove(), operands, Convention.registers(operands));
    for (Block successor : block.exit().successors()) {
      entries[successor.index()] = Convention.onEntry(successor.parameters());
    }
  }

  /** Moves everything to where the target of a jump expects it. */
  public void jump(Exit.Jump jump) {
    Block target = jump.target();
    Assignment goal = entries[target.index()];
    if (goal == null) {
      JoinPlan plan = new JoinPlan(function, uses, state, jump);
      goal = target.isLoopHeader() ? plan.loop() : plan.join(entries);
      entries[target.index()] = goal;
    }
    ParallelMove moves = new ParallelMove();
    int arrivesMasked = 0;
    for (Local local : target.liveIn()) {
      int from = state.registerOf(local);
      int to = goal.registerOf(local);
      boolean dirty = from != NONE && Assignment.has(state.dirty, from);
      if (to != NONE) {
        moves.add(to, location(local));
        arrivesMasked =
            Assignment.with(arrivesMasked, to, from != NONE && Assignment.has(state.masked, from));
        goal.dirty |= dirty && !target.isLoopHeader() ? 1 << to : 0;
      }
      if (dirty && (to == NONE || !Assignment.has(goal.dirty, to))) {
        moves.add(Mover.slot(local.slot()), from);
      }
    }
    int[] locations = new int[target.parameters().size()];
    for (int i = 0; i < locations.length; i++) {
      Local parameter = target.parameters().get(i);
      int register = goal.registerOf(parameter);
      locations[i] = register == NONE ? Mover.slot(parameter.slot()) : register;
      goal.dirty |= register == NONE ? 0 : 1 << register;
    }
    shuffle(moves, jump.operands(), locations);

    // A join can still forget a mask. A loop relies on its own, which are all on objects.
    goal.masked &= target.isLoopHeader() ? -1 : arrivesMasked;
    for (int missing = goal.masked & ~arrivesMasked; missing != 0; missing &= missing - 1) {
      mover.mask(Integer.numberOfTrailingZeros(missing));
    }
  }

  private int location(Local local) {
    int register = state.registerOf(local);
    return register == NONE ? Mover.slot(local.slot()) : register;
  }

  private void shuffle(ParallelMove moves, List<Operand> operands, int[] locations) {
    for (int i = 0; i < locations.length; i++) {
      if (operands.get(i) instanceof Local local) {
        moves.add(locations[i], location(local));
      }
    }
    for (ParallelMove.Move move : moves.sequence(Mover.SCRATCH)) {
      mover.move(move.target(), move.source());
    }
    for (int i = 0; i < locations.length; i++) {
      if (!(operands.get(i) instanceof Local)) {
        mover.loadConstant(locations[i], operands.get(i));
      }
    }
  }
}
