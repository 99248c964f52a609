package org.minicaml.compiler.passes;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Atom.Constant;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Static;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.runtime.program.Arithmetic;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;

/** Evaluates operations, in whole or in part, from how their operands were defined. */
final class Folding {
  private static final Atom TRUE = Atom.word(Layout.TRUE);
  private static final Atom FALSE = Atom.word(Layout.FALSE);

  private final VarMap<Operation> definitions = new VarMap<>();

  void define(Var variable, Operation operation) {
    definitions.put(variable, operation);
  }

  @Nullable Operation definition(Atom atom) {
    return definitions.get(atom);
  }

  private @Nullable Operation definedBy(Op op, Atom atom) {
    Operation definition = definition(atom);
    return definition != null && definition.op() == op ? definition : null;
  }

  /** Returns a definition of the form {@code op(x, constant)}. */
  private @Nullable Operation withConstant(Op op, Atom atom) {
    Operation definition = definedBy(op, atom);
    return definition != null && definition.operand(1) instanceof Constant ? definition : null;
  }

  private static long constantOf(Operation operation) {
    return ((Constant) operation.operand(1)).bits();
  }

  /**
   * Returns whether an atom can stand for a variable of a sort. Inlining can confuse types on a
   * path that is never taken, such as the float case of a generic array access.
   */
  static boolean fits(Atom atom, Sort sort) {
    return switch (sort) {
      case FLOAT -> atom.sort() == Sort.FLOAT;
      case WORD -> atom.sort() != Sort.FLOAT;
      case ANY, NOT_FLOAT, BOXED_FLOAT, INT -> atom.sort().isValue();
    };
  }

  /**
   * Returns a cheaper or more regular operation with the same result. Constants go to the right.
   */
  Operation normalise(Operation operation) {
    if (!operation.op().isArithmetic() || operation.operands().size() != 2) {
      return operation;
    }
    Op op = operation.op();
    Atom a = operation.operand(0);
    Atom b = operation.operand(1);
    if (a instanceof Constant && !(b instanceof Constant) && commutes(op)) {
      return normalise(Operation.of(op, b, a));
    }
    Operation better =
        b instanceof Constant constant && !(a instanceof Constant)
            ? normalise(op, a, constant.bits())
            : null;
    return better == null ? operation : normalise(better);
  }

  private static boolean commutes(Op op) {
    return switch (op) {
      case ADD, MUL, AND, OR, XOR, EQ, NE -> true;
      default -> false;
    };
  }

  private @Nullable Operation normalise(Op op, Atom a, long n) {
    return switch (op) {
      case SUB -> Operation.of(Op.ADD, a, Atom.word(-n));
      case ADD -> {
        Operation sum = withConstant(Op.ADD, a);
        yield sum == null
            ? null
            : Operation.of(Op.ADD, sum.operand(0), Atom.word(n + constantOf(sum)));
      }
      case MUL -> multiply(a, n);
      case EQ, NE -> n == 0 ? compareWithZero(op, a) : null;
      case FLOAT_DIV -> {
        // The reciprocal of a power of two is exact.
        double divisor = Double.longBitsToDouble(n);
        boolean exact = n << 12 == 0 && Math.abs(Math.getExponent(divisor)) < 1000;
        yield exact ? Operation.of(Op.FLOAT_MUL, a, Atom.real(1 / divisor)) : null;
      }
      default -> null;
    };
  }

  private static @Nullable Operation multiply(Atom a, long n) {
    return n > 0 && Long.bitCount(n) == 1
        ? Operation.of(Op.SHL, a, Atom.word(Long.numberOfTrailingZeros(n)))
        : null;
  }

  private @Nullable Operation compareWithZero(Op op, Atom a) {
    Operation inner = definition(a);
    if (inner == null) {
      return null;
    }
    if (op == Op.NE) {
      return inner.op().isTest() ? inner : null;
    }
    return switch (inner.op()) {
      case EQ -> Operation.of(Op.NE, inner.operand(0), inner.operand(1));
      case NE -> Operation.of(Op.EQ, inner.operand(0), inner.operand(1));
      case LT -> Operation.of(Op.LE, inner.operand(1), inner.operand(0));
      case LE -> Operation.of(Op.LT, inner.operand(1), inner.operand(0));
      case AND -> Operation.of(Op.DISJOINT, inner.operand(0), inner.operand(1));
      case REM ->
          inner.operand(1) instanceof Constant n && n.bits() > 0 && Long.bitCount(n.bits()) == 1
              ? Operation.of(Op.DISJOINT, inner.operand(0), Atom.word(n.bits() - 1))
              : null;
      default -> null;
    };
  }

  /** Returns the result of a normalised operation, if that is an atom that exists already. */
  @Nullable Atom evaluate(Operation operation, Sort sort) {
    Atom result =
        operation.op().isArithmetic() ? arithmetic(operation, sort) : onObjects(operation);
    return result != null && fits(result, sort) ? result : null;
  }

