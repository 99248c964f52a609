package org.minicaml.compiler.passes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Site;

/** One simplified copy of a function's body: as the function itself, or in place of a call. */
final class Expansion {
  private final Simplifier pass;
  private final Summary summary;
  private final Scope scope;
  private final Target result;
  private final Target exception;
  private final @Nullable Site call;
  private final Inlining.Context context;
  private final @Nullable Join[] joins;

  Expansion(
      Simplifier pass,
      Cps.Fun fun,
      Scope scope,
      Target result,
      Target exception,
      @Nullable Site call,
      Inlining.Context context) {
    this.pass = pass;
    this.summary = pass.summary(fun, context);
    this.scope = scope;
    this.result = result;
    this.exception = exception;
    this.call = call;
    this.context = context;
    this.joins = new Join[fun.conts().size()];
  }

  Cps.Cont cont(int label) {
    return summary.fun.conts().get(label);
  }

  /** By a continuation's turn, every path but those that loop has reached it. */
  void run(Path entry, List<Atom> arguments) {
    queue(0, entry, arguments);
    for (int label = 0; label < joins.length; label++) {
      Join join = joins[label];
      pass.poller.step();
      if (join != null) {
        Cps.Cont cont = cont(label);
        boolean loops = summary.flow.isLoopHeader(label);
        // Only a loop is reached again. To keep the others would keep all that their paths knew.
        joins[label] = loops ? join : null;
        Path path =
            join.enter(
                pass, cont, loops, loops ? Sites.inlined(cont.site(), call) : Site.NONE, scope);
        Inlining.Context here = summary.isInLoop(label) ? context.insideLoop() : context;
        for (Cps.Stmt stmt : cont.body()) {
          statement(stmt, path, here);
        }
        exit(cont.exit(), path, here);
      }
    }
  }

  private void statement(Cps.Stmt stmt, Path path, Inlining.Context here) {
    pass.poller.step();
    if (stmt instanceof Cps.Let let) {
      Operation operation = let.operation();
      Site site = Sites.inlined(operation.site(), call);
      Atom value =
          path.compute(operation.with(scope.applyAll(operation.operands()), site), let.result());
      if (let.result() != null) {
        scope.bind(let.result(), value);
      }
    } else if (stmt instanceof Cps.Fix fix) {
      pass.define(fix, scope, path, here);
    }
  }

  private Path exit(Cps.Exit exit, Path path, Inlining.Context here) {
    List<Atom> atoms = scope.applyAll(exit.atoms());
    return switch (exit.kind()) {
      case JUMP -> go(((Cps.Jump) exit).target(), path, atoms);
      case BRANCH -> branch((Cps.Branch) exit, atoms, path);
      case SWITCH -> choose((Cps.Switch) exit, atoms.get(0), path);
      case CALL -> call((Cps.Call) exit, atoms, path, here);
    };
  }

  private Target target(int label) {
    if (label >= 0) {
      return new Target.Inner(this, label);
    }
    return label == Cps.RETURN ? result : exception;
  }

  private Path go(int label, Path path, List<Atom> arguments) {
    target(label).arrive(path, arguments);
    return path;
  }

  void arrive(int label, Path path, List<Atom> arguments) {
    if (!threads(label, path, arguments)) {
      queue(label, path, arguments);
    }
  }

  private void queue(int label, Path path, List<Atom> arguments) {
    Join join = joins[label];
    if (join == null) {
      join = new Join();
      joins[label] = join;
    }
    join.arrive(path, arguments);
  }

