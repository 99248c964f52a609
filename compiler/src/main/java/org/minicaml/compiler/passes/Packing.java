package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
 * Keeps few variables live at a time in a very long function, such as the top level of a long
 * script. Liveness, frames and register allocation all cost the product of a function's length and
 * its live variables, which would otherwise be quadratic.
 *
 * <p>The function's trunk, its heaviest path of dominators, is cut into stretches. The variables of
 * a stretch that are needed after the next one go into an object, from which those later uses read
 * them. The objects are immutable, so a continuation may still be resumed twice. It assumes closed
 * functions.
 */
public final class Packing {
  /** The continuations in a stretch. Further rounds pack the packs, by powers of this. */
  private static final int STRETCH = 32;

  /** A function is left alone unless it has this many variables to pack. */
  private static final int WORTHWHILE = 128;

  /** An object that is made at the start of a stretch. */
  private record Pack(Var object, int tag, List<Atom> fields) {}

  private record Slot(Pack pack, int index) {}

  private final Cps.Fun fun;
  private final Names names;
  private final int length;
  private final List<Integer> trunk = new ArrayList<>();

  /** For each continuation, the place on the trunk of the last one there that dominates it. */
  private final int[] place;

  private final Map<Atom, Integer> stretchOfDefinition = new HashMap<>();
  private final Map<Atom, Slot> slots = new HashMap<>();
  private final Map<Integer, Pack> values = new HashMap<>();
  private final Map<Integer, Pack> floats = new HashMap<>();

  private Packing(Cps.Fun fun, Names names, int length) {
    this.fun = fun;
    this.names = names;
    this.length = length;
    this.place = new int[fun.conts().size()];
  }

  public static Cps.Fun pack(Cps.Fun main, Names names) {
    List<Cps.Fun> all = Walk.functions(main, names.poller());
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).conts().size() > WORTHWHILE) {
        return Walk.bottomUp(main, names.poller(), fun -> packRepeatedly(fun, names));
      }
    }
    return main;
  }

  private static Cps.Fun packRepeatedly(Cps.Fun fun, Names names) {
    Cps.Fun packed = fun;
    for (int length = STRETCH; 4 * length < fun.conts().size(); length *= STRETCH) {
      packed = new Packing(packed, names, length).run();
    }
    return packed;
  }

  private Cps.Fun run() {
    findTrunk();
    for (int label : trunk) {
      noteDefinitions(label);
    }
    List<Cps.Cont> conts = new ArrayList<>();
    for (int label = 0; label < place.length; label++) {
      conts.add(readFromPacks(fun.conts().get(label), place[label] / length));
    }
    if (slots.size() < WORTHWHILE) {
      return fun;
    }
    makePacks(values, conts);
    makePacks(floats, conts);
    return fun.with(conts);
  }

  private void findTrunk() {
    int[] dominators = new Flow(fun, names.poller()).dominators();
    int[] weight = new int[place.length];
    int[] heaviest = new int[place.length];
    for (int label = place.length - 1; label > 0; label--) {
      int parent = dominators[label];
      weight[parent] += ++weight[label];
      if (heaviest[parent] == 0 || weight[label] > weight[heaviest[parent]]) {
        heaviest[parent] = label;
      }
    }
    trunk.add(0);
    for (int label = 1; label < place.length; label++) {
      place[label] = place[dominators[label]];
      if (label == heaviest[trunk.get(trunk.size() - 1)]) {
        place[label] = trunk.size();
        trunk.add(label);
      }
    }
  }

  private void noteDefinitions(int label) {
    Cps.Cont cont = fun.conts().get(label);
    for (Var parameter : cont.parameters()) {
      stretchOfDefinition.put(parameter, place[label] / length);
    }
    names.poller().step();
    for (Cps.Stmt stmt : cont.body()) {
      names.poller().step();
      if (stmt instanceof Cps.Let let && let.result() != null) {
        stretchOfDefinition.put(let.result(), place[label] / length);
      }
    }
  }

  private Cps.Cont readFromPacks(Cps.Cont cont, int stretch) {
    List<Cps.Stmt> body = new ArrayList<>(cont.body().size());
    names.poller().step();
    for (Cps.Stmt stmt : cont.body()) {
      names.poller().step();
      Cps.Stmt rewritten =
          stmt instanceof Cps.Let let ? Walk.map(let, atom -> read(atom, stretch, body)) : stmt;
      body.add(rewritten);
    }
    return cont.with(body, Walk.map(cont.exit(), atom -> read(atom, stretch, body)));
  }

  private Atom read(Atom atom, int stretch, List<Cps.Stmt> out) {
    names.poller().step();
    if (!(atom instanceof Var variable) || variable.sort() == Sort.WORD) {
      return atom;
    }
    int next = stretchOfDefinition.getOrDefault(variable, stretch) + 1;
    if (stretch <= next) {
      return variable;
    }
    Slot slot = slots.computeIfAbsent(variable, packed -> addToPack(packed, next));
    Var copy = names.copy(variable);
    out.add(new Cps.Let(copy, Operation.field(Op.FIELD, slot.index(), slot.pack().object())));
    return copy;
  }

  private Slot addToPack(Atom variable, int stretch) {
    boolean flat = variable.sort() == Sort.FLOAT;
    Pack pack =
        (flat ? floats : values)
            .computeIfAbsent(
                stretch,
                absent ->
                    new Pack(
                        names.fresh("pack", Sort.NOT_FLOAT),
                        flat ? Layout.FLOAT_ARRAY : 0,
                        new ArrayList<>()));
    pack.fields().add(variable);
    return new Slot(pack, pack.fields().size() - 1);
  }

  private void makePacks(Map<Integer, Pack> packs, List<Cps.Cont> conts) {
    packs.forEach(
        (stretch, pack) -> {
          names.poller().steps(pack.fields().size());
          int label = trunk.get(stretch * length);
          Cps.Stmt allocation =
              new Cps.Let(
                  pack.object(), Operation.allocate(pack.tag(), false, pack.fields(), fun.site()));
          Cps.Cont cont = conts.get(label);
          conts.set(label, cont.with(Walk.concat(List.of(allocation), cont.body()), cont.exit()));
        });
  }
}
