package org.minicaml.compiler.passes;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Static;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.Flow;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.Callee;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Rep;
import org.minicaml.runtime.program.Site;
import org.minicaml.runtime.program.Statics;

/**
 * Writes closed CPS in the program format. A continuation becomes a block; one that a call is given
 * gets a label and a frame from the format itself, which is Reynolds's defunctionalization.
 */
public final class Lowering {
  /** A larger object is made empty and then filled, so that allocation in line stays small. */
  private static final int MAX_FIELDS = Layout.SMALL_BYTES / Layout.WORD - 1;

  private final Cps.Fun fun;
  private final VarMap<Integer> indexes;
  private final Poller poller;
  private final StaticLayout statics;
  private final Flow flow;
  private final Function.Builder builder = new Function.Builder();
  private final VarMap<Local> locals;
  private final List<Block> blocks = new ArrayList<>();

  private Lowering(
      Cps.Fun fun,
      VarMap<Integer> indexes,
      VarMap<Local> locals,
      StaticLayout statics,
      Poller poller) {
    this.fun = fun;
    this.indexes = indexes;
    this.locals = locals;
    this.statics = statics;
    this.poller = poller;
    this.flow = new Flow(fun, poller);
  }

  public static Program lower(Cps.Fun main, Poller poller) {
    List<Cps.Fun> all = Walk.functions(main, poller);
    VarMap<Integer> indexes = new VarMap<>();
    for (int i = 0; i < all.size(); i++) {
      poller.step();
      indexes.put(all.get(i).name(), i);
    }
    VarMap<Local> locals = new VarMap<>();
    StaticLayout statics = new StaticLayout(indexes, poller);
    List<Function> functions = new ArrayList<>();
    for (Cps.Fun fun : all) {
      functions.add(new Lowering(fun, indexes, locals, statics, poller).function());
    }
    Statics image = statics.finish();
    poller.poll();
    return new Program(functions, image);
  }

  private Function function() {
    for (Cps.Cont cont : fun.conts()) {
      poller.step();
      List<Local> parameters = new ArrayList<>(cont.parameters().size());
      for (Var parameter : cont.parameters()) {
        parameters.add(declare(parameter));
      }
      blocks.add(new Block(parameters, cont.site()));
    }
    for (int label = 0; label < blocks.size(); label++) {
      Cps.Cont cont = fun.conts().get(label);
      Block block = blocks.get(label);
      poller.step();
      for (Cps.Stmt stmt : cont.body()) {
        poller.step();
        if (stmt instanceof Cps.Let let) {
          operation(let, block);
        }
      }
      block.end(exit(cont.exit(), block));
    }
    return builder.build(
        indexOf(fun.name()), fun.name().name(), blocks.get(0), fun.site(), poller::poll);
  }

  private int indexOf(Var function) {
    return indexes.require(function);
  }

  private Local declare(Var variable) {
    Local local = builder.local(variable.sort().rep());
    locals.put(variable, local);
    return local;
  }

  private Operand operand(Atom atom, Block block) {
    poller.step();
    if (atom instanceof Atom.Constant constant) {
      return new Operand.Constant(constant.bits(), constant.sort().rep());
    }
    if (atom instanceof Atom.Code code) {
      return new Operand.Code(indexOf(code.function()), code.arity());
    }
    if (atom instanceof Static object) {
      Local local = builder.local(Rep.VALUE);
      block.add(
          new Instruction(Op.STATIC, local, List.of(), statics.number(object), null, Site.NONE));
      return local;
    }
    return locals.require(atom);
  }

  private List<Operand> operands(List<Atom> atoms, Block block) {
    List<Operand> operands = new ArrayList<>(atoms.size());
    for (Atom atom : atoms) {
      operands.add(operand(atom, block));
    }
    return List.copyOf(operands);
  }

  private void operation(Cps.Let let, Block block) {
    Operation operation = let.operation();
    Var variable = let.result();
    Local result = variable == null ? null : declare(variable);
    if (result != null
        && operation.op() == Op.ALLOCATE
        && operation.operands().size() > MAX_FIELDS) {
      allocateLarge(result, operation, block);
    } else {
      List<Operand> operands = operands(operation.operands(), block);
      block.add(
          new Instruction(
              operation.op(),
              result,
              operands,
              operation.immediate(),
              operation.builtin(),
              operation.site()));
    }
  }

  private void allocateLarge(Local object, Operation allocation, Block block) {
    int length = allocation.operands().size();
    long header = allocation.immediate() - Layout.header(0, length, false);
    List<Operand> size =
        List.of(Operand.Constant.word(Layout.ofInt(length)), Operand.Constant.word(0));
    block.add(new Instruction(Op.ALLOCATE_FILLED, object, size, header, null, allocation.site()));
    for (int i = 0; i < length; i++) {
      List<Operand> operands = List.of(object, operand(allocation.operand(i), block));
      block.add(new Instruction(Op.STORE, null, operands, i, null, allocation.site()));
    }
  }

  private Exit exit(Cps.Exit exit, Block block) {
    return switch (exit.kind()) {
      case JUMP -> jump(((Cps.Jump) exit).target(), operands(exit.atoms(), block));
      case BRANCH -> branch((Cps.Branch) exit, block);
      case SWITCH ->
          SwitchLowering.lower(
              (Cps.Switch) exit, operand(exit.atoms().get(0), block), this::edge, poller);
      case CALL -> call((Cps.Call) exit, block);
    };
  }

  private Exit jump(int label, List<Operand> operands) {
    if (label >= 0) {
      return new Exit.Jump(blocks.get(label), operands);
    }
    return label == Cps.RETURN ? new Exit.Return(operands.get(0)) : new Exit.Throw(operands.get(0));
  }

  private Exit branch(Cps.Branch branch, Block block) {
    Operand left = operand(branch.left(), block);
    Operand right = operand(branch.right(), block);
    return new Exit.Branch(branch.test(), left, right, own(branch.then()), own(branch.otherwise()));
  }

  /** Returns a block for a label that no other edge leads to. */
  private Block own(int label) {
    return label >= 0 && flow.predecessors(label) == 1 ? blocks.get(label) : edge(label);
  }

  private Block edge(int label) {
    poller.step();
    List<Local> parameters = new ArrayList<>();
    if (label < 0) {
      parameters.add(builder.local(label == Cps.RETURN ? fun.result().rep() : Rep.VALUE));
    } else {
      for (Local parameter : blocks.get(label).parameters()) {
        parameters.add(builder.local(parameter.rep()));
      }
    }
    Block block = new Block(parameters, Site.NONE);
    block.end(jump(label, List.copyOf(parameters)));
    return block;
  }

  /** The main function makes no tail call, so that every failure has a position in the script. */
  private Exit call(Cps.Call call, Block block) {
    boolean tail = call.isTail() && indexOf(fun.name()) > 0;
    Callee callee = Callee.CLOSURE;
    if (call.callee() instanceof Atom.Code code) {
      callee = Callee.known(indexOf(code.function()));
    } else if (call.callee() instanceof Atom.Shared shared) {
      callee = Callee.support(shared.function());
    }
    List<Operand> operands =
        operands(callee.kind() == Callee.Kind.CLOSURE ? call.atoms() : call.arguments(), block);
    Block next = tail ? null : own(call.next());
    Block handler = call.handler() == Cps.RAISE ? null : own(call.handler());
    return new Exit.Call(callee, operands, next, handler, call.site());
  }
}
