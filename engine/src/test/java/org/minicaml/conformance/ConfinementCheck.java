package org.minicaml.conformance;

import com.github.icedland.iced.x86.FlowControl;
import com.github.icedland.iced.x86.Instruction;
import com.github.icedland.iced.x86.Mnemonic;
import com.github.icedland.iced.x86.OpKind;
import com.github.icedland.iced.x86.Register;
import com.github.icedland.iced.x86.dec.ByteArrayCodeReader;
import com.github.icedland.iced.x86.dec.Decoder;
import com.github.icedland.iced.x86.info.InstructionInfo;
import com.github.icedland.iced.x86.info.InstructionInfoFactory;
import com.github.icedland.iced.x86.info.OpAccess;
import com.github.icedland.iced.x86.info.UsedMemory;
import com.github.icedland.iced.x86.info.UsedRegister;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minicaml.jit.codegen.Batch;
import org.minicaml.runtime.heap.Arena;
import org.minicaml.runtime.machine.Context;
import org.minicaml.runtime.machine.Stop;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Program;

/**
 * Reads a program's native code with a disassembler, and follows every path from every way in. It
 * tracks which registers hold masked offsets and how much of the nursery has been checked, and
 * objects to any access, jump or change of a reserved register that is not in a confined form.
 */
final class ConfinementCheck {
  private static final List<Integer> ALLOCATED =
      List.of(
          Register.RCX,
          Register.RBX,
          Register.RSI,
          Register.RDI,
          Register.R8,
          Register.R9,
          Register.R10,
          Register.R11);
  private static final int MAX_DISPLACEMENT = Arena.SLACK_BYTES - 16;

  /**
   * What is known before an instruction: a bit for each masked register, and the bytes reserved.
   */
  private record State(int masked, long room) {
    static final State NOTHING = new State(0, 0);

    State meet(State other) {
      return new State(masked & other.masked, Math.min(room, other.room));
    }
  }

  final ByteBuffer image;
  private final Program program;
  private final Batch batch;
  private final List<Instruction> code = new ArrayList<>();
  private final Map<Long, Integer> indexes = new HashMap<>();
  private final Map<Integer, State> states = new HashMap<>();
  private final Deque<Integer> work = new ArrayDeque<>();
  private final Set<Integer> waysIn = new HashSet<>();
  private final List<Integer> guarded = new ArrayList<>();
  private final InstructionInfoFactory facts = new InstructionInfoFactory();

  ConfinementCheck(Program program) {
    this.program = program;
    batch = new Batch(program, program.functions(), new Batch.Links(0, 0, gate -> 0), () -> {});
    image = ByteBuffer.allocate(batch.image().totalBytes()).order(ByteOrder.LITTLE_ENDIAN);
    batch.image().write(image, 0);
  }

  List<Instruction> decode() {
    List<Instruction> decoded = new ArrayList<>();
    Decoder decoder = new Decoder(64, new ByteArrayCodeReader(image.array()), 0);
    while (decoder.getIP() < batch.image().codeBytes()) {
      decoded.add(decoder.decode());
    }
    return decoded;
  }

  /** Returns how many instructions can be reached, all of them confined. */
  int run() {
    for (Instruction instruction : decode()) {
      indexes.put(instruction.getIP(), code.size());
      code.add(instruction);
    }
    batch.offsets().values().forEach(offset -> enter(offset, State.NOTHING));
    for (Stop stop : batch.stops(0)) {
      int masked = 0;
      for (int number = 0; number < ALLOCATED.size(); number++) {
        masked |= stop.masks(number) ? bit(ALLOCATED.get(number)) : 0;
      }
      boolean reserves = stop.instruction().op() == Op.RESERVE;
      enter(
          stop.address(),
          new State(masked, reserves ? stop.instruction().immediate() : roomAfter(stop)));
    }
    while (!work.isEmpty()) {
      step(work.pop());
    }
    for (int index : guarded) {
      require(!waysIn.contains(index), index, "a jump passes by a check");
    }
    return states.size();
  }

  /** Only a safepoint can take away room that was reserved before it. */
  private static long roomAfter(Stop stop) {
    return stop.instruction().isSafepoint() ? 0 : Long.MAX_VALUE;
  }

  private void enter(long address, State state) {
    Integer index = indexes.get(address);
    if (index == null) {
      throw new AssertionError("a jump leads into an instruction, at " + address);
    }
    waysIn.add(index);
    reach(index, state);
  }

  private void reach(int index, State state) {
    State before = states.get(index);
    State after = before == null ? state : before.meet(state);
    if (!after.equals(before)) {
      states.put(index, after);
      work.push(index);
    }
  }

