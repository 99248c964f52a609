package org.minicaml.compiler.passes;

import java.util.ArrayList;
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
import org.minicaml.compiler.anf.Static;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Flow;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;

/**
 * Closes every function, with flat closures: a label and a vector. A call of a known function names
 * its code; one that escapes or has free variables takes its closure as its first parameter.
 *
 * <p>A group shares one vector, in the closure of its leader. Each other member that escapes gets a
 * small closure that points to that one, so the size is linear in the group. A group with no free
 * variables has constant closures.
 */
public final class ClosureConversion {
  /** With more loads than this a path starts afresh, or copying them would be quadratic. */
  private static final int MAX_INHERITED = 64;

  /** A group with free variables, and where in the leader's closure each variable or member is. */
  private record Group(Var leader, Map<Var, Integer> fields) {}

  private final Names names;
  private final Census census;
  private final FreeVariables free;
  private final VarMap<Group> groups = new VarMap<>();

  /** The closure of each function without free variables; unit if it does not escape. */
  private final VarMap<Atom> constants = new VarMap<>();

  private ClosureConversion(Cps.Fun main, Names names) {
    this.names = names;
    this.census = new Census(main, names.poller());
    this.free = new FreeVariables(main, names.poller());
  }

  public static Cps.Fun convert(Cps.Fun main, Names names) {
    return new ClosureConversion(main, names).new Body(main, null).convert(true);
  }

  private static Atom code(Cps.Fun fun) {
    return new Atom.Code(fun.name(), fun.arity());
  }

  private void plan(Cps.Fix fix) {
    Map<Var, Integer> fields = new LinkedHashMap<>();
    for (Var variable : free.of(fix)) {
      names.poller().step();
      if (!constants.containsKey(variable)) {
        fields.putIfAbsent(holder(variable), fields.size() + 1);
      }
    }
    if (fields.isEmpty()) {
      for (Cps.Fun fun : fix.functions()) {
        boolean escapes = census.of(fun).escapes();
        constants.put(
            fun.name(), escapes ? Static.block(Layout.CLOSURE, List.of(code(fun))) : Atom.UNIT);
      }
      return;
    }
    List<Var> escaping = new ArrayList<>();
    for (Cps.Fun fun : fix.functions()) {
      if (census.of(fun).escapes()) {
        escaping.add(fun.name());
      }
    }
    Group group =
        new Group(escaping.isEmpty() ? fix.functions().get(0).name() : escaping.remove(0), fields);
    for (Var member : escaping) {
      fields.put(member, fields.size() + 1);
    }
    for (Cps.Fun fun : fix.functions()) {
      groups.put(fun.name(), group);
    }
  }

  /** Returns the variable whose value stands for another's: a member's may be its leader's. */
  private Var holder(Var variable) {
    Group group = groups.get(variable);
    return group == null || group.fields().containsKey(variable) ? variable : group.leader();
  }

  /** The conversion of one function. */
  private final class Body {
    private final Cps.Fun fun;
    private final @Nullable Group group;
    private final Var self = names.fresh("closure", Sort.NOT_FLOAT);

    /** The closures that this function makes, under new names: the old ones now name code. */
    private final Map<Var, Atom> made = new HashMap<>();

    /** A captured variable is loaded where it is used, once on each path without a call or join. */
    private Map<Var, Atom> loaded = new HashMap<>();

    private List<Cps.Stmt> out = new ArrayList<>();

    Body(Cps.Fun fun, @Nullable Group group) {
      this.fun = fun;
      this.group = group;
    }

    Cps.Fun convert(boolean takesClosure) {
      Flow flow = new Flow(fun, names.poller());
      List<Map<Var, Atom>> loadedAtExit = new ArrayList<>();
      List<Cps.Cont> conts = new ArrayList<>();
      for (Cps.Cont cont : fun.conts()) {
        names.poller().step();
        int source = flow.predecessors(conts.size()) == 1 ? flow.predecessor(conts.size(), 0) : -1;
        boolean inherits = source >= 0 && !(fun.conts().get(source).exit() instanceof Cps.Call);
        Map<Var, Atom> before = inherits ? loadedAtExit.get(source) : Map.of();
        loaded = new HashMap<>(before);
        out = new ArrayList<>(cont.body().size());
        for (Cps.Stmt stmt : cont.body()) {
          names.poller().step();
          if (stmt instanceof Cps.Fix fix) {
            define(fix);
          } else {
            Cps.Let let = Walk.map((Cps.Let) stmt, this::value);
            out.add(let);
          }
        }
        Cps.Exit exit =
            cont.exit() instanceof Cps.Call call ? call(call) : Walk.map(cont.exit(), this::value);
        loadedAtExit.add(loaded.isEmpty() || loaded.size() > MAX_INHERITED ? Map.of() : loaded);
        boolean first = conts.isEmpty() && takesClosure;
        conts.add(
            cont.with(
                first ? Walk.concat(List.of(self), cont.parameters()) : cont.parameters(),
                out,
                exit));
      }
      return fun.with(conts);
    }

