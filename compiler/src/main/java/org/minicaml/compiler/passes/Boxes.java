package org.minicaml.compiler.passes;

import java.util.List;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Graph;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Site;

/** Writes the operations that put a number in a box and take it out. */
final class Boxes {
  private Boxes() {}

  static Sort contentOf(int tag) {
    return tag == Layout.FLOAT ? Sort.FLOAT : Sort.WORD;
  }

  static Cps.Let box(Var box, int tag, Atom number, Site site) {
    return new Cps.Let(box, Operation.allocate(tag, false, List.of(number), site));
  }

  static Atom unbox(Atom box, Sort content, Graph.Draft draft, Names names) {
    Var number = names.temporary(content);
    draft.add(new Cps.Let(number, Operation.field(Op.FIELD, 0, box)));
    return number;
  }
}
