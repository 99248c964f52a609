package org.minicaml.runtime.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the functions of {@link Support}; an instance writes one of them. */
final class SupportCode {
  static final Program PROGRAM = new Program(functions(), Statics.NONE, true);

  private final Function.Builder builder = new Function.Builder();
  private final List<Local> parameters = new ArrayList<>();
  private final Block entry;
  private Block block;

  private SupportCode(int parameterCount) {
    for (int i = 0; i < parameterCount; i++) {
      parameters.add(builder.local(Rep.VALUE));
    }
    entry = new Block(parameters, Site.NONE);
    block = entry;
  }

  private static List<Function> functions() {
    List<Function> all = new ArrayList<>();
    new SupportCode(2).reset().addTo(all, "reset");
    new SupportCode(1).shift().addTo(all, "shift");
    new SupportCode(1).escape().addTo(all, "escape");
    new SupportCode(1).enterThunk().addTo(all, "enter_thunk");
    new SupportCode(2).resume().addTo(all, "resume");
    new SupportCode(2).enterFrames().addTo(all, "enter_frames");
    new SupportCode(2).jumpOut().addTo(all, "jump_out");
    for (int count = 1; count <= Layout.MAX_ARITY; count++) {
      new SupportCode(1 + count).apply().addTo(all, "apply" + count);
    }
    for (int arity = 1; arity <= Layout.MAX_ARITY; arity++) {
      new SupportCode(1 + arity).host().addTo(all, "host" + arity);
    }
    for (int arity = 2; arity <= Layout.MAX_ARITY; arity++) {
      for (int held = 1; held < arity; held++) {
        new SupportCode(1 + arity - held).partial(held).addTo(all, "partial" + held + "of" + arity);
      }
    }
    return all;
  }

  private void addTo(List<Function> all, String name) {
    all.add(builder.build(all.size(), name, entry, Site.NONE));
  }

  /** Too few arguments make a partial application; too many wait in this frame (ZINC). */
  private SupportCode apply() {
    int count = parameters.size() - 1;
    Operand code = compute(Op.FIELD, Rep.WORD, 0, parameters.get(0));
    Operand arity = compute(Op.AND, Rep.WORD, 0, code, word(0xFF));
    List<Block> cases = new ArrayList<>();
    for (int wanted = 1; wanted <= Layout.MAX_ARITY; wanted++) {
      block = new Block(List.of(), Site.NONE);
      cases.add(block);
      if (wanted > count) {
        int partial = Support.partial(wanted, count);
        block.end(new Exit.Return(closure(partial, wanted - count, parameters)));
      } else if (wanted == count) {
        tailCall(Callee.CLOSURE, parameters);
      } else {
        Operand rest = call(Callee.CLOSURE, parameters.subList(0, 1 + wanted), null);
        tailCall(Callee.CLOSURE, prepend(rest, parameters.subList(1 + wanted, 1 + count)));
      }
    }
    Block last = cases.remove(cases.size() - 1);
    entry.end(new Exit.Switch(arity, 1, cases, last));
    return this;
  }

  private SupportCode partial(int held) {
    List<Operand> operands = new ArrayList<>();
    for (int i = 1; i <= 1 + held; i++) {
      operands.add(captured(i));
    }
    operands.addAll(parameters.subList(1, parameters.size()));
    return tailCall(Callee.CLOSURE, operands);
  }

  /** The host's answer goes straight to the caller's label, so nothing follows the suspension. */
  private SupportCode host() {
    Operand arguments = allocate(0, parameters.subList(1, parameters.size()));
    perform(Op.SUSPEND, captured(1), arguments);
    block.end(new Exit.Return(word(Layout.UNIT)));
    return this;
  }

  private SupportCode reset() {
    return delimit(parameters.get(0), Support.ENTER_THUNK, List.of(parameters.get(1)));
  }

  private SupportCode resume() {
    return delimit(captured(2), Support.ENTER_FRAMES, List.of(captured(1), parameters.get(1)));
  }

  /** Calls a function under a new reset. One directly under another needs no frame of its own. */
  private SupportCode delimit(Operand token, int function, List<Operand> operands) {
    Operand outerToken = cell(Cell.RESET_TOKEN, Rep.VALUE);
    Operand outerDepth = cell(Cell.RESET_DEPTH, Rep.WORD);
    setCell(Cell.RESET_TOKEN, token);
    Block nested = branch(Op.EQ, compute(Op.DEPTH, Rep.WORD, 0), outerDepth);
    tailCall(Callee.support(function), operands);

    block = nested;
    Block handler = new Block(List.of(builder.local(Rep.VALUE)), Site.NONE);
    Operand result = call(Callee.support(function), operands, handler);
    setReset(outerToken, outerDepth);
    block.end(new Exit.Return(result));
    block = handler;
    setReset(outerToken, outerDepth);
    block.end(new Exit.Throw(handler.parameters().get(0)));
    return this;
  }

