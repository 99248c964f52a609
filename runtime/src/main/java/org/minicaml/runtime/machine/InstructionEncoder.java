package org.minicaml.runtime.machine;

import java.util.List;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Local;
import org.minicaml.runtime.program.Operand;

/** Chooses the machine's opcode for one instruction. */
final class InstructionEncoder {
  private final Instruction instruction;
  private final Chain out;
  private final int result;

  private InstructionEncoder(Instruction instruction, Chain out) {
    this.instruction = instruction;
    this.out = out;
    Local local = instruction.result();
    this.result = local == null ? out.scratch(Chain.A_SCRATCH) : local.slot();
  }

  static void encode(Instruction instruction, Chain out) {
    new InstructionEncoder(instruction, out).choose();
  }

  private Node choose() {
    long immediate = instruction.immediate();
    return switch (instruction.op()) {
      case ADD -> commutative(Opcode.ADD, Opcode.ADD_N);
      case SUB -> isConstant(last()) ? numbered(Opcode.ADD_N, -bits(last())) : binary(Opcode.SUB);
      case MUL -> commutative(Opcode.MUL, Opcode.MUL_N);
      case DIV -> byConstant(Opcode.DIV_N);
      case REM -> byConstant(Opcode.REM_N);
      case AND -> commutative(Opcode.AND, Opcode.AND_N);
      case OR -> binary(Opcode.OR);
      case XOR -> binary(Opcode.XOR);
      case SHL -> byConstant(Opcode.SHL_N);
      case SHR -> byConstant(Opcode.SHR_N);
      case SAR -> byConstant(Opcode.SAR_N);
      case FLOAT_ADD -> ofFloats(Opcode.FLOAT_ADD, Opcode.FLOAT_ADD_N);
      case FLOAT_SUB -> binary(Opcode.FLOAT_SUB);
      case FLOAT_MUL -> ofFloats(Opcode.FLOAT_MUL, Opcode.FLOAT_MUL_N);
      case FLOAT_DIV -> binary(Opcode.FLOAT_DIV);
      case FLOAT_SQRT -> numbered(Opcode.FLOAT_SQRT, 0);
      case FLOAT_OF_WORD -> numbered(Opcode.FLOAT_OF_WORD, 0);
      case EQ, NE, LT, LE, BELOW, DISJOINT, FLOAT_EQ, FLOAT_LT, FLOAT_LE -> arithmetic();
      case FLOAT_NEG, FLOAT_ABS, FLOAT_FLOOR, FLOAT_CEIL, FLOAT_TRUNC -> arithmetic();
      case WORD_OF_FLOAT -> arithmetic();
      case COPY, OPAQUE -> numbered(Opcode.ADD_N, 0);
      case STATIC -> out.numbered(new Node(Opcode.STATIC), result, 0, distance(immediate));
      case TAG -> numbered(Opcode.TAG, 0);
      case LENGTH -> numbered(Opcode.LENGTH, 0);
      case FIELD, LOAD -> numbered(Opcode.LOAD, distance(immediate));
      case LOAD_ELEMENT ->
          isConstant(last())
              ? numbered(Opcode.LOAD, distance(Layout.toInt(bits(last()))))
              : binary(Opcode.LOAD_ELEMENT);
      case LOAD_BYTE -> binary(Opcode.LOAD_BYTE);
      case LOAD_BYTES -> binary(Opcode.LOAD_BYTES);
      case LOAD_CELL -> numbered(Opcode.LOAD_CELL, 0);
      case STORE -> storeField(Operand.Constant.word(Layout.ofInt(immediate)));
      case STORE_ELEMENT -> storeField(instruction.operand(1));
      case STORE_BYTE -> store(new Node(Opcode.STORE_BYTE), instruction.operand(1));
      case STORE_BYTES -> store(new Node(Opcode.STORE_BYTES), instruction.operand(1));
      case STORE_CELL -> out.numbered(Opcode.STORE_CELL, stored(), first(), 0);
      case RESERVE -> stopping(Opcode.RESERVE, immediate);
      case ENTER -> stopping(Opcode.ENTER, immediate);
      case TICK -> stopping(Opcode.TICK, immediate);
      case ALLOCATE -> allocate();
      case BYTES_EQUAL ->
          out.add(out.stopping(Opcode.BYTES_EQUAL, instruction), result, first(), last());
      case NOTE_RAISE ->
          out.numbered(new Node(Opcode.NOTE_RAISE), 0, 0, out.program.base() + immediate);
      case FREEZE, ALLOCATE_FILLED, COPY_FIELDS, COPY_BYTES, BYTES_COMPARE ->
          stopping(Opcode.STOP, 0);
      case BUILTIN, FAIL, SUSPEND, DEPTH, CAPTURE, CUT, REINSTATE -> stopping(Opcode.STOP, 0);
    };
  }

  private Operand first() {
    return instruction.operand(0);
  }

  private Operand last() {
    return instruction.operand(instruction.operands().size() - 1);
  }

  private static boolean isConstant(Operand operand) {
    return !(operand instanceof Local);
  }

  private long bits(Operand constant) {
    return out.program.bits(constant);
  }

  /** Returns the bytes from a reference to one of its fields. */
  private static long distance(long field) {
    return Layout.FIELDS_OFFSET + field * Layout.WORD;
  }

  private Node numbered(int opcode, long number) {
    return out.numbered(opcode, result, first(), number);
  }

  private Node binary(int opcode) {
    return out.add(opcode, result, first(), last());
  }

  private Node commutative(int opcode, int withNumber) {
    if (isConstant(last())) {
      return numbered(withNumber, bits(last()));
    }
    return isConstant(first())
        ? out.numbered(withNumber, result, last(), bits(first()))
        : binary(opcode);
  }

  /** Of two NaNs the left one wins, so a constant NaN must keep its side. */
  private Node ofFloats(int opcode, int withNumber) {
    boolean nan = isConstant(first()) && Double.isNaN(Double.longBitsToDouble(bits(first())));
    return nan ? binary(opcode) : commutative(opcode, withNumber);
  }

  private Node byConstant(int opcode) {
    return isConstant(last()) ? numbered(opcode, bits(last())) : arithmetic();
  }

  private Node arithmetic() {
    return out.add(new Node.Operation(instruction.op()), result, first(), last());
  }

  private int stored() {
    return out.slot(last(), Chain.A_SCRATCH);
  }

  private Node storeField(Operand index) {
    if (instruction.hasBarrier()) {
      return store(out.stopping(Opcode.STORE_VALUE, instruction), index);
    }
    return isConstant(index)
        ? out.numbered(Opcode.STORE, stored(), first(), distance(Layout.toInt(bits(index))))
        : store(new Node(Opcode.STORE_ELEMENT), index);
  }

  private Node store(Node node, Operand index) {
    return out.add(node, stored(), first(), index);
  }

  private Node stopping(int opcode, long amount) {
    return out.numbered(out.stopping(opcode, instruction), 0, 0, amount);
  }

  private Node allocate() {
    List<Operand> fields = instruction.operands();
    if (fields.size() == 2) {
      Node pair = binary(Opcode.ALLOCATE_PAIR);
      pair.number = instruction.immediate();
      return pair;
    }
    Node.Allocation node = new Node.Allocation(fields.size());
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i) instanceof Local local) {
        node.slots[i] = local.slot();
      } else {
        node.constants[i] = bits(fields.get(i));
      }
    }
    return out.numbered(node, result, 0, instruction.immediate());
  }
}
