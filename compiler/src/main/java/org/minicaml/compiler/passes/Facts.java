package org.minicaml.compiler.passes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.runtime.program.Op;

/**
 * The results that are known on a path through a function, the latest first. The list is immutable,
 * so paths share what they knew before they parted, and that is what holds where they meet.
 */
final class Facts {
  static final Facts NONE = new Facts(Kind.CALL, null, null, null);

  /**
   * Older facts are not looked for: that bounds the search, and how long a result is kept alive.
   */
  private static final int REACH = 48;

  /** Paths that parted longer ago are taken to share nothing, so that a long chain stays linear. */
  private static final int MEET_STEPS = 4 * REACH;

  /** Each kind after the first hides more of what came before. */
  private enum Kind {
    RESULT,
    /** Hides loads of one field, and of any element. */
    FIELD_WRITE,
    /** Hides every load. */
    WRITE,
    /** Hides everything: to compute again is cheaper than to save across a call. */
    CALL
  }

  private final Kind kind;
  private final @Nullable Operation operation;
  private final @Nullable Atom result;
  private final @Nullable Facts earlier;
  private final int length;

  private Facts(
      Kind kind, @Nullable Operation operation, @Nullable Atom result, @Nullable Facts earlier) {
    this.kind = kind;
    this.operation = operation;
    this.result = result;
    this.earlier = earlier;
    this.length = earlier == null ? 0 : earlier.length + 1;
  }

  Facts with(Operation known, Atom value) {
    return new Facts(Kind.RESULT, known, value, this);
  }

  Facts afterStore(Operation store) {
    return new Facts(store.op() == Op.STORE ? Kind.FIELD_WRITE : Kind.WRITE, store, null, this);
  }

  Facts afterAnyWrite() {
    return new Facts(Kind.WRITE, null, null, this);
  }

  Facts afterCall() {
    return new Facts(Kind.CALL, null, null, this);
  }

  @Nullable Atom find(Operation wanted) {
    Facts fact = this;
    for (int i = 0; i < REACH && fact != null && !fact.hides(wanted); i++) {
      if (fact.kind == Kind.RESULT && fact.operation != null && same(fact.operation, wanted)) {
        return fact.result;
      }
      fact = fact.earlier;
    }
    return null;
  }

  private boolean hides(Operation wanted) {
    boolean reads = wanted.op().effect() == Op.Effect.READS;
    return switch (kind) {
      case RESULT -> false;
      case FIELD_WRITE ->
          reads
              && (wanted.op() != Op.LOAD
                  || operation == null
                  || operation.immediate() == wanted.immediate());
      case WRITE -> reads;
      case CALL -> true;
    };
  }

  private static boolean same(Operation a, Operation b) {
    if (a.op() != b.op() || a.immediate() != b.immediate()) {
      return false;
    }
    List<Atom> operands = a.operands();
    for (int i = 0; i < operands.size(); i++) {
      if (!operands.get(i).equals(b.operand(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns what holds whichever of two paths was taken. */
  Facts meet(Facts other) {
    if (Math.abs(length - other.length) > MEET_STEPS) {
      return NONE;
    }
    Facts a = this;
    Facts b = other;
    Kind worst = Kind.RESULT;
    for (int steps = 0; a != b; steps++) {
      if (steps == MEET_STEPS) {
        return NONE;
      }
      Facts longer = a.length >= b.length ? a : b;
      b = a.length >= b.length ? b : a;
      worst = longer.kind.compareTo(worst) > 0 ? longer.kind : worst;
      a = longer.earlier == null ? NONE : longer.earlier;
    }
    if (worst == Kind.RESULT) {
      return a;
    }
    return worst == Kind.CALL ? a.afterCall() : a.afterAnyWrite();
  }
}