  private SupportCode enterThunk() {
    setCell(Cell.RESET_DEPTH, compute(Op.DEPTH, Rep.WORD, 0));
    return tailCall(Callee.CLOSURE, List.of(parameters.get(0), word(Layout.UNIT)));
  }

  private SupportCode enterFrames() {
    setCell(Cell.RESET_DEPTH, compute(Op.DEPTH, Rep.WORD, 0));
    perform(Op.REINSTATE, parameters.get(0));
    block.end(new Exit.Return(parameters.get(1)));
    return this;
  }

  private SupportCode shift() {
    Operand depth = cell(Cell.RESET_DEPTH, Rep.WORD);
    Operand frames = compute(Op.CAPTURE, Rep.VALUE, 0, depth);
    perform(Op.CUT, depth);
    Operand token = cell(Cell.RESET_TOKEN, Rep.VALUE);
    Operand continuation = closure(Support.RESUME, 1, List.of(frames, token));
    return tailCall(Callee.CLOSURE, List.of(parameters.get(0), continuation));
  }

  private SupportCode escape() {
    List<Operand> state =
        List.of(
            compute(Op.CAPTURE, Rep.VALUE, 0, cell(Cell.CALL_DEPTH, Rep.WORD)),
            cell(Cell.RESET_TOKEN, Rep.VALUE),
            cell(Cell.RESET_DEPTH, Rep.WORD),
            cell(Cell.CALL_ID, Rep.WORD));
    Operand exit = closure(Support.JUMP_OUT, 1, state);
    return tailCall(Callee.CLOSURE, List.of(parameters.get(0), exit));
  }

  /** The frames go back at the depth they came from, so the resets among them stay right. */
  private SupportCode jumpOut() {
    Block stale = branch(Op.EQ, captured(4), cell(Cell.CALL_ID, Rep.WORD));
    perform(Op.CUT, cell(Cell.CALL_DEPTH, Rep.WORD));
    perform(Op.REINSTATE, captured(1));
    setReset(captured(2), captured(3));
    block.end(new Exit.Return(parameters.get(1)));
    block = stale;
    perform(Op.FAIL, word(Layout.UNIT));
    block.end(new Exit.Throw(word(Layout.UNIT)));
    return this;
  }

  private void setReset(Operand token, Operand depth) {
    setCell(Cell.RESET_TOKEN, token);
    setCell(Cell.RESET_DEPTH, depth);
  }

  private Operand captured(int field) {
    return compute(Op.FIELD, Rep.VALUE, field, parameters.get(0));
  }

  private Operand cell(int number, Rep rep) {
    return compute(Op.LOAD_CELL, rep, 0, word(Layout.ofInt(number)));
  }

  private void setCell(int number, Operand value) {
    perform(Op.STORE_CELL, word(Layout.ofInt(number)), value);
  }

  private Operand closure(int function, int arity, List<? extends Operand> captured) {
    return allocate(Layout.CLOSURE, prepend(new Operand.Code(function, arity), captured));
  }

  private Operand allocate(int tag, List<? extends Operand> fields) {
    long header = Layout.header(tag, fields.size(), false);
    return compute(Op.ALLOCATE, Rep.VALUE, header, fields.toArray(new Operand[0]));
  }

  private Operand compute(Op op, Rep rep, long immediate, Operand... operands) {
    Local result = builder.local(rep);
    block.add(new Instruction(op, result, List.of(operands), immediate, null, Site.NONE));
    return result;
  }

  private void perform(Op op, Operand... operands) {
    block.add(new Instruction(op, null, List.of(operands), 0, null, Site.NONE));
  }

  /** Goes on where the test holds, and returns the block for when it does not. */
  private Block branch(Op test, Operand left, Operand right) {
    Block then = new Block(List.of(), Site.NONE);
    Block otherwise = new Block(List.of(), Site.NONE);
    block.end(new Exit.Branch(test, left, right, then, otherwise));
    block = then;
    return otherwise;
  }

  private Operand call(Callee callee, List<? extends Operand> operands, @Nullable Block handler) {
    Local result = builder.local(Rep.VALUE);
    Block next = new Block(List.of(result), Site.NONE);
    block.end(new Exit.Call(callee, List.copyOf(operands), next, handler, Site.NONE));
    block = next;
    return result;
  }

  private SupportCode tailCall(Callee callee, List<? extends Operand> operands) {
    block.end(new Exit.Call(callee, List.copyOf(operands), null, null, Site.NONE));
    return this;
  }

  private static Operand word(long bits) {
    return Operand.Constant.word(bits);
  }

  private static List<Operand> prepend(Operand first, List<? extends Operand> rest) {
    List<Operand> all = new ArrayList<>(Collections.singletonList(first));
    all.addAll(rest);
    return all;
  }
}
