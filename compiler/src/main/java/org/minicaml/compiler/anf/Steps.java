package org.minicaml.compiler.anf;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Site;

/** A term as it is written. */
final class Steps {
  private final Names names;
  private final List<Anf.Step> steps = new ArrayList<>();

  Steps(Names names) {
    this.names = names;
  }

  /** Starts a term that will be nested in this one. */
  Steps inner() {
    return new Steps(names);
  }

  void add(Anf.Step step) {
    steps.add(step);
  }

  Anf end(Anf.End end) {
    return new Anf(steps, end);
  }

  Anf returning(Atom value) {
    return end(new Anf.Return(value));
  }

  Anf raising(Atom exception, Site site) {
    perform(new Operation(Op.NOTE_RAISE, 0, List.of(), null, site));
    return end(new Anf.Raise(exception));
  }

  Atom compute(Sort sort, Operation operation) {
    Var result = names.temporary(sort);
    add(new Anf.Let(result, operation));
    return result;
  }

  Atom compute(Sort sort, Op op, Atom... operands) {
    return compute(sort, Operation.of(op, operands));
  }

  /** Adds an operation whose result is unit. */
  Atom perform(Operation operation) {
    add(new Anf.Let(null, operation));
    return Atom.UNIT;
  }

  Atom bind(Sort sort, Anf value) {
    Var result = names.temporary(sort);
    add(new Anf.Bind(result, value));
    return result;
  }

  Atom box(int tag, Atom number, Site site) {
    Sort sort = tag == Layout.FLOAT ? Sort.BOXED_FLOAT : Sort.NOT_FLOAT;
    return compute(sort, Operation.allocate(tag, false, List.of(number), site));
  }

  Atom unbox(Sort sort, Atom box) {
    return compute(sort, Operation.field(Op.FIELD, 0, box));
  }
}