  private void step(int index) {
    Instruction instruction = code.get(index);
    State state = states.get(index);
    InstructionInfo info = facts.getInfo(instruction);
    int masked = state.masked();
    long room = state.room();
    for (UsedMemory access : info.getUsedMemory()) {
      require(isConfined(index, access, masked), index, "an access is not confined");
    }
    for (UsedRegister used : info.getUsedRegisters()) {
      if (used.getAccess() != OpAccess.READ && Register.isGPR(used.getRegister())) {
        int register = Register.getFullRegister(used.getRegister());
        require(mayChange(index, register, room), index, "a reserved register is changed");
        masked =
            givesOffset(instruction, state.masked())
                ? masked | bit(register)
                : masked & ~bit(register);
        room -=
            register == Register.R12 && is(index, Mnemonic.ADD) ? instruction.getImmediate(1) : 0;
      }
    }
    State next = new State(masked, room);
    switch (instruction.getFlowControl()) {
      case FlowControl.NEXT -> reach(index + 1, next);
      case FlowControl.UNCONDITIONAL_BRANCH -> enter(instruction.getNearBranchTarget(), next);
      case FlowControl.CONDITIONAL_BRANCH -> {
        enter(instruction.getNearBranchTarget(), next);
        reach(
            index + 1,
            reserves(index) ? new State(masked, displacement(code.get(index - 2))) : next);
      }
      case FlowControl.INDIRECT_BRANCH -> followTable(index, next);
      default -> require(false, index, "control leaves by another way than a jump");
    }
  }

  private boolean isConfined(int index, UsedMemory access, int masked) {
    long displacement = access.getDisplacement();
    boolean reads = access.getAccess() == OpAccess.READ;
    if (code.get(index).isIPRelativeMemoryOperand()) {
      return reads && displacement >= batch.image().dataStart() && displacement < image.capacity();
    }
    if (access.getBase() == Register.RBP) {
      long frame = (long) program.largestFrame() + Long.BYTES;
      return access.getIndex() == Register.NONE && displacement <= 0 && displacement >= -frame;
    }
    if (access.getBase() != Register.R15) {
      return is(index, Mnemonic.JMP) && isTableJump(index);
    }
    if (access.getIndex() == Register.NONE) {
      long field = displacement + Arena.CONTEXT_DISTANCE;
      boolean inContext =
          field >= 0 && field < Context.REGISTERS && (reads || field == Context.LIMIT);
      return inContext || (displacement >= 0 && displacement < Cell.COUNT * Long.BYTES);
    }
    boolean isOffset = access.getIndex() == Register.R12 || (masked & bit(access.getIndex())) != 0;
    return isOffset
        && access.getScale() == 1
        && displacement >= -Long.BYTES
        && displacement <= MAX_DISPLACEMENT;
  }

  private static boolean givesOffset(Instruction instruction, int masked) {
    boolean fromRegister =
        instruction.getOpCount() == 2 && instruction.getOp1Kind() == OpKind.REGISTER;
    return switch (instruction.getMnemonic()) {
      case Mnemonic.AND -> fromRegister && instruction.getOp1Register() == Register.R14D;
      case Mnemonic.MOV ->
          fromRegister
              ? (masked & bit(instruction.getOp1Register())) != 0
              : readsContext(instruction, Context.STATICS);
      case Mnemonic.LEA ->
          instruction.getMemoryBase() == Register.R12
              && instruction.getMemoryIndex() == Register.NONE
              && displacement(instruction) == 1;
      default -> false;
    };
  }

  private boolean mayChange(int index, int register, long room) {
    Instruction instruction = code.get(index);
    boolean byConstant = instruction.getOpCount() == 2 && isImmediate(instruction.getOp1Kind());
    long amount = byConstant ? instruction.getImmediate(1) : -1;
    return switch (register) {
      case Register.R15, Register.R14, Register.RSP -> false;
      case Register.R13 -> is(index, Mnemonic.SUB) && (amount > 0 || paysWhatIsLeft(index));
      case Register.R12 ->
          is(index, Mnemonic.ADD)
              ? amount > 0 && amount <= room
              : takesRax(index) && bounds(index - 2, Context.LIMIT, Mnemonic.JA, index);
      case Register.RBP ->
          (is(index, Mnemonic.ADD) || is(index, Mnemonic.SUB))
              ? amount > 0 && amount <= program.largestFrame() + Long.BYTES
              : takesRax(index)
                  && bounds(index - 1, Context.FLOOR, Mnemonic.JA, index)
                  && bounds(index - 3, Context.STACK_LIMIT, Mnemonic.JB, index);
      default -> true;
    };
  }

