package org.minicaml.jit.codegen;

import static org.minicaml.jit.codegen.Abi.RAX;
import static org.minicaml.jit.codegen.Abi.RDX;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.minicaml.jit.x86.Assembler;
import org.minicaml.jit.x86.Assembler.Alu;
import org.minicaml.jit.x86.Assembler.Width;
import org.minicaml.jit.x86.CodeImage;
import org.minicaml.jit.x86.Condition;
import org.minicaml.jit.x86.Label;
import org.minicaml.jit.x86.Place;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.jit.x86.Place.Xmm;
import org.minicaml.runtime.machine.Context;

/**
 * The code that all programs share: the way in from Java, the way out, and the ways between them.
 */
public final class Gates {
  /** A gate, with what it expects in the scratch registers. */
  public enum Gate {
    /** A C function of the arena's address and the address to go to. */
    ENTER,
    /** Leaves with the reason in {@code eax} and a label in {@code edx}. */
    LEAVE,
    /** In a table, for a function that is not compiled: its index in eax, the table in rdx. */
    MISSING_CALL,
    MISSING_RETURN,
    MISSING_THROW,
    /** Goes to the label in {@code edx}, of another program. */
    FOREIGN_CALL,
    FOREIGN_RETURN,
    FOREIGN_THROW
  }

  /** A table of labels is preceded by the first label. */
  public static final int TABLE_HEADER = Long.BYTES;

  private static final List<Register> CALLEE_SAVED =
      List.of(Register.RBX, Register.RBP, Register.R12, Register.R13, Register.R14, Register.R15);

  private final Assembler asm = new Assembler();
  private final Map<Gate, Label> labels = new EnumMap<>(Gate.class);

  public Gates() {
    for (Gate gate : Gate.values()) {
      labels.put(gate, new Label());
    }
    enter();
    leave();
    asm.bind(label(Gate.MISSING_CALL));
    asm.mov(Width.DWORD, RDX, Place.at(RDX, -TABLE_HEADER));
    asm.alu(Alu.ADD, Width.DWORD, RDX, RAX);
    Label callMiss = asm.here();
    leaveFor(Context.CALL);
    asm.bind(label(Gate.MISSING_RETURN));
    leaveFor(Context.RETURN);
    asm.bind(label(Gate.MISSING_THROW));
    leaveFor(Context.THROW);
    search(Gate.FOREIGN_CALL, callMiss);
    search(Gate.FOREIGN_RETURN, label(Gate.MISSING_RETURN));
    search(Gate.FOREIGN_THROW, label(Gate.MISSING_THROW));
    asm.image().layOut();
  }

  public CodeImage image() {
    return asm.image();
  }

  public int offset(Gate gate) {
    return asm.image().offset(label(gate));
  }

  private Label label(Gate gate) {
    return Objects.requireNonNull(labels.get(gate));
  }

  private void enter() {
    asm.bind(label(Gate.ENTER));
    CALLEE_SAVED.forEach(asm::push);
    asm.mov(Abi.ARENA, Register.RDI);
    asm.mov(RAX, Register.RSI);
    asm.mov(Abi.MASK, Abi.context(Context.MASK));
    asm.mov(Abi.FUEL, Abi.context(Context.FUEL));
    asm.mov(Abi.TOP, Abi.context(Context.TOP));
    asm.mov(Abi.FRAME, Abi.context(Context.FP));
    asm.floatOp(Assembler.FloatOp.XOR, Abi.ZERO, Abi.ZERO, Abi.ZERO);
    for (int number = 0; number < Context.WORD_REGISTERS + Context.FLOAT_REGISTERS; number++) {
      if (Abi.register(number) instanceof Xmm xmm) {
        asm.mov(xmm, saved(number));
      } else {
        asm.mov(Abi.WORDS.get(number), saved(number));
      }
    }
    asm.jumpThrough(RAX);
  }

  private void leave() {
    asm.bind(label(Gate.LEAVE));
    for (int number = 0; number < Context.WORD_REGISTERS + Context.FLOAT_REGISTERS; number++) {
      if (Abi.register(number) instanceof Xmm xmm) {
        asm.store(saved(number), xmm);
      } else {
        asm.store(saved(number), Abi.WORDS.get(number));
      }
    }
    asm.store(Abi.context(Context.FUEL), Abi.FUEL);
    asm.store(Abi.context(Context.TOP), Abi.TOP);
    asm.store(Abi.context(Context.FP), Abi.FRAME);
    asm.mov(Width.DWORD, RAX, RAX);
    asm.shift(Assembler.Shift.SHL, RDX, Integer.SIZE);
    asm.alu(Alu.OR, RAX, RDX);
    for (int i = CALLEE_SAVED.size() - 1; i >= 0; i--) {
      asm.pop(CALLEE_SAVED.get(i));
    }
    asm.ret();
  }

  private static Place saved(int register) {
    return Abi.context(Context.register(register));
  }

  private void leaveFor(int reason) {
    asm.mov(RAX, reason);
    asm.jump(label(Gate.LEAVE));
  }

  /** A call may reach only a function, and a return only a call site, whatever the label is. */
  private void search(Gate gate, Label miss) {
    Label found = new Label();
    Label next = new Label();
    asm.bind(label(gate));
    asm.lea(Width.QWORD, RAX, Abi.context(Context.DIRECTORY));
    Label again = asm.here();
    asm.alu(Alu.CMP, Width.DWORD, Place.at(RAX, Context.ENTRY_LABELS), 0);
    asm.jump(Condition.EQUAL, miss);
    asm.alu(Alu.SUB, Width.DWORD, RDX, Place.at(RAX, Context.ENTRY_BASE));
    asm.alu(Alu.CMP, Width.DWORD, RDX, Place.at(RAX, Context.ENTRY_FUNCTIONS));
    asm.jump(Condition.BELOW, gate == Gate.FOREIGN_CALL ? found : next);
    if (gate != Gate.FOREIGN_CALL) {
      asm.alu(Alu.CMP, Width.DWORD, RDX, Place.at(RAX, Context.ENTRY_LABELS));
      asm.jump(Condition.BELOW, found);
    }
    asm.bind(next);
    asm.alu(Alu.ADD, Width.DWORD, RDX, Place.at(RAX, Context.ENTRY_BASE));
    asm.alu(Alu.ADD, RAX, Context.ENTRY_BYTES);
    asm.jump(again);

    asm.bind(found);
    asm.mov(Abi.FLOAT_SCRATCH, Place.at(RAX, Context.ENTRY_STATICS));
    asm.store(Abi.context(Context.STATICS), Abi.FLOAT_SCRATCH);
    asm.mov(Abi.FLOAT_SCRATCH, RDX);
    asm.mov(RDX, Place.at(RAX, Context.ENTRY_TABLE));
    asm.store(RAX, Abi.FLOAT_SCRATCH);
    asm.jumpThrough(Place.at(RDX, RAX, Long.BYTES, 0));
  }
}
