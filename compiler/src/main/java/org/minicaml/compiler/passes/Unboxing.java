package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Static;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Flow;
import org.minicaml.compiler.cps.Graph;
import org.minicaml.runtime.program.Layout;

/**
 * Passes floats, int32s and int64s unboxed to the joins and loops that some path gives a fresh box.
 * Each jump opens its box and the continuation makes a new one; the simplifier cancels the pairs.
 */
public final class Unboxing {
  private final Cps.Fun fun;
  private final Names names;

  /** The atoms that each parameter of a join is given. */
  private final Map<Var, List<Atom>> inputs = new LinkedHashMap<>();

  /** The tags of fresh boxes, and of the parameters that are to be unboxed. */
  private final Map<Atom, Integer> tags = new HashMap<>();

  private Unboxing(Cps.Fun fun, Names names) {
    this.fun = fun;
    this.names = names;
  }

  public static Cps.Fun unbox(Cps.Fun main, Names names) {
    return Walk.bottomUp(main, names.poller(), fun -> new Unboxing(fun, names).run());
  }

  private Cps.Fun run() {
    for (Cps.Cont cont : fun.conts()) {
      names.poller().step();
      for (Cps.Stmt stmt : cont.body()) {
        names.poller().step();
        if (stmt instanceof Cps.Let let && let.operation().isBox()) {
          tags.put(let.result(), Layout.tag(let.operation().immediate()));
        }
      }
    }
    int boxes = tags.size();
    if (boxes > 0) {
      findInputs();
      spread();
      retract();
    }
    return tags.size() > boxes ? rewrite() : fun;
  }

  private void findInputs() {
    Flow flow = new Flow(fun, names.poller());
    for (int label = 0; label < fun.conts().size(); label++) {
      List<Var> parameters = flow.isJoin(label) ? fun.conts().get(label).parameters() : List.of();
      for (int i = 0; i < parameters.size(); i++) {
        inputs.put(parameters.get(i), flow.inputs(label, i));
      }
    }
  }

  private void spread() {
    for (int before = -1; tags.size() != before; ) {
      before = tags.size();
      for (Map.Entry<Var, List<Atom>> parameter : inputs.entrySet()) {
        for (Atom input : parameter.getValue()) {
          names.poller().step();
          if (tags.containsKey(input)) {
            tags.putIfAbsent(parameter.getKey(), tags.get(input));
          }
        }
      }
    }
  }

  private void retract() {
    for (int before = -1; tags.size() != before; ) {
      before = tags.size();
      for (Map.Entry<Var, List<Atom>> parameter : inputs.entrySet()) {
        for (Atom input : parameter.getValue()) {
          names.poller().step();
          Integer tag = tags.get(parameter.getKey());
          if (tag != null && !isBox(input, tag, parameter.getKey())) {
            tags.remove(parameter.getKey());
          }
        }
      }
    }
  }

  /**
   * Returns whether an input is surely a box. One boxed integer gives the type of all, but a float
   * does not: an element of an unknown array is a fresh float on one path only.
   */
  private boolean isBox(Atom input, int tag, Var parameter) {
    if (input instanceof Static object) {
      return object.tag() == tag;
    }
    if (tags.containsKey(input)) {
      return tags.get(input) == tag;
    }
    boolean typed =
        tag != Layout.FLOAT
            || input.sort() == Sort.BOXED_FLOAT
            || parameter.sort() == Sort.BOXED_FLOAT;
    return typed && input instanceof Var && input.sort() != Sort.INT;
  }

  private Cps.Fun rewrite() {
    Graph graph = new Graph(names.poller());
    for (Cps.Cont cont : fun.conts()) {
      List<Var> parameters = new ArrayList<>(cont.parameters());
      List<Cps.Stmt> boxes = new ArrayList<>();
      for (int i = 0; i < parameters.size(); i++) {
        Var box = parameters.get(i);
        Integer tag = tags.get(box);
        if (tag != null) {
          parameters.set(i, names.fresh(box.name(), Boxes.contentOf(tag)));
          boxes.add(Boxes.box(box, tag, parameters.get(i), cont.site()));
        }
      }
      Graph.Draft draft = graph.open(parameters, cont.site());
      draft.addAll(boxes);
      draft.addAll(cont.body());
      draft.end(
          cont.exit() instanceof Cps.Jump jump && jump.target() >= 0
              ? opening(jump, draft)
              : cont.exit());
    }
    return fun.with(graph.finish());
  }

  private Cps.Jump opening(Cps.Jump jump, Graph.Draft draft) {
    List<Atom> atoms = new ArrayList<>(jump.atoms());
    for (int i = 0; i < atoms.size(); i++) {
      Integer tag = tags.get(fun.conts().get(jump.target()).parameters().get(i));
      if (tag != null) {
        atoms.set(i, Boxes.unbox(atoms.get(i), Boxes.contentOf(tag), draft, names));
      }
    }
    return new Cps.Jump(jump.target(), atoms);
  }
}
