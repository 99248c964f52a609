package org.minicaml.compiler.anf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Site;

/**
 * Turns lambda terms into A-normal form (Flanagan, Sabry, Duba and Felleisen).
 *
 * <p>It fixes the order of evaluation, right to left, and spells out tags, boxes and checks as
 * operations on words. It optimises nothing: it leaves the waste for the simplifier to see.
 */
public final class AnfConversion {
  private final Names names;
  private final IdentityHashMap<Variable, Atom> atoms = new IdentityHashMap<>();
  private final IdentityHashMap<Lambda.ExitLabel, Anf.Label> labels = new IdentityHashMap<>(4);
  private final Map<String, Static> strings = new HashMap<>();
  private int labelCount;

  private AnfConversion(Names names) {
    this.names = names;
  }

  public static Anf.Function convert(Lambda.Function main, Names names) {
    return new AnfConversion(names).function(names.fresh(main.name(), Sort.NOT_FLOAT), main);
  }

  private Anf.Function function(Var name, Lambda.Function function) {
    List<Var> parameters = declare(function.parameters());
    Anf body = term(function.body(), new Steps(names));
    return new Anf.Function(name, parameters, Sort.of(function.result()), body, function.site());
  }

  private List<Var> declare(List<Variable> variables) {
    List<Var> declared = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      Var var = names.fresh(variable.name(), Sort.of(variable.kind()));
      atoms.put(variable, var);
      declared.add(var);
    }
    return declared;
  }

  /** Converts a term in tail position. Its lets, tests and handlers are followed in a loop. */
  private Anf term(Lambda start, Steps out) {
    Lambda term = start;
    while (true) {
      names.poller().step();
      if (term instanceof Lambda.Let let) {
        define(let.definitions(), out);
        term = let.body();
      } else if (term instanceof Lambda.If test) {
        Atom condition = atom(test.test(), out);
        out.add(new Anf.Guard(condition, term(test.then(), out.inner())));
        term = test.otherwise();
      } else if (term instanceof Lambda.Catch handler) {
        Anf.Label label = newLabel();
        labels.put(handler.label(), label);
        Anf body = term(handler.body(), out.inner());
        out.add(new Anf.Catch(body, label, declare(handler.parameters())));
        term = handler.handler();
      } else {
        return end(term, out);
      }
    }
  }

  private Anf end(Lambda term, Steps out) {
    return switch (term.kind()) {
      case APPLY -> apply((Lambda.Apply) term, out);
      case SWITCH -> choose((Lambda.Switch) term, out);
      case EXIT -> exit((Lambda.Exit) term, out);
      case TRY -> attempt((Lambda.Try) term, out);
      case RAISE -> raise((Lambda.Raise) term, out);
      case WHILE -> whileLoop((Lambda.While) term, out);
      case FOR -> forLoop((Lambda.For) term, out);
      case PRIM -> primitiveInTail((Lambda.Prim) term, out);
      case VAR, INT, FLOAT, BOXED_INT, STRING, FUNCTION, CALL_BUILTIN, BLOCK, FIELD, SET_FIELD ->
          out.returning(atom(term, out));
      case LET, IF, CATCH -> term(term, out);
    };
  }

  private Atom atom(Lambda term, Steps out) {
    return atom(term, null, out);
  }

  /** Converts a term for its value. The variable that will hold it gives a name and a sort. */
  private Atom atom(Lambda term, @Nullable Variable holder, Steps out) {
    names.poller().step();
    return switch (term.kind()) {
      case VAR -> Objects.requireNonNull(atoms.get(((Lambda.Var) term).variable()), "unbound");
      case INT -> Atom.integer(((Lambda.Int) term).value());
      case FLOAT -> Static.block(Layout.FLOAT, List.of(Atom.real(((Lambda.Real) term).value())));
      case BOXED_INT -> boxedInteger((Lambda.BoxedInt) term);
      case STRING -> string(((Lambda.Text) term).bytes());
      case FUNCTION -> closure((Lambda.Function) term, out);
      case LET -> afterDefinitions((Lambda.Let) term, holder, out);
      case PRIM -> primitive((Lambda.Prim) term, out);
      case CALL_BUILTIN -> builtin((Lambda.CallBuiltin) term, out);
      case BLOCK -> block((Lambda.Block) term, out);
      case FIELD -> field((Lambda.Field) term, out);
      case SET_FIELD -> setField((Lambda.SetField) term, out);
      case APPLY, IF, SWITCH, CATCH, EXIT, TRY, RAISE, WHILE, FOR -> nested(term, holder, out);
    };
  }

  private List<Atom> atoms(List<Lambda> terms, Steps out) {
    Atom[] converted = new Atom[terms.size()];
    for (int i = converted.length - 1; i >= 0; i--) {
      converted[i] = atom(terms.get(i), out);
    }
    return Arrays.asList(converted);
  }

  private Atom nested(Lambda term, @Nullable Variable holder, Steps out) {
    Sort sort = term instanceof Lambda.Apply call ? Sort.of(call.result()) : Sort.ANY;
    if (holder != null && sort == Sort.ANY) {
      sort = Sort.of(holder.kind());
    }
    Var result = names.fresh(holder == null ? "t" : holder.name(), sort);
    out.add(new Anf.Bind(result, term(term, out.inner())));
    return result;
  }

  private Atom afterDefinitions(Lambda.Let start, @Nullable Variable holder, Steps out) {
    Lambda term = start;
    while (term instanceof Lambda.Let let) {
      define(let.definitions(), out);
      term = let.body();
    }
    return atom(term, holder, out);
  }

  private void define(List<Lambda.Definition> definitions, Steps out) {
    for (Lambda.Definition definition : definitions) {
      if (definition instanceof Lambda.Bind bind) {
        Atom value = atom(bind.value(), bind.variable(), out);
        if (bind.variable() != null) {
          atoms.put(bind.variable(), value);
        }
      } else {
        Lambda.Recursive group = (Lambda.Recursive) definition;
        List<Var> declared = declare(group.variables());
        List<Anf.Function> functions = new ArrayList<>();
        for (int i = 0; i < declared.size(); i++) {
          functions.add(function(declared.get(i), group.functions().get(i)));
        }
        out.add(new Anf.Fix(functions, true));
      }
    }
  }

  private static Atom boxedInteger(Lambda.BoxedInt number) {
    return Static.block(number.tag(), List.of(Atom.word(number.value())));
  }

  private Atom string(String bytes) {
    Static string = strings.get(bytes);
    if (string == null) {
      string = Static.string(bytes);
      strings.put(bytes, string);
    }
    return string;
  }

  private Atom closure(Lambda.Function function, Steps out) {
    Var name = names.fresh(function.name(), Sort.NOT_FLOAT);
    out.add(new Anf.Fix(List.of(function(name, function)), false));
    return name;
  }

  private Anf primitiveInTail(Lambda.Prim term, Steps out) {
    Atom callee = Primitives.callee(term.primitive());
    return callee == null
        ? out.returning(primitive(term, out))
        : out.end(new Anf.Call(callee, atoms(term.operands(), out), term.site()));
  }

  private Atom primitive(Lambda.Prim term, Steps out) {
    if (Primitives.callee(term.primitive()) != null) {
      return out.bind(Sort.of(term.result()), primitiveInTail(term, out.inner()));
    }
    return Primitives.expand(term, atoms(term.operands(), out), out);
  }

  private Atom builtin(Lambda.CallBuiltin call, Steps out) {
    List<Atom> operands = atoms(call.operands(), out);
    Operation operation = new Operation(Op.BUILTIN, 0, operands, call.builtin(), call.site());
    return out.compute(Sort.of(call.result()), operation);
  }

  private Atom block(Lambda.Block block, Steps out) {
    List<Atom> fields = atoms(block.fields(), out);
    if (fields.isEmpty()) {
      return Static.block(block.tag() == Layout.FLOAT_ARRAY ? 0 : block.tag(), fields);
    }
    boolean constant = !block.mutable();
    for (int i = 0; i < fields.size(); i++) {
      if (block.tag() == Layout.FLOAT_ARRAY) {
        Atom box = fields.get(i);
        fields.set(
            i, box instanceof Static known ? known.fields().get(0) : out.unbox(Sort.FLOAT, box));
      }
      constant &= !(fields.get(i) instanceof Var);
    }
    if (constant) {
      return Static.block(block.tag(), fields);
    }
    Operation allocation = Operation.allocate(block.tag(), block.mutable(), fields, block.site());
    return out.compute(Sort.NOT_FLOAT, allocation);
  }

  private Atom field(Lambda.Field field, Steps out) {
    Atom block = atom(field.block(), out);
    Operation load = Operation.field(field.mutable() ? Op.LOAD : Op.FIELD, field.index(), block);
    return field.flat()
        ? out.box(Layout.FLOAT, out.compute(Sort.FLOAT, load), Site.NONE)
        : out.compute(Sort.of(field.result()), load);
  }

  private Atom setField(Lambda.SetField set, Steps out) {
    Atom value = atom(set.value(), out);
    Atom block = atom(set.block(), out);
    Atom stored = set.flat() ? out.unbox(Sort.FLOAT, value) : value;
    return out.perform(Operation.field(Op.STORE, set.index(), block, stored));
  }

  private Anf apply(Lambda.Apply call, Steps out) {
    List<Atom> arguments = atoms(call.arguments(), out);
    return out.end(new Anf.Call(atom(call.function(), out), arguments, call.site()));
  }

  private Anf choose(Lambda.Switch choice, Steps out) {
    Atom scrutinee = atom(choice.scrutinee(), out);
    List<Anf.Case> cases = new ArrayList<>();
    for (Lambda.Case arm : choice.cases()) {
      cases.add(new Anf.Case(Layout.ofInt(arm.key()), term(arm.body(), out.inner())));
    }
    Lambda otherwise = choice.fallback();
    Anf fallback =
        otherwise == null ? cases.remove(cases.size() - 1).body() : term(otherwise, out.inner());
    return out.end(new Anf.Switch(scrutinee, cases, fallback));
  }

  private Anf exit(Lambda.Exit exit, Steps out) {
    Anf.Label label = Objects.requireNonNull(labels.get(exit.label()));
    return out.end(new Anf.Exit(label, atoms(exit.arguments(), out)));
  }

  private Anf attempt(Lambda.Try attempt, Steps out) {
    Anf body = term(attempt.body(), out.inner());
    Var exception = declare(List.of(attempt.exception())).get(0);
    return out.end(new Anf.Try(body, exception, term(attempt.handler(), out.inner())));
  }

  private Anf raise(Lambda.Raise raise, Steps out) {
    Atom exception = atom(raise.exception(), out);
    return raise.again() ? out.end(new Anf.Raise(exception)) : out.raising(exception, raise.site());
  }

  private Anf whileLoop(Lambda.While loop, Steps out) {
    Anf.Label label = newLabel();
    Steps header = out.inner();
    Atom test = atom(loop.test(), header);
    Steps body = out.inner();
    atom(loop.body(), body);
    header.add(new Anf.Guard(test, body.end(new Anf.Exit(label, List.of()))));
    return out.end(
        new Anf.Loop(label, List.of(), List.of(), header.returning(Atom.UNIT), loop.site()));
  }

  /** The loop ends on equality, so it is right even if the counter wraps after its last value. */
  private Anf forLoop(Lambda.For loop, Steps out) {
    Atom first = atom(loop.first(), out);
    Atom last = atom(loop.last(), out);
    Atom empty =
        loop.upward()
            ? out.compute(Sort.INT, Op.LT, last, first)
            : out.compute(Sort.INT, Op.LT, first, last);
    out.add(new Anf.Guard(empty, out.inner().returning(Atom.UNIT)));

    Atom step = Atom.integer(loop.upward() ? 1 : -1);
    Atom beyond = out.compute(Sort.INT, Op.ADD, last, step);
    Anf.Label label = newLabel();
    Var counter = names.fresh(loop.counter().name(), Sort.INT);
    atoms.put(loop.counter(), counter);
    Steps body = out.inner();
    atom(loop.body(), body);
    Atom next = body.compute(Sort.INT, Op.ADD, counter, step);
    Anf again = out.inner().end(new Anf.Exit(label, List.of(next)));
    body.add(new Anf.Guard(body.compute(Sort.INT, Op.NE, next, beyond), again));
    Anf turn = body.returning(Atom.UNIT);
    return out.end(new Anf.Loop(label, List.of(counter), List.of(first), turn, loop.site()));
  }

  private Anf.Label newLabel() {
    return new Anf.Label(labelCount++);
  }
}
