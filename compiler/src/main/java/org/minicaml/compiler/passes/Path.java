package org.minicaml.compiler.passes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Graph;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Site;

/**
 * The open end of a path through the simplifier's output, with what is known there.
 *
 * <p>A box is not allocated where it is defined, but where a path first needs the object. So a
 * float that is boxed on a rare path costs nothing on the others.
 */
final class Path {
  private final Simplifier pass;
  private final Graph graph;
  final Graph.Draft draft;
  private Facts values;
  private Facts tests;
  private @Nullable Var lastResult;

  Path(Simplifier pass, Graph graph, Graph.Draft draft, Facts values, Facts tests) {
    this.pass = pass;
    this.graph = graph;
    this.draft = draft;
    this.values = values;
    this.tests = tests;
  }

  /** Starts a continuation that only this path leads to. */
  Path fork() {
    return new Path(pass, graph, graph.open(), values, tests);
  }

  Path afterCall(Var result) {
    return new Path(pass, graph, graph.open(result), values.afterCall(), tests);
  }

  /** Starts the continuation in which paths meet. A loop's body may write anything. */
  static Path meet(List<Path> paths, List<Var> parameters, boolean loops, Site site) {
    Path first = paths.get(0);
    Facts values = first.values;
    Facts tests = first.tests;
    for (Path path : paths) {
      first.pass.poller.step();
      values = values.meet(path.values);
      tests = tests.meet(path.tests);
    }
    Graph.Draft draft = first.graph.open(parameters, site);
    return new Path(first.pass, first.graph, draft, loops ? values.afterAnyWrite() : values, tests);
  }

  /** Returns the result of an operation, which it emits unless that is known. */
  Atom compute(Operation written, @Nullable Var original) {
    Sort sort = original == null ? Sort.INT : original.sort();
    Operation operation = pass.folding.normalise(written);
    Op.Effect effect = operation.op().effect();
    boolean repeatable = effect == Op.Effect.PURE || effect == Op.Effect.READS;
    Atom known = pass.folding.evaluate(operation, sort);
    if (known == null && repeatable) {
      known = operation.op().isTest() ? outcome(operation) : null;
      known = known == null ? values.find(operation) : known;
    }
    if (known != null && Folding.fits(known, sort)) {
      return known;
    }
    Var result = original == null ? null : pass.names.copy(original);
    if (result != null && operation.isBox()) {
      pass.folding.define(result, operation);
      pass.unallocated.add(result);
      return result;
    }
    emit(result, operation.with(allocated(operation.operands()), operation.site()));
    if (result != null && repeatable) {
      values = values.with(operation, result);
    } else if (effect == Op.Effect.WRITES) {
      noteWrite(operation);
    }
    return result == null ? Atom.UNIT : result;
  }

  private void emit(@Nullable Var result, Operation operation) {
    draft.add(new Cps.Let(result, operation));
    lastResult = result;
    if (result != null) {
      pass.folding.define(result, operation);
    }
  }

  private void noteWrite(Operation operation) {
    if (operation.op() == Op.NOTE_RAISE || operation.isDroppable()) {
      return;
    }
    values = values.afterStore(operation);
    if (operation.op() == Op.STORE) {
      Operation load = Operation.field(Op.LOAD, (int) operation.immediate(), operation.operand(0));
      values = values.with(load, operation.operand(1));
    }
  }

  void define(Cps.Fix fix) {
    draft.add(fix);
    lastResult = null;
  }

  /** Returns whether an atom was the last thing made on this path, so nothing else uses it. */
  boolean justMade(Atom atom) {
    return atom.equals(lastResult);
  }

  /** Returns the outcome of a normalised test, if it is known. */
  @Nullable Atom outcome(Operation test) {
    Atom folded = pass.folding.evaluate(test, Sort.INT);
    return folded == null ? tests.find(test) : folded;
  }

  Path assuming(Operation test, boolean truth) {
    Path side = fork();
    side.tests = tests.with(test, Atom.word(Layout.ofBoolean(truth)));
    return side;
  }

  /** Returns the atoms, having allocated the boxes among them. */
  List<Atom> allocated(List<Atom> atoms) {
    pass.poller.steps(1 + atoms.size());
    return Walk.map(atoms, this::allocated);
  }

  Atom allocated(Atom atom) {
    Operation box = pass.unallocated.contains(atom) ? pass.folding.definition(atom) : null;
    if (box == null) {
      return atom;
    }
    Atom earlier = values.find(box);
    if (earlier != null) {
      return earlier;
    }
    Var object = pass.names.copy((Var) atom);
    emit(object, box);
    values = values.with(box, object);
    return object;
  }

  void jump(int target, List<Atom> arguments) {
    draft.end(new Cps.Jump(target, allocated(arguments)));
  }
}