  private @Nullable Atom arithmetic(Operation operation, Sort sort) {
    Op op = operation.op();
    Atom a = operation.operand(0);
    Atom b = operation.operand(operation.operands().size() - 1);
    if (a instanceof Constant left && b instanceof Constant right) {
      long bits = Arithmetic.apply(op, left.bits(), right.bits());
      return sort == Sort.FLOAT ? new Constant(bits, Sort.FLOAT) : Atom.word(bits);
    }
    if (op == Op.COPY) {
      return a.sort() == sort ? a : null;
    }
    if (b instanceof Constant n) {
      return withConstant(op, a, n.bits());
    }
    if (a.equals(b) && (op == Op.EQ || op == Op.LE || op == Op.NE || op == Op.LT)) {
      return op == Op.EQ || op == Op.LE ? TRUE : FALSE;
    }
    return null;
  }

  private @Nullable Atom withConstant(Op op, Atom a, long n) {
    return switch (op) {
      case ADD, OR, XOR, SHR, SAR -> n == 0 ? a : null;
      case SHL -> n == 0 ? a : n == 1 ? retagged(a) : null;
      case MUL -> n == 0 ? FALSE : null;
      case AND -> n == -1 ? a : n == 0 ? FALSE : null;
      case EQ -> isObject(a) ? FALSE : null;
      case NE -> isObject(a) ? TRUE : null;
      case DISJOINT -> n != 1 ? null : isObject(a) ? FALSE : a.sort() == Sort.INT ? TRUE : null;
      default -> null;
    };
  }

  private @Nullable Atom retagged(Atom word) {
    Operation untag = withConstant(Op.SAR, word);
    return untag != null && constantOf(untag) == 1 && untag.operand(0).sort() == Sort.INT
        ? untag.operand(0)
        : null;
  }

  private boolean isObject(Atom atom) {
    return atom.sort() == Sort.BOXED_FLOAT
        || header(atom) != null
        || definedBy(Op.ALLOCATE_FILLED, atom) != null;
  }

  private @Nullable Long header(Atom atom) {
    if (atom instanceof Static object) {
      return object.header();
    }
    Operation allocation = definedBy(Op.ALLOCATE, atom);
    return allocation == null ? null : allocation.immediate();
  }

  private @Nullable Atom onObjects(Operation operation) {
    return switch (operation.op()) {
      case TAG -> tag(operation.operand(0));
      case LENGTH -> length(operation.operand(0));
      case FIELD, LOAD -> field(operation.operand(0), operation.immediate());
      case LOAD_BYTE -> character(operation.operand(0), operation.operand(1));
      case ALLOCATE -> allocation(operation);
      default -> null;
    };
  }

  private @Nullable Atom tag(Atom object) {
    Long header = header(object);
    Operation filled = definedBy(Op.ALLOCATE_FILLED, object);
    if (header != null) {
      return Atom.integer(Layout.tag(header));
    }
    if (filled != null) {
      return Atom.integer(Layout.tag(filled.immediate()));
    }
    return object.sort() == Sort.BOXED_FLOAT ? Atom.integer(Layout.FLOAT) : null;
  }

  private @Nullable Atom length(Atom object) {
    Long header = header(object);
    Operation filled = definedBy(Op.ALLOCATE_FILLED, object);
    if (filled != null) {
      return filled.operand(0) instanceof Constant length ? length : null;
    }
    return header == null ? null : Atom.integer(Layout.length(header));
  }

  /** A mutable object's immutable fields are left alone: {@code let rec} fills them in later. */
  private @Nullable Atom field(Atom object, long index) {
    if (object instanceof Static known) {
      return index < known.fields().size() ? known.fields().get((int) index) : null;
    }
    Operation allocation = definedBy(Op.ALLOCATE, object);
    boolean fixed =
        allocation != null
            && !allocation.isMutableAllocation()
            && index < allocation.operands().size();
    return allocation != null && fixed ? allocation.operand((int) index) : null;
  }

  private static @Nullable Atom character(Atom string, Atom index) {
    if (string instanceof Static known
        && known.tag() == Layout.STRING
        && index instanceof Constant at) {
      long n = Layout.toInt(at.bits());
      return n >= 0 && n < Layout.length(known.header())
          ? Atom.integer(known.byteAt((int) n))
          : null;
    }
    return null;
  }

  private @Nullable Atom allocation(Operation operation) {
    if (operation.isMutableAllocation()) {
      return null;
    }
    if (Layout.tag(operation.immediate()) == Layout.FLOAT) {
      Operation unbox = definedBy(Op.FIELD, operation.operand(0));
      if (unbox != null && unbox.operand(0).sort() == Sort.BOXED_FLOAT) {
        return unbox.operand(0);
      }
    }
    for (Atom field : operation.operands()) {
      if (field instanceof Var) {
        return null;
      }
    }
    return new Static(operation.immediate(), operation.operands());
  }
}
