package org.minicaml.compiler.passes;

import java.util.List;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.cps.Cps;

/** Where a continuation of the simplifier's input leads, in its output. */
sealed interface Target {
  Target RAISE = new Outer(Cps.RAISE, Sort.NOT_FLOAT);

  void arrive(Path path, List<Atom> arguments);

  /** Returns the sort of its first parameter. */
  Sort sort();

  /** The {@code return} or the {@code raise} of the function that is being written. */
  record Outer(int label, Sort sort) implements Target {
    @Override
    public void arrive(Path path, List<Atom> arguments) {
      path.jump(label, arguments);
    }
  }

  /** A continuation of a body that is being expanded. */
  record Inner(Expansion body, int label) implements Target {
    @Override
    public void arrive(Path path, List<Atom> arguments) {
      body.arrive(label, path, arguments);
    }

    @Override
    public Sort sort() {
      return body.cont(label).parameters().get(0).sort();
    }
  }
}
