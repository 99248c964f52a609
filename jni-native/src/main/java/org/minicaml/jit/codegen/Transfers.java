package org.minicaml.jit.codegen;

import static org.minicaml.jit.codegen.Abi.FRAME;
import static org.minicaml.jit.codegen.Abi.RAX;
import static org.minicaml.jit.codegen.Abi.RDX;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.minicaml.jit.codegen.Gates.Gate;
import org.minicaml.jit.x86.Assembler;
import org.minicaml.jit.x86.Assembler.Alu;
import org.minicaml.jit.x86.Assembler.Width;
import org.minicaml.jit.x86.Condition;
import org.minicaml.jit.x86.Label;
import org.minicaml.jit.x86.Place;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.runtime.machine.Context;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.CallSite;
import org.minicaml.runtime.program.Callee;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Support;

/**
 * Writes calls, returns and throws, which are all jumps. A label from the arena is checked against
 * the range of its kind before it indexes the table. So whatever the arena holds, a call meets a
 * check of fuel and stack, and a return moves the frame pointer up from under the floor.
 */
final class Transfers {
  static final int ALIGNMENT = 32;

  /** A return compares its label with this many known callers, before it takes the table. */
  private static final int MAX_GUESSES = 4;

  private final Batch batch;
  private final Assembler asm;
  private final Program program;
  private final int functionCount;
  private final Map<Integer, List<Block>> callers = new HashMap<>();

  private final Label leave = new Label();
  private final Label corrupt = new Label();
  private final Label slowReturn = new Label();
  private final Label foreignReturn = new Label();
  private final Label foreignCall = new Label();
  private final Label throwing = new Label();
  private final Map<Integer, Label> unwinders = new TreeMap<>();
  private final Map<Integer, Label> supportCalls = new LinkedHashMap<>();

  Transfers(Batch batch, List<Function> functions) {
    this.batch = batch;
    this.asm = batch.asm;
    this.program = batch.program;
    this.functionCount = program.functions().size();
    for (Function function : functions) {
      batch.labels.put(function.index(), new Label());
      for (Block block : function.blocks()) {
        if (block.exit() instanceof Exit.Call call && call.next() != null) {
          noteCall(block, call);
        }
      }
    }
  }

  private void noteCall(Block block, Exit.Call call) {
    CallSite site = block.callSite();
    batch.labels.put(site.label(), new Label());
    Label handler =
        call.handler() == null
            ? unwinders.computeIfAbsent(site.bytes(), bytes -> new Label())
            : new Label();
    batch.labels.put(site.label() + 1, handler);
    if (call.callee().kind() == Callee.Kind.KNOWN && !block.isCold()) {
      callers.computeIfAbsent(call.callee().function(), callee -> new ArrayList<>()).add(block);
    }
  }

  Label label(int number) {
    return Objects.requireNonNull(batch.labels.get(number));
  }

  /** Leaves for the driver, with the number of a stop in {@code eax}. */
  Label leave() {
    return leave;
  }

  /** Starts the code of a call's result, or of its handler. */
  void land(CallSite site, boolean isHandler) {
    asm.bind(label(site.label() + (isHandler ? 1 : 0)));
    popFrame(site.bytes());
  }

  private void popFrame(int bytes) {
    asm.alu(Alu.ADD, FRAME, bytes);
    if (bytes > Abi.MAX_DISPLACEMENT) {
      asm.alu(Alu.CMP, FRAME, Abi.context(Context.BOTTOM));
      asm.jump(Condition.ABOVE, corrupt);
    }
  }

  void call(Block block, Exit.Call call) {
    if (call.next() != null) {
      CallSite site = block.callSite();
      asm.store(Width.DWORD, Place.at(FRAME, -site.bytes()), program.base() + site.label());
      asm.alu(Alu.SUB, FRAME, site.bytes());
    }
    int function = call.callee().function();
    if (call.callee().kind() == Callee.Kind.CLOSURE) {
      callClosure(call.operands().size() - 1);
    } else if (call.callee().kind() == Callee.Kind.SUPPORT) {
      asm.jump(supportCall(function));
    } else {
      callKnown(function);
    }
  }

  private void callKnown(int function) {
    if (batch.labels.containsKey(function)) {
      asm.jump(label(function));
    } else {
      asm.mov(RAX, function);
      dispatch(0);
    }
  }

  private Label supportCall(int function) {
    return supportCalls.computeIfAbsent(function, number -> new Label());
  }