  /** The charge was just shifted right, so it is not negative, and the fuel covers it. */
  private boolean paysWhatIsLeft(int index) {
    int charge = code.get(index).getOp1Register();
    Instruction shift = code.get(index - 3);
    Instruction compare = code.get(index - 2);
    guard(index - 2, index);
    return Register.isGPR64(charge)
        && is(index - 3, Mnemonic.SHR)
        && shift.getOp0Register() == charge
        && isImmediate(shift.getOp1Kind())
        && shift.getImmediate(1) % Long.SIZE != 0
        && is(index - 2, Mnemonic.CMP)
        && compare.getOp0Register() == Register.R13
        && compare.getOp1Register() == charge
        && is(index - 1, Mnemonic.JL);
  }

  private boolean takesRax(int index) {
    return is(index, Mnemonic.MOV) && code.get(index).getOp1Register() == Register.RAX;
  }

  /**
   * Returns whether a jump leaves unless {@code rax} is within a bound, for a later instruction.
   */
  private boolean bounds(int jump, int field, int mnemonic, int user) {
    Instruction compare = code.get(jump - 1);
    guard(jump, user);
    return is(jump, mnemonic)
        && is(jump - 1, Mnemonic.CMP)
        && compare.getOp0Register() == Register.RAX
        && readsContext(compare, field);
  }

  private void guard(int first, int last) {
    for (int index = first; index <= last; index++) {
      guarded.add(index);
    }
  }

  private boolean reserves(int jump) {
    return jump >= 2
        && is(jump - 2, Mnemonic.LEA)
        && code.get(jump - 2).getMemoryBase() == Register.R12
        && readsContext(code.get(jump - 1), Context.LIMIT)
        && bounds(jump, Context.LIMIT, Mnemonic.JA, jump);
  }

  /** The table comes from read-only data, and the index is a constant or has just been checked. */
  private boolean isTableJump(int index) {
    Instruction jump = code.get(index);
    Instruction table = code.get(index - 1);
    boolean checked = is(index - 2, Mnemonic.JAE) && is(index - 3, Mnemonic.CMP);
    Instruction bound = code.get(checked ? index - 3 : index - 2);
    guard(checked ? index - 2 : index - 1, index);
    long entries =
        isImmediate(bound.getOp1Kind())
            ? bound.getImmediate(1) + (checked ? 0 : 1)
            : Long.MAX_VALUE;
    return jump.getMemoryBase() == Register.RDX
        && jump.getMemoryIndex() == Register.RAX
        && table.getOp0Register() == Register.RDX
        && table.isIPRelativeMemoryOperand()
        && Register.getFullRegister(bound.getOp0Register()) == Register.RAX
        && (checked || is(index - 2, Mnemonic.MOV))
        && (is(index - 1, Mnemonic.LEA)
            || entries <= program.labelCount() - displacement(jump) / Long.BYTES);
  }

  /**
   * A switch keeps what is known. The table of labels leads only to ways in, which assume nothing.
   */
  private void followTable(int index, State state) {
    require(code.get(index).getOp0Kind() == OpKind.MEMORY, index, "a jump goes to a register");
    if (!code.get(index).isIPRelativeMemoryOperand() && is(index - 1, Mnemonic.LEA)) {
      long table = code.get(index - 1).ipRelativeMemoryAddress();
      for (long entry = 0; entry < code.get(index - 3).getImmediate(1); entry++) {
        enter(image.getLong((int) (table + entry * Long.BYTES)), state);
      }
    }
  }

  private static boolean isImmediate(int kind) {
    return kind >= OpKind.IMMEDIATE8 && kind <= OpKind.IMMEDIATE32TO64;
  }

  private static boolean readsContext(Instruction instruction, int field) {
    return instruction.getOp1Kind() == OpKind.MEMORY
        && instruction.getMemoryBase() == Register.R15
        && instruction.getMemoryIndex() == Register.NONE
        && displacement(instruction) == field - Arena.CONTEXT_DISTANCE;
  }

  private static long displacement(Instruction instruction) {
    return instruction.getMemoryDisplacement64();
  }

  private boolean is(int index, int mnemonic) {
    return code.get(index).getMnemonic() == mnemonic;
  }

  private static int bit(int register) {
    return Register.isGPR64(register) ? 1 << (register - Register.RAX) : 0;
  }

  private void require(boolean rule, int index, String complaint) {
    if (!rule) {
      throw new AssertionError(complaint + ": " + code.subList(Math.max(0, index - 6), index + 1));
    }
  }
}
