package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.compiler.anf.VarSet;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Site;

/**
 * Keeps closures small where functions are nested very deeply, as in a long chain of {@code let*}.
 * A flat closure holds all that the functions inside it need, so their sizes would add up to the
 * depth times the variables.
 *
 * <p>It does for nesting what {@link Packing} does for length. The levels are cut into stretches.
 * The variables of a stretch that are needed beyond the next one go into an immutable object, from
 * which those deep uses read them. A function that is called is left alone, so that the call stays
 * known.
 */
public final class Bundling {
  /** The levels in a stretch. Further rounds bundle the bundles, by powers of this. */
  private static final int STRETCH = 16;

  /** A program is left alone unless it has this many variables to bundle. */
  private static final int WORTHWHILE = 128;

  /** An object that is made just before the functions that start a stretch. */
  private static final class Bundle {
    final Var object;
    final int tag;
    final List<Atom> fields = new ArrayList<>();
    final Map<Var, Integer> indexes = new HashMap<>();

    Bundle(Var object, int tag) {
      this.object = object;
      this.tag = tag;
    }
  }

  /** What is handed on where a stretch ends. */
  private record Border(Bundle values, Bundle floats) {}

  private final Names names;
  private final Poller poller;
  private final int length;
  private final VarMap<Integer> stretchOfDefinition = new VarMap<>();
  private final VarSet functions = new VarSet();

  /** The ends of the stretches around the present function; so their number is its own stretch. */
  private final List<Border> borders = new ArrayList<>();

  private int bundled;

  private Bundling(Names names, int length) {
    this.names = names;
    this.poller = names.poller();
    this.length = length;
  }

  public static Cps.Fun bundle(Cps.Fun main, Names names) {
    int depth = depth(main, names.poller());
    Cps.Fun result = main;
    for (int length = STRETCH; 4 * length < depth; length *= STRETCH) {
      Bundling round = new Bundling(names, length);
      Cps.Fun rewritten = round.rewrite(result, 0);
      result = round.bundled < WORTHWHILE ? result : rewritten;
    }
    return result;
  }

  private static int depth(Cps.Fun fun, Poller poller) {
    int depth = 0;
    for (Cps.Cont cont : fun.conts()) {
      poller.step();
      for (Cps.Stmt stmt : cont.body()) {
        poller.step();
        if (stmt instanceof Cps.Fix fix) {
          for (Cps.Fun inner : fix.functions()) {
            depth = Math.max(depth, 1 + depth(inner, poller));
          }
        }
      }
    }
    return depth;
  }

  private Cps.Fun rewrite(Cps.Fun fun, int level) {
    List<Cps.Cont> conts = new ArrayList<>(fun.conts().size());
    for (Cps.Cont cont : fun.conts()) {
      poller.step();
      for (Var parameter : cont.parameters()) {
        stretchOfDefinition.put(parameter, borders.size());
      }
      List<Cps.Stmt> body = new ArrayList<>();
      UnaryOperator<Atom> reader = atom -> read(atom, body);
      for (Cps.Stmt stmt : cont.body()) {
        poller.step();
        if (stmt instanceof Cps.Fix fix) {
          define(fix, level + 1, body);
        } else if (stmt instanceof Cps.Let let) {
          body.add(Walk.map(let, reader));
          if (let.result() != null) {
            stretchOfDefinition.put(let.result(), borders.size());
          }
        }
      }
      Cps.Exit exit = rewrite(cont.exit(), reader);
      conts.add(cont.with(body, exit));
    }
    return fun.with(conts);
  }

  private Cps.Exit rewrite(Cps.Exit exit, UnaryOperator<Atom> reader) {
    if (exit instanceof Cps.Call call && functions.contains(call.callee())) {
      List<Atom> arguments = Walk.map(call.arguments(), reader);
      return Cps.Call.of(call.callee(), arguments, call.next(), call.handler(), call.site());
    }
    return Walk.map(exit, reader);
  }

  private void define(Cps.Fix fix, int level, List<Cps.Stmt> out) {
    boolean startsStretch = level % length == 0;
    if (startsStretch) {
      borders.add(new Border(newBundle(0), newBundle(Layout.FLOAT_ARRAY)));
    }
    // The functions count as inside the border, since its objects are made before they are.
    for (Cps.Fun fun : fix.functions()) {
      functions.add(fun.name());
      stretchOfDefinition.put(fun.name(), borders.size());
    }
    List<Cps.Fun> rewritten = new ArrayList<>(fix.functions().size());
    for (Cps.Fun fun : fix.functions()) {
      rewritten.add(rewrite(fun, level));
    }
    if (startsStretch) {
      Border border = borders.remove(borders.size() - 1);
      make(border.values(), rewritten.get(0).site(), out);
      make(border.floats(), rewritten.get(0).site(), out);
    }
    out.add(fix.with(rewritten));
  }

  private Bundle newBundle(int tag) {
    return new Bundle(names.fresh("bundle", Sort.NOT_FLOAT), tag);
  }

  private static void make(Bundle bundle, Site site, List<Cps.Stmt> out) {
    if (!bundle.fields.isEmpty()) {
      out.add(
          new Cps.Let(bundle.object, Operation.allocate(bundle.tag, false, bundle.fields, site)));
    }
  }

  private Atom read(Atom atom, List<Cps.Stmt> out) {
    poller.step();
    if (!(atom instanceof Var variable) || variable.sort() == Sort.WORD) {
      return atom;
    }
    int home = stretchOfDefinition.require(variable);
    if (borders.size() <= home + 1) {
      return variable;
    }
    Border border = borders.get(home);
    Bundle bundle = variable.sort() == Sort.FLOAT ? border.floats() : border.values();
    Var copy = names.copy(variable);
    out.add(new Cps.Let(copy, Operation.field(Op.FIELD, indexIn(bundle, variable), bundle.object)));
    return copy;
  }

  private int indexIn(Bundle bundle, Var variable) {
    Integer index = bundle.indexes.get(variable);
    if (index == null) {
      index = bundle.fields.size();
      bundle.indexes.put(variable, index);
      bundle.fields.add(variable);
      bundled++;
    }
    return index;
  }
}
