package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.Site;

/** Turns a switch into a table where its keys are dense, and into a search where they are not. */
final class SwitchLowering {
  private static final int MAX_CHAIN = 3;
  private static final int MAX_SPARSENESS = 4;

  private final Operand scrutinee;
  private final int fallback;

  /** Makes a block that jumps to a label. */
  private final IntFunction<Block> edge;

  private SwitchLowering(Operand scrutinee, int fallback, IntFunction<Block> edge) {
    this.scrutinee = scrutinee;
    this.fallback = fallback;
    this.edge = edge;
  }

  static Exit lower(Cps.Switch choice, Operand scrutinee, IntFunction<Block> edge, Poller poller) {
    List<Cps.Case> cases = new ArrayList<>(choice.cases());
    cases.sort(
        (a, b) -> {
          poller.step();
          return Long.compare(a.key(), b.key());
        });
    return new SwitchLowering(scrutinee, choice.fallback(), edge).search(cases);
  }

  private Exit search(List<Cps.Case> cases) {
    if (cases.isEmpty()) {
      return new Exit.Jump(edge.apply(fallback), List.of());
    }
    Cps.Case first = cases.get(0);
    if (cases.size() <= MAX_CHAIN) {
      return test(
          Op.EQ, first.key(), edge.apply(first.target()), block(cases.subList(1, cases.size())));
    }
    long low = Layout.toInt(first.key());
    long high = Layout.toInt(cases.get(cases.size() - 1).key());
    if (Math.max(-low, high) < 1 << 28 && high - low < (long) MAX_SPARSENESS * cases.size()) {
      return table(cases, (int) low, (int) (high - low + 1));
    }
    int middle = cases.size() / 2;
    return test(
        Op.LT,
        cases.get(middle).key(),
        block(cases.subList(0, middle)),
        block(cases.subList(middle, cases.size())));
  }

  private Exit test(Op op, long key, Block then, Block otherwise) {
    return new Exit.Branch(op, scrutinee, Operand.Constant.word(key), then, otherwise);
  }

  private Block block(List<Cps.Case> cases) {
    if (cases.isEmpty()) {
      return edge.apply(fallback);
    }
    Block block = new Block(List.of(), Site.NONE);
    block.end(search(cases));
    return block;
  }

  private Exit table(List<Cps.Case> cases, int low, int size) {
    Block otherwise = edge.apply(fallback);
    Map<Integer, Block> edges = new HashMap<>();
    List<Block> targets = new ArrayList<>(Collections.nCopies(size, otherwise));
    for (Cps.Case arm : cases) {
      targets.set(
          (int) Layout.toInt(arm.key()) - low, edges.computeIfAbsent(arm.target(), edge::apply));
    }
    return new Exit.Switch(scrutinee, low, targets, otherwise);
  }
}
