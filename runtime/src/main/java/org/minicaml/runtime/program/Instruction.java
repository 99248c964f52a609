package org.minicaml.runtime.program;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.builtin.Builtin;

/** {@code result = op #immediate operands}. */
public final class Instruction {
  private final Op op;
  private final @Nullable Local result;
  private final List<Operand> operands;
  private final @Nullable Builtin builtin;
  private final Site site;
  long immediate;
  @Nullable BitSet references;

  public Instruction(
      Op op,
      @Nullable Local result,
      List<Operand> operands,
      long immediate,
      @Nullable Builtin builtin,
      Site site) {
    this.op = op;
    this.result = result;
    this.operands = List.copyOf(operands);
    this.immediate = immediate;
    this.builtin = builtin;
    this.site = site;
  }

  public Op op() {
    return op;
  }

  public @Nullable Local result() {
    return result;
  }

  public List<Operand> operands() {
    return operands;
  }

  public Operand operand(int index) {
    return operands.get(index);
  }

  /** Returns the immediate; that of a {@link Op#NOTE_RAISE} is its label within the program. */
  public long immediate() {
    return immediate;
  }

  public Builtin builtin() {
    return Objects.requireNonNull(builtin);
  }

  public Site site() {
    return site;
  }

  /** Returns whether this stores what may be a reference, and so needs the write barrier. */
  public boolean hasBarrier() {
    return (op == Op.STORE || op == Op.STORE_ELEMENT)
        && operands.get(operands.size() - 1).rep() == Rep.VALUE;
  }

  /** Returns whether the collector may run here. */
  public boolean isSafepoint() {
    return switch (op) {
      case RESERVE, ALLOCATE_FILLED, COPY_FIELDS, ENTER, BUILTIN, CAPTURE, REINSTATE -> true;
      default -> hasBarrier();
    };
  }

  /** Returns the slots that hold live values before a safepoint, its operands among them. */
  public BitSet references() {
    return Objects.requireNonNull(references);
  }
}
