package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Flow;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;

/**
 * Replaces a {@code ref}, or a small mutable record, by variables, if its function only reads and
 * assigns it. The fields become parameters of each join where the object is live; {@link Pruning}
 * then drops those that never change.
 *
 * <p>A continuation that is resumed twice must see what the first run assigned, but would get its
 * own copy of a variable. So an object that is live across a call that may capture stays an object.
 */
public final class Promotion {
  private static final int MAX_FIELDS = 8;

  /** Objects times the labels that they are live into. The rest of a program's stay objects. */
  private static final int BUDGET = 200_000;

  /** A mutable object that may be promoted. */
  private static final class Cell {
    final Var home;
    final int label;
    final Sort[] sorts;
    final List<Integer> users = new ArrayList<>();
    int otherUses;

    Cell(Var home, int label, Operation allocation) {
      this.home = home;
      this.label = label;
      this.sorts = new Sort[allocation.operands().size()];
      boolean flat = Layout.tag(allocation.immediate()) == Layout.FLOAT_ARRAY;
      Arrays.fill(sorts, flat ? Sort.FLOAT : Sort.ANY);
    }
  }

  private final Cps.Fun main;
  private final Names names;
  private final boolean open;
  private final Map<Atom, Cell> cells = new LinkedHashMap<>();
  private final Scope loaded = Scope.ofProgram();
  private @Nullable Captures captures;
  private int spent;

  private Promotion(Cps.Fun main, Names names, boolean open) {
    this.main = main;
    this.names = names;
    this.open = open;
  }

  public static Cps.Fun promote(Cps.Fun main, Names names, boolean open) {
    Promotion pass = new Promotion(main, names, open);
    for (Cps.Fun fun : Walk.functions(main, names.poller())) {
      pass.findCells(fun);
    }
    if (!pass.cells.isEmpty()) {
      Walk.atoms(main, names.poller(), pass::countUse);
      pass.cells.values().removeIf(cell -> cell.otherUses > 0);
    }
    return pass.cells.isEmpty() ? main : pass.rewrite(main);
  }

  private void findCells(Cps.Fun fun) {
    Map<Atom, Cell> own = new HashMap<>();
    for (int label = 0; label < fun.conts().size(); label++) {
      names.poller().step();
      for (Cps.Stmt stmt : fun.conts().get(label).body()) {
        names.poller().step();
        if (stmt instanceof Cps.Let let) {
          Operation operation = let.operation();
          Var result = let.result();
          if (result != null
              && operation.isMutableAllocation()
              && operation.operands().size() <= MAX_FIELDS) {
            own.put(result, new Cell(result, label, operation));
            cells.put(result, own.get(result));
          }
          Cell cell = accessed(operation, own);
          if (cell != null) {
            noteAccess(cell, let, label);
          }
        }
      }
    }
  }

  private static @Nullable Cell accessed(Operation operation, Map<Atom, Cell> among) {
    Op op = operation.op();
    return op == Op.LOAD || op == Op.FIELD || op == Op.STORE
        ? among.get(operation.operand(0))
        : null;
  }

  /** An access that does not fit lies on a path that is never taken; it keeps the object. */
  private static void noteAccess(Cell cell, Cps.Let let, int label) {
    int field = (int) let.operation().immediate();
    Var result = let.result();
    Sort sort =
        result != null
            ? result.sort()
            : let.operation().operands().get(let.operation().operands().size() - 1).sort();
    if (field >= cell.sorts.length
        || sort == Sort.WORD
        || (sort == Sort.FLOAT) != (cell.sorts[field] == Sort.FLOAT)) {
      return;
    }
    cell.otherUses--;
    cell.users.add(label);
    if (sort == Sort.BOXED_FLOAT || (result != null && sort != Sort.ANY)) {
      cell.sorts[field] = sort;
    }
  }

  private void countUse(Atom atom) {
    Cell cell = cells.get(atom);
    if (cell != null) {
      cell.otherUses++;
    }
  }

  /** Returns the labels that a cell is live into, or null if it must stay an object. */
  private @Nullable BitSet liveness(Cell cell, Cps.Fun fun, Flow flow) {
    if (captures == null) {
      captures = new Captures(main, open, names.poller());
    }
    BitSet live = new BitSet();
    Deque<Integer> work = new ArrayDeque<>(cell.users);
    while (!work.isEmpty()) {
      names.poller().step();
      int label = work.pop();
      if (label != cell.label && !live.get(label - cell.label)) {
        live.set(label - cell.label);
        int sources = flow.predecessors(label);
        spent += sources;
        if (spent > BUDGET) {
          return null;
        }
        if (sources > 1
            ? !flow.isJoin(label)
            : captures.mayCapture(fun.conts().get(flow.predecessor(label, 0)).exit())) {
          return null;
        }
        for (int i = 0; i < sources; i++) {
          work.add(flow.predecessor(label, i));
        }
      }
    }
    return live;
  }