    private boolean takesClosure(Cps.Fun callee) {
      return groups.containsKey(callee.name()) || census.of(callee).escapes();
    }

    private Cps.Exit call(Cps.Call call) {
      Census.Entry callee = census.callee(call);
      if (callee == null) {
        return Walk.map(call, this::value);
      }
      List<Atom> arguments = Walk.map(call.arguments(), this::value);
      if (takesClosure(callee.fun)) {
        Atom closure = groups.containsKey(call.callee()) ? value(call.callee()) : Atom.UNIT;
        arguments = Walk.concat(List.of(closure), arguments);
      }
      return Cps.Call.of(code(callee.fun), arguments, call.next(), call.handler(), call.site());
    }

    private Atom value(Atom atom) {
      names.poller().step();
      if (!(atom instanceof Var original)) {
        return atom;
      }
      Var variable = holder(original);
      Atom known = constants.containsKey(variable) ? constants.get(variable) : made.get(variable);
      if (known != null || group == null) {
        return known == null ? variable : known;
      }
      if (variable.equals(holder(fun.name()))) {
        return self;
      }
      if (!variable.equals(group.leader()) && !group.fields().containsKey(variable)) {
        return variable;
      }
      if (!loaded.containsKey(variable)) {
        Atom value =
            variable.equals(group.leader())
                ? load(self, 1, variable)
                : capturedValue(group, variable);
        loaded.put(variable, value);
      }
      return Objects.requireNonNull(loaded.get(variable));
    }

    /** An unboxed number is boxed while it is in a closure, where the collector would see it. */
    private Atom capturedValue(Group from, Var variable) {
      Atom vector = value(from.leader());
      int field = Objects.requireNonNull(from.fields().get(variable));
      return variable.sort().isValue()
          ? load(vector, field, variable)
          : load(load(vector, field, self), 0, variable);
    }

    private Atom load(Atom object, int field, Var like) {
      Var result = names.copy(like);
      out.add(new Cps.Let(result, Operation.field(Op.FIELD, field, object)));
      return result;
    }

    private void define(Cps.Fix fix) {
      plan(fix);
      Group inner = groups.get(fix.functions().get(0).name());
      List<Cps.Fun> closed = new ArrayList<>();
      for (Cps.Fun member : fix.functions()) {
        closed.add(new Body(member, inner).convert(takesClosure(member)));
      }
      out.add(new Cps.Fix(closed, fix.recursive()));
      if (inner != null) {
        allocate(inner);
      }
    }

    private void allocate(Group inner) {
      Cps.Fun leader = function(inner.leader());
      List<Atom> fields = new ArrayList<>(List.of(code(leader)));
      List<Var> members = new ArrayList<>();
      for (Var variable : inner.fields().keySet()) {
        boolean isMember =
            groups.containsKey(variable)
                && groups.require(variable).leader().equals(inner.leader());
        if (isMember) {
          members.add(variable);
        }
        fields.add(isMember ? Atom.UNIT : boxed(value(variable), leader));
      }
      Atom vector = closure(leader, fields);
      for (Var member : members) {
        Atom closure = closure(function(member), List.of(code(function(member)), vector));
        int field = Objects.requireNonNull(inner.fields().get(member));
        out.add(new Cps.Let(null, Operation.field(Op.STORE, field, vector, closure)));
      }
    }

    private Cps.Fun function(Var name) {
      return Objects.requireNonNull(census.find(name)).fun;
    }

    private Atom boxed(Atom atom, Cps.Fun user) {
      if (atom.sort().isValue()) {
        return atom;
      }
      Var box = names.temporary(Sort.ANY);
      out.add(
          Boxes.box(
              box, atom.sort() == Sort.FLOAT ? Layout.FLOAT : Layout.INT64, atom, user.site()));
      return box;
    }

    private Atom closure(Cps.Fun of, List<Atom> fields) {
      Var closure = names.copy(of.name());
      out.add(new Cps.Let(closure, Operation.allocate(Layout.CLOSURE, false, fields, of.site())));
      made.put(of.name(), closure);
      return closure;
    }
  }
}