  /** Takes the branch at once, if the continuation does nothing but branch on what it is given. */
  private boolean threads(int label, Path path, List<Atom> arguments) {
    Cps.Cont cont = cont(label);
    if (!cont.body().isEmpty()
        || !(cont.exit() instanceof Cps.Branch branch)
        || !(branch.left() instanceof Var tested && cont.parameters().contains(tested))
        || !(branch.right() instanceof Atom.Constant)
        || summary.flow.isLoopHeader(label)) {
      return false;
    }
    List<Atom> atoms = List.of(arguments.get(cont.parameters().indexOf(tested)), branch.right());
    Decision decision = decision(branch, atoms);
    Atom outcome = path.outcome(decision.test());
    boolean allowed =
        outcome == null
            ? summary.maySkipTo(label, branch.then())
                && summary.maySkipTo(label, branch.otherwise())
            : summary.maySkipTo(label, decision.side(outcome));
    if (allowed) {
      branch(branch, atoms, path);
    }
    return allowed;
  }

  /** A branch in normal form: it never tests {@code NE}, nor the negation of another test. */
  private record Decision(Operation test, int then, int otherwise) {
    int side(Atom outcome) {
      return outcome.equals(Atom.UNIT) ? otherwise : then;
    }
  }

  private Decision decision(Cps.Branch branch, List<Atom> atoms) {
    Operation test = Operation.of(branch.test(), atoms.get(0), atoms.get(1));
    boolean negated = false;
    while (true) {
      test = pass.folding.normalise(test);
      Operation inner = pass.folding.definition(test.operand(0));
      if (test.op() == Op.NE) {
        test = Operation.of(Op.EQ, test.operand(0), test.operand(1));
      } else if (test.op() == Op.EQ
          && test.operand(1).equals(Atom.UNIT)
          && inner != null
          && inner.op().isTest()) {
        test = inner;
      } else {
        return negated
            ? new Decision(test, branch.otherwise(), branch.then())
            : new Decision(test, branch.then(), branch.otherwise());
      }
      negated = !negated;
    }
  }

  private Path branch(Cps.Branch branch, List<Atom> atoms, Path path) {
    Decision decision = decision(branch, atoms);
    Operation test = decision.test();
    Atom outcome = path.outcome(test);
    if (outcome != null) {
      return go(decision.side(outcome), path, List.of());
    }
    List<Atom> operands = path.allocated(test.operands());
    Path then = path.assuming(test, true);
    Path otherwise = path.assuming(test, false);
    path.draft.end(
        new Cps.Branch(
            test.op(),
            operands.get(0),
            operands.get(1),
            then.draft.label(),
            otherwise.draft.label()));
    go(decision.then(), then, List.of());
    return go(decision.otherwise(), otherwise, List.of());
  }

  private Path choose(Cps.Switch choice, Atom scrutinee, Path path) {
    if (scrutinee instanceof Atom.Constant known) {
      pass.poller.steps(choice.edges());
      for (Cps.Case arm : choice.cases()) {
        if (arm.key() == known.bits()) {
          return go(arm.target(), path, List.of());
        }
      }
      return go(choice.fallback(), path, List.of());
    }
    if (choice.cases().isEmpty()) {
      return go(choice.fallback(), path, List.of());
    }
    if (choice.cases().size() == 1) {
      Cps.Case only = choice.cases().get(0);
      Cps.Branch test =
          new Cps.Branch(Op.EQ, scrutinee, Atom.word(only.key()), only.target(), choice.fallback());
      return branch(test, test.atoms(), path);
    }
    List<Atom> atoms = List.of(path.allocated(scrutinee));
    Map<Integer, Integer> sides = new HashMap<>();
    for (int i = 0; i < choice.edges(); i++) {
      pass.poller.step();
      int label = choice.edge(i);
      if (!sides.containsKey(label)) {
        sides.put(label, go(label, path.fork(), List.of()).draft.label());
      }
    }
    path.draft.end(choice.with(atoms, label -> sides.getOrDefault(label, label)));
    return path;
  }

  private Path call(Cps.Call original, List<Atom> atoms, Path path, Inlining.Context here) {
    Site site = Sites.inlined(original.site(), call);
    new CallRewrite(pass, path, target(original.next()), target(original.handler()), site, here)
        .rewrite(atoms.get(0), atoms.subList(1, atoms.size()));
    return path;
  }
}