  /** Returns, for each label, the cells of a function that are promoted and live into it. */
  private List<List<Cell>> liveCells(Cps.Fun fun, Flow flow) {
    List<List<Cell>> live = new ArrayList<>();
    for (int i = 0; i < fun.conts().size(); i++) {
      names.poller().step();
      live.add(new ArrayList<>(0));
    }
    for (Cps.Cont cont : fun.conts()) {
      names.poller().step();
      for (Cps.Stmt stmt : cont.body()) {
        names.poller().step();
        Cell cell = stmt instanceof Cps.Let let ? cells.get(let.result()) : null;
        BitSet labels = cell == null ? null : liveness(cell, fun, flow);
        if (cell != null && labels == null) {
          cells.remove(cell.home);
        } else if (cell != null && labels != null) {
          labels.stream().forEach(distance -> live.get(cell.label + distance).add(cell));
        }
      }
    }
    return live;
  }

  private Cps.Fun rewrite(Cps.Fun fun) {
    Flow flow = new Flow(fun, names.poller());
    List<List<Cell>> live = liveCells(fun, flow);
    List<Map<Cell, List<Atom>>> states = new ArrayList<>();
    List<Cps.Cont> conts = new ArrayList<>();
    for (int label = 0; label < fun.conts().size(); label++) {
      names.poller().steps(1 + live.get(label).size());
      Cps.Cont cont = fun.conts().get(label);
      int sources = flow.predecessors(label);
      List<Var> parameters = new ArrayList<>(cont.parameters());
      Map<Cell, List<Atom>> state = new HashMap<>();
      for (Cell cell : live.get(label)) {
        state.put(
            cell,
            sources > 1
                ? newParameters(cell, parameters)
                : states.get(flow.predecessor(label, 0)).get(cell));
      }
      List<Cps.Stmt> body = rewrite(cont.body(), state);
      states.add(state.isEmpty() ? Map.of() : state);
      Cps.Exit exit = Walk.map(cont.exit(), loaded);
      if (exit instanceof Cps.Jump jump
          && jump.target() >= 0
          && flow.predecessors(jump.target()) > 1) {
        List<Atom> atoms = new ArrayList<>(jump.atoms());
        for (Cell cell : live.get(jump.target())) {
          atoms.addAll(Objects.requireNonNull(state.get(cell)));
        }
        exit = new Cps.Jump(jump.target(), atoms);
      }
      conts.add(cont.with(parameters, body, exit));
    }
    return fun.with(conts);
  }

  private List<Atom> newParameters(Cell cell, List<Var> parameters) {
    List<Atom> fields = new ArrayList<>();
    for (Sort sort : cell.sorts) {
      Var parameter = names.fresh("cell", sort);
      parameters.add(parameter);
      fields.add(parameter);
    }
    return fields;
  }

  private List<Cps.Stmt> rewrite(List<Cps.Stmt> body, Map<Cell, List<Atom>> state) {
    List<Cps.Stmt> kept = new ArrayList<>();
    for (Cps.Stmt stmt : body) {
      names.poller().step();
      if (stmt instanceof Cps.Fix fix) {
        kept.add(
            new Cps.Fix(fix.functions().stream().map(this::rewrite).toList(), fix.recursive()));
      } else if (stmt instanceof Cps.Let original) {
        Cps.Let let = Walk.map(original, loaded);
        if (!absorbs(let, state)) {
          kept.add(let);
        }
      }
    }
    return kept;
  }

  /** Applies an operation on a promoted cell to the state, and returns whether it was one. */
  private boolean absorbs(Cps.Let let, Map<Cell, List<Atom>> state) {
    Operation operation = let.operation();
    Var result = let.result();
    if (cells.containsKey(result)) {
      state.put(cells.get(result), operation.operands());
      return true;
    }
    Cell cell = accessed(operation, cells);
    if (cell == null) {
      return false;
    }
    List<Atom> fields = new ArrayList<>(Objects.requireNonNull(state.get(cell)));
    if (result != null) {
      loaded.bind(result, fields.get((int) operation.immediate()));
    } else if (operation.op() == Op.STORE) {
      fields.set((int) operation.immediate(), operation.operand(1));
      state.put(cell, fields);
    }
    return true;
  }
}
