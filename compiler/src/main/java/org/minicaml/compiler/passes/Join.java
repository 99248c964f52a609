package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Static;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Site;

/**
 * The paths that have reached a continuation of the simplifier's input. They stay open until its
 * turn comes. If there is only one, it just goes on, and so all that it knows stays known.
 */
final class Join {
  private static final int MAX_FIELDS = 4;

  private final List<Path> paths = new ArrayList<>(2);
  private final List<List<Atom>> arguments = new ArrayList<>(2);

  /** The label of the output's loop header, once there is one. */
  private int header = -1;

  void arrive(Path path, List<Atom> atoms) {
    if (header >= 0) {
      path.jump(header, atoms);
    } else {
      paths.add(path);
      arguments.add(atoms);
    }
  }

  /** Merges the paths, binds the parameters in {@code scope}, and returns the path that goes on. */
  Path enter(Simplifier pass, Cps.Cont cont, boolean loops, Site site, Scope scope) {
    List<Var> parameters = cont.parameters();
    if (paths.size() == 1 && !loops) {
      for (int i = 0; i < parameters.size(); i++) {
        scope.bind(parameters.get(i), arguments.get(0).get(i));
      }
      return paths.get(0);
    }

    Merge merge = new Merge(pass, paths.size());
    @Nullable Operation[] rebuilt = new Operation[parameters.size()];
    for (int i = 0; i < parameters.size(); i++) {
      Var parameter = parameters.get(i);
      List<Atom> inputs = new ArrayList<>(paths.size());
      for (List<Atom> atoms : arguments) {
        pass.poller.step();
        inputs.add(atoms.get(i));
      }
      rebuilt[i] = loops ? null : byFields(pass, inputs, merge);
      if (rebuilt[i] == null) {
        scope.bind(
            parameter,
            loops
                ? merge.pass(inputs, pass.names.copy(parameter))
                : merge.unite(inputs, parameter));
      }
    }
    Path joined = Path.meet(paths, merge.parameters, loops, site);
    for (int i = 0; i < paths.size(); i++) {
      paths.get(i).jump(joined.draft.label(), merge.arguments.get(i));
    }
    header = loops ? joined.draft.label() : -1;
    for (int i = 0; i < parameters.size(); i++) {
      Operation allocation = rebuilt[i];
      if (allocation != null) {
        scope.bind(parameters.get(i), joined.compute(allocation, parameters.get(i)));
      }
    }
    return joined;
  }

  /** Passes the fields of objects of one shape instead, and returns how to make the object. */
  private @Nullable Operation byFields(Simplifier pass, List<Atom> inputs, Merge merge) {
    List<List<Atom>> objects = new ArrayList<>(inputs.size());
    Operation shape = null;
    long header = -1;
    for (int i = 0; i < inputs.size(); i++) {
      pass.poller.step();
      Atom input = inputs.get(i);
      Operation made = pass.folding.definition(input);
      long own;
      if (made != null && (pass.unallocated.contains(input) || isFresh(i, input, made))) {
        shape = made;
        own = made.immediate();
        objects.add(made.operands());
      } else if (input instanceof Static known && known.tag() == Layout.FLOAT) {
        own = known.header();
        objects.add(known.fields());
      } else {
        return null;
      }
      if (i > 0 && own != header) {
        return null;
      }
      header = own;
    }
    if (shape == null) {
      return null;
    }
    List<Atom> fields = new ArrayList<>();
    for (int field = 0; field < shape.operands().size(); field++) {
      List<Atom> column = new ArrayList<>(objects.size());
      for (List<Atom> object : objects) {
        column.add(object.get(field));
      }
      fields.add(merge.unite(column, pass.names.temporary(sortOfFields(header))));
    }
    return shape.with(fields, shape.site());
  }

  private boolean isFresh(int path, Atom input, Operation made) {
    return made.op() == Op.ALLOCATE
        && !made.isMutableAllocation()
        && made.operands().size() <= MAX_FIELDS
        && paths.get(path).justMade(input)
        && arguments.get(path).indexOf(input) == arguments.get(path).lastIndexOf(input);
  }

  private static Sort sortOfFields(long header) {
    int tag = Layout.tag(header);
    if (tag == Layout.FLOAT || tag == Layout.FLOAT_ARRAY) {
      return Sort.FLOAT;
    }
    return tag < Layout.FIRST_RAW ? Sort.ANY : Sort.WORD;
  }

  /** The parameters of the output's continuation, and what each path passes to them. */
  private static final class Merge {
    final List<Var> parameters = new ArrayList<>();
    final List<List<Atom>> arguments = new ArrayList<>();
    private final Simplifier simplifier;

    Merge(Simplifier simplifier, int paths) {
      this.simplifier = simplifier;
      for (int i = 0; i < paths; i++) {
        simplifier.poller.step();
        arguments.add(new ArrayList<>(1));
      }
    }

    /** Returns the atom that all paths agree on, or else a parameter of the best sort. */
    Atom unite(List<Atom> inputs, Var original) {
      Atom first = inputs.get(0);
      boolean sameAtom = true;
      boolean sameSort = true;
      for (Atom input : inputs) {
        simplifier.poller.step();
        sameAtom &= Objects.equals(input, first);
        sameSort &= input.sort() == first.sort();
      }
      if (sameAtom) {
        return first;
      }
      boolean vague = original.sort() == Sort.ANY || original.sort() == Sort.NOT_FLOAT;
      return pass(
          inputs,
          simplifier.names.fresh(
              original.name(), sameSort && vague ? first.sort() : original.sort()));
    }

    Atom pass(List<Atom> inputs, Var parameter) {
      parameters.add(parameter);
      for (int i = 0; i < inputs.size(); i++) {
        simplifier.poller.step();
        arguments.get(i).add(inputs.get(i));
      }
      return parameter;
    }
  }
}