  private void callClosure(int arguments) {
    Register closure = Abi.WORDS.get(0);
    asm.alu(Alu.AND, Width.DWORD, closure, Abi.MASK);
    asm.alu(
        Alu.CMP,
        Width.DWORD,
        Abi.inArena(closure, Layout.FIELDS_OFFSET),
        (int) Layout.ofInt(arguments));
    asm.jump(Condition.NOT_EQUAL, supportCall(Support.apply(arguments)));
    asm.mov(Width.DWORD, RAX, Abi.inArena(closure, Layout.FIELDS_OFFSET + Integer.BYTES));
    dispatchWithin(0, 0, functionCount, foreignCall);
  }

  /** Goes to the label in {@code eax}, plus {@code step}, if it is in a range of this program's. */
  private void dispatchWithin(int step, int first, int end, Label otherwise) {
    asm.alu(Alu.SUB, Width.DWORD, RAX, program.base() + first - step);
    asm.alu(Alu.CMP, Width.DWORD, RAX, end - first);
    asm.jump(Condition.ABOVE_OR_EQUAL, otherwise);
    dispatch(first);
  }

  private void dispatch(int first) {
    asm.mov(RDX, asm.image().constant(batch.links.table()));
    asm.jumpThrough(Place.at(RDX, RAX, Long.BYTES, first * Long.BYTES));
  }

  void returnFrom(Function function) {
    asm.alu(Alu.CMP, FRAME, Abi.context(Context.FLOOR));
    asm.jump(Condition.ABOVE, slowReturn);
    asm.mov(Width.DWORD, RAX, Place.at(FRAME, 0));
    for (Block caller : guesses(function)) {
      int label = caller.callSite().label();
      asm.alu(Alu.CMP, Width.DWORD, RAX, program.base() + label);
      asm.jump(Condition.EQUAL, label(label));
    }
    dispatchWithin(0, functionCount, program.labelCount(), foreignReturn);
  }

  /** A function's own calls, and then those in loops, are the likeliest. */
  private List<Block> guesses(Function function) {
    List<Block> known = new ArrayList<>(callers.getOrDefault(function.index(), List.of()));
    if (known.size() > 2 * MAX_GUESSES) {
      return List.of();
    }
    known.sort(Comparator.comparingInt(block -> -likelihood(block, function)));
    return known.subList(0, Math.min(known.size(), MAX_GUESSES));
  }

  private int likelihood(Block caller, Function callee) {
    boolean recursive = program.functionAt(program.base() + caller.callSite().label()) == callee;
    return caller.loopDepth() + (recursive ? Byte.MAX_VALUE : 0);
  }

  void raise() {
    asm.jump(throwing);
  }

  void writeStubs() {
    unwinders.forEach(
        (bytes, label) -> {
          asm.bind(label);
          popFrame(bytes);
          asm.jump(throwing);
        });
    Label slowThrow = new Label();
    Label foreignThrow = new Label();
    asm.bind(throwing);
    asm.alu(Alu.CMP, FRAME, Abi.context(Context.FLOOR));
    asm.jump(Condition.ABOVE, slowThrow);
    asm.mov(Width.DWORD, RAX, Place.at(FRAME, 0));
    dispatchWithin(1, functionCount, program.labelCount(), foreignThrow);

    supportCalls.forEach(this::callSupport);
    foreign(foreignCall, 0, Gate.FOREIGN_CALL);
    foreign(foreignReturn, functionCount, Gate.FOREIGN_RETURN);
    foreign(foreignThrow, functionCount, Gate.FOREIGN_THROW);
    asm.bind(slowReturn);
    toGate(Gate.MISSING_RETURN);
    asm.bind(slowThrow);
    toGate(Gate.MISSING_THROW);
    asm.bind(corrupt);
    asm.mov(RAX, Context.CORRUPT);
    asm.bind(leave);
    asm.mov(RDX, program.base());
    toGate(Gate.LEAVE);
  }

  private void callSupport(int function, Label stub) {
    asm.bind(stub);
    if (program.base() == Support.BASE) {
      callKnown(function);
    } else {
      asm.mov(RDX, Support.BASE + function);
      toGate(Gate.FOREIGN_CALL);
    }
  }

  private void foreign(Label stub, int first, Gate gate) {
    asm.bind(stub);
    asm.lea(Width.DWORD, RDX, Place.at(RAX, program.base() + first));
    toGate(gate);
  }

  private void toGate(Gate gate) {
    asm.jumpThrough(asm.image().constant(batch.links.gates().applyAsLong(gate)));
  }
}
