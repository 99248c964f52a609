package org.minicaml.compiler.anf;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.builtin.Builtin;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Site;

/** An operation of the program format, applied to atoms. */
public record Operation(
    Op op, long immediate, List<Atom> operands, @Nullable Builtin builtin, Site site) {

  public Operation {
    operands = List.copyOf(operands);
  }

  public static Operation of(Op op, Atom... operands) {
    return new Operation(op, 0, List.of(operands), null, Site.NONE);
  }

  public static Operation field(Op op, int index, Atom... operands) {
    return new Operation(op, index, List.of(operands), null, Site.NONE);
  }

  public static Operation allocate(int tag, boolean mutable, List<Atom> fields, Site site) {
    return new Operation(
        Op.ALLOCATE, Layout.header(tag, fields.size(), mutable), fields, null, site);
  }

  public Atom operand(int index) {
    return operands.get(index);
  }

  /** Returns this operation itself if it is given its own operands and site. */
  @SuppressWarnings("ReferenceEquality") // To miss an equal copy only costs memory.
  public Operation with(List<Atom> newOperands, Site newSite) {
    return newOperands == operands && newSite == site
        ? this
        : new Operation(op, immediate, newOperands, builtin, newSite);
  }

  /** Returns whether nothing is lost by skipping this when its result is unused. */
  public boolean isDroppable() {
    if (builtin != null) {
      return builtin.pure();
    }
    // An array too large for the limit must not go unnoticed because it was unused.
    return op.effect() != Op.Effect.WRITES && op != Op.ALLOCATE_FILLED;
  }

  /** Returns whether this boxes a number. A box has no identity that a script may rely on. */
  public boolean isBox() {
    int tag = Layout.tag(immediate);
    return op == Op.ALLOCATE && (tag == Layout.FLOAT || tag == Layout.INT64 || tag == Layout.INT32);
  }

  public boolean isMutableAllocation() {
    return op == Op.ALLOCATE && (immediate & Layout.MUTABLE) != 0;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(op.name().toLowerCase(Locale.ROOT));
    if (builtin != null) {
      text.append(' ').append(builtin.name());
    } else if (op == Op.ALLOCATE || op == Op.ALLOCATE_FILLED) {
      text.append((immediate & Layout.MUTABLE) != 0 ? " mutable " : " ")
          .append(Layout.tag(immediate));
    } else if (op == Op.FIELD || op == Op.LOAD || op == Op.STORE) {
      text.append(' ').append(immediate);
    }
    return text.append(list(operands)).toString();
  }

  /** Prints atoms between parentheses. */
  public static String list(List<? extends Atom> atoms) {
    StringBuilder text = new StringBuilder("(");
    for (int i = 0; i < atoms.size(); i++) {
      text.append(i == 0 ? "" : ", ").append(atoms.get(i));
    }
    return text.append(')').toString();
  }
}
