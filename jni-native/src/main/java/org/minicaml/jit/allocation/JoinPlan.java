package org.minicaml.jit.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Rep;

/**
 * Chooses the registers at a join or a loop header, when the first jump to it is compiled. It keeps
 * things where that jump has them, so its moves are few; later jumps must fit in.
 */
final class JoinPlan {
  /** Registers that a loop's instructions need, beyond what is live between its blocks. */
  private static final int TEMPORARIES = 2;

  private final Function function;
  private final Uses uses;
  private final Assignment from;
  private final Exit.Jump jump;
  private final Block target;
  private final Set<Local> liveIn;
  private final Assignment plan = new Assignment();

  JoinPlan(Function function, Uses uses, Assignment from, Exit.Jump jump) {
    this.function = function;
    this.uses = uses;
    this.from = from;
    this.jump = jump;
    this.target = jump.target();
    this.liveIn = new HashSet<>(target.liveIn());
  }

  /** Plans a join. A path that has not lost its registers to a call may say what else to keep. */
  Assignment join(@Nullable Assignment[] entries) {
    keepLiveIn(from);
    placeParameters();
    for (Block other : target.predecessors()) {
      Assignment pending = entries[other.index()];
      if (pending != null) {
        keepLiveIn(pending);
      }
    }
    plan.dirty = 0;
    plan.masked = -1;
    return plan;
  }

  private void keepLiveIn(Assignment state) {
    for (int register = 0; register < Assignment.REGISTERS; register++) {
      Local local = state.holders[register];
      if (local != null
          && liveIn.contains(local)
          && plan.isFree(register)
          && plan.registerOf(local) < 0) {
        plan.put(register, local, false, false);
      }
    }
  }

  private void placeParameters() {
    List<Local> parameters = target.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      int register =
          jump.operands().get(i) instanceof Local argument
              ? from.registerOf(argument)
              : Assignment.NONE;
      if (plan.isFree(register)) {
        plan.put(register, parameters.get(i), true, false);
      }
    }
    for (Local parameter : parameters) {
      int wanted = uses.wanted(parameter);
      int register = plan.isFree(wanted) ? wanted : plan.free(parameter.rep(), 0);
      if (plan.registerOf(parameter) < 0 && register != Assignment.NONE) {
        plan.put(register, parameter, true, false);
      }
    }
  }

  /**
   * Plans a loop. Where registers are short, or a call takes them all, what the loop never changes
   * is saved before it, and only what it reads most stays in a register.
   */
  Assignment loop() {
    List<Local> kept = new ArrayList<>();
    List<Local> saved = new ArrayList<>();
    for (Rep rep : List.of(Rep.WORD, Rep.FLOAT)) {
      List<Local> invariants = new ArrayList<>(target.liveIn());
      invariants.removeIf(local -> !Uses.sameClass(local, rep));
      int room = Assignment.end(rep) - Assignment.first(rep) - pressure(rep);
      boolean tight = invariants.size() > room || makesCalls();
      invariants.removeIf(
          local -> (tight || from.registerOf(local) < 0) && uses.countIn(target, local) == 0);
      invariants.sort(Comparator.comparingInt(local -> -uses.countIn(target, local)));
      (tight ? saved : kept)
          .addAll(invariants.subList(0, Math.max(0, Math.min(room, invariants.size()))));
    }
    List<Local> all = new ArrayList<>(kept);
    all.addAll(saved);
    for (Local local : all) {
      int register = from.registerOf(local);
      if (register != Assignment.NONE) {
        boolean dirty = Assignment.has(from.dirty, register) && kept.contains(local);
        plan.put(register, local, dirty, Assignment.has(from.masked, register));
      }
    }
    placeParameters();
    for (Local local : all) {
      int register = plan.free(local.rep(), 0);
      if (plan.registerOf(local) < 0 && register != Assignment.NONE) {
        plan.put(register, local, false, false);
      }
    }
    return plan;
  }

  private List<Block> body() {
    return function.blocks().subList(target.index(), target.loopEnd() + 1);
  }

  private boolean makesCalls() {
    for (Block block : body()) {
      if (block.exit() instanceof Exit.Call call && call.next() != null) {
        return true;
      }
    }
    return false;
  }

  /** Estimates the registers that the locals which the loop defines take at once. */
  private int pressure(Rep rep) {
    int most = 0;
    for (Block block : body()) {
      int count = 0;
      for (Local local : block.liveIn()) {
        count += Uses.sameClass(local, rep) && !liveIn.contains(local) ? 1 : 0;
      }
      for (Local local : block.parameters()) {
        count += Uses.sameClass(local, rep) ? 1 : 0;
      }
      most = Math.max(most, count);
      if (most > Assignment.REGISTERS) {
        break;
      }
    }
    return most + TEMPORARIES;
  }
}
