package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Terms;

/** The definitions of one {@code let}, among which places can be kept for later. */
final class Sequence {
  private final List<List<Definition>> runs = new ArrayList<>();

  Sequence() {
    runs.add(new ArrayList<>());
  }

  /** Returns the list to which the next definitions are added. */
  List<Definition> end() {
    return runs.get(runs.size() - 1);
  }

  /** Returns a list whose definitions, whenever they are added, come before all later ones. */
  List<Definition> reserve() {
    List<Definition> place = end();
    runs.add(new ArrayList<>());
    return place;
  }

  Lambda around(Lambda body) {
    List<Definition> all = new ArrayList<>();
    for (List<Definition> run : runs) {
      all.addAll(run);
    }
    return Terms.let(all, body);
  }
}
