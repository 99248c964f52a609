package org.minicaml.compiler.anf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.PredefinedException;
import org.minicaml.runtime.program.Site;
import org.minicaml.runtime.program.Support;

/** Spells out one primitive as operations on words. */
final class Primitives {
  private static final Atom ONE = Atom.word(1);
  private static final Atom TAG_MASK = Atom.word(~1);

  private static final Static DIVISION_BY_ZERO = exception(PredefinedException.DIVISION_BY_ZERO);
  private static final Static OUT_OF_BOUNDS =
      exception(PredefinedException.INVALID_ARGUMENT, Static.string("index out of bounds"));

  private final List<Atom> operands;
  private final Sort sort;
  private final Site site;
  private final Steps out;

  private Primitives(Lambda.Prim term, List<Atom> operands, Steps out) {
    this.operands = operands;
    this.sort = Sort.of(term.result());
    this.site = term.site();
    this.out = out;
  }

  private static Static exception(PredefinedException which, Atom... arguments) {
    Atom[] fields = new Atom[2 + arguments.length];
    fields[0] = Atom.integer(which.number());
    fields[1] = Static.string(which.constructor());
    System.arraycopy(arguments, 0, fields, 2, arguments.length);
    return Static.block(Layout.EXCEPTION, List.of(fields));
  }

  /** Returns the function that a control operator calls; null for any other primitive. */
  static @Nullable Atom callee(Primitive primitive) {
    return switch (primitive) {
      case RESET -> new Atom.Shared("reset", Support.RESET);
      case SHIFT -> new Atom.Shared("shift", Support.SHIFT);
      case ESCAPE -> new Atom.Shared("escape", Support.ESCAPE);
      default -> null;
    };
  }

  static Atom expand(Lambda.Prim term, List<Atom> operands, Steps out) {
    return new Primitives(term, operands, out).expand(term.primitive());
  }

  private Atom expand(Primitive primitive) {
    Atom a = operands.get(0);
    Atom b = operands.get(Math.min(1, operands.size() - 1));
    return switch (primitive) {
      case IDENTITY -> a;
      case OPAQUE -> out.compute(sort, Op.OPAQUE, a);

      case INT_NEG -> integer(Op.SUB, Atom.UNIT, a);
      case INT_ADD -> integer(Op.ADD, a, b);
      case INT_SUB -> integer(Op.SUB, a, b);
      case INT_MUL ->
          b instanceof Atom.Constant ? integer(Op.MUL, a, untag(b)) : integer(Op.MUL, b, untag(a));
      case INT_DIV -> tag(word(Op.DIV, a, divisor(b)));
      case INT_MOD -> integer(Op.REM, a, divisor(b));
      case INT_AND -> integer(Op.AND, a, b);
      case INT_OR -> integer(Op.OR, a, b);
      case INT_XOR -> integer(Op.XOR, a, b);
      case INT_LSL -> integer(Op.SHL, a, untag(b));
      case INT_LSR -> integer(Op.AND, word(Op.SHR, a, untag(b)), TAG_MASK);
      case INT_ASR -> integer(Op.AND, word(Op.SAR, a, untag(b)), TAG_MASK);
      case NOT -> not(a);
      case INT_EQ -> integer(Op.EQ, a, b);
      case INT_NE -> integer(Op.NE, a, b);
      case INT_LT -> integer(Op.LT, a, b);
      case INT_LE -> integer(Op.LE, a, b);
      case INT_GT -> integer(Op.LT, b, a);
      case INT_GE -> integer(Op.LE, b, a);
      case INT_COMPARE -> integer(Op.SUB, integer(Op.LT, b, a), integer(Op.LT, a, b));

      case FLOAT_NEG -> real(Op.FLOAT_NEG, real(a));
      case FLOAT_ABS -> real(Op.FLOAT_ABS, real(a));
      case FLOAT_SQRT -> real(Op.FLOAT_SQRT, real(a));
      case FLOAT_FLOOR -> real(Op.FLOAT_FLOOR, real(a));
      case FLOAT_CEIL -> real(Op.FLOAT_CEIL, real(a));
      case FLOAT_TRUNC -> real(Op.FLOAT_TRUNC, real(a));
      case FLOAT_ADD -> real(Op.FLOAT_ADD, real(a), real(b));
      case FLOAT_SUB -> real(Op.FLOAT_SUB, real(a), real(b));
      case FLOAT_MUL -> real(Op.FLOAT_MUL, real(a), real(b));
      case FLOAT_DIV -> real(Op.FLOAT_DIV, real(a), real(b));
      case FLOAT_EQ -> integer(Op.FLOAT_EQ, real(a), real(b));
      case FLOAT_NE -> not(integer(Op.FLOAT_EQ, real(a), real(b)));
      case FLOAT_LT -> integer(Op.FLOAT_LT, real(a), real(b));
      case FLOAT_LE -> integer(Op.FLOAT_LE, real(a), real(b));
      case FLOAT_GT -> integer(Op.FLOAT_LT, real(b), real(a));
      case FLOAT_GE -> integer(Op.FLOAT_LE, real(b), real(a));
      case FLOAT_OF_INT -> real(Op.FLOAT_OF_WORD, untag(a));
      case INT_OF_FLOAT -> tag(word(Op.WORD_OF_FLOAT, real(a)));

      case INT64_ADD -> int64(word(Op.ADD, raw(a), raw(b)));
      case INT64_SUB -> int64(word(Op.SUB, raw(a), raw(b)));
      case INT64_MUL -> int64(word(Op.MUL, raw(a), raw(b)));
      case INT64_DIV -> int64(word(Op.DIV, raw(a), divisor(raw(b))));
      case INT64_MOD -> int64(word(Op.REM, raw(a), divisor(raw(b))));
      case INT64_AND -> int64(word(Op.AND, raw(a), raw(b)));
      case INT64_OR -> int64(word(Op.OR, raw(a), raw(b)));
      case INT64_XOR -> int64(word(Op.XOR, raw(a), raw(b)));
      case INT64_LSL -> int64(word(Op.SHL, raw(a), untag(b)));
      case INT64_LSR -> int64(word(Op.SHR, raw(a), untag(b)));
      case INT64_ASR -> int64(word(Op.SAR, raw(a), untag(b)));
      case INT64_EQ -> integer(Op.EQ, raw(a), raw(b));
      case INT64_LT -> integer(Op.LT, raw(a), raw(b));
      case INT64_OF_INT -> int64(untag(a));
      case INT64_TO_INT -> tag(raw(a));
      case INT64_OF_FLOAT -> int64(word(Op.WORD_OF_FLOAT, real(a)));
      case INT64_TO_FLOAT -> real(Op.FLOAT_OF_WORD, raw(a));
      case INT64_BITS_OF_FLOAT -> int64(word(Op.COPY, real(a)));
      case INT64_FLOAT_OF_BITS -> real(Op.COPY, raw(a));
      case INT64_OF_INT32 -> int64(raw(a));
      case INT64_TO_INT32 -> out.box(Layout.INT32, lowHalf(raw(a)), site);

      case IS_INT -> integer(Op.DISJOINT, a, ONE);
      case TAG -> integer(Op.TAG, a);
      case LENGTH -> integer(Op.LENGTH, a);
      case OBJECT_FIELD -> out.compute(sort, Op.LOAD_ELEMENT, a, b);
      case ARRAY_GET -> arrayGet(a, inBounds(a, b, 1));
      case ARRAY_SET -> arraySet(a, inBounds(a, b, 1), operands.get(2));
      case ARRAY_MAKE -> arrayMake(a, b);
      case ARRAY_BLIT -> out.perform(located(Op.COPY_FIELDS, 0, operands));

      case BYTES_CREATE -> filled(out, Layout.STRING, a, Atom.UNIT);
      case BYTES_FREEZE -> freeze(a);
      case BYTES_GET -> integer(Op.LOAD_BYTE, a, inBounds(a, b, 1));
      case BYTES_SET ->
          out.perform(Operation.of(Op.STORE_BYTE, a, inBounds(a, b, 1), operands.get(2)));
      case BYTES_GET32 ->
          tag(word(Op.SHR, word(Op.LOAD_BYTES, a, endingAt(inBounds(a, b, 4))), Atom.word(32)));
      case BYTES_GET64 -> int64(word(Op.LOAD_BYTES, a, inBounds(a, b, 8)));
      case BYTES_SET64 ->
          out.perform(Operation.of(Op.STORE_BYTES, a, inBounds(a, b, 8), raw(operands.get(2))));
      case BYTES_BLIT -> out.perform(located(Op.COPY_BYTES, 0, operands));
      case BYTES_EQUAL -> out.compute(Sort.INT, located(Op.BYTES_EQUAL, 0, operands));
      case BYTES_COMPARE -> out.compute(Sort.INT, located(Op.BYTES_COMPARE, 0, operands));

      case FRESH_ID -> freshId();
      case STATE_GET -> out.compute(sort, Op.LOAD_CELL, libraryCell(a));
      case STATE_SET -> out.perform(Operation.of(Op.STORE_CELL, libraryCell(a), b));
      case RESET_TOKEN -> out.compute(Sort.ANY, Op.LOAD_CELL, Atom.integer(Cell.RESET_TOKEN));
      case FAIL -> fail(a);
      case RESET, SHIFT, ESCAPE -> throw new IllegalArgumentException(primitive + " is a call");
    };
  }

  private Atom integer(Op op, Atom... atoms) {
    return out.compute(Sort.INT, op, atoms);
  }

  private Atom word(Op op, Atom... atoms) {
    return out.compute(Sort.WORD, op, atoms);
  }

  private Atom tag(Atom word) {
    return integer(Op.SHL, word, ONE);
  }

  private Atom untag(Atom integer) {
    return word(Op.SAR, integer, ONE);
  }

  private Atom not(Atom truth) {
    return integer(Op.EQ, truth, Atom.UNIT);
  }

  private Atom real(Atom box) {
    return out.unbox(Sort.FLOAT, box);
  }

  private Atom real(Op op, Atom... atoms) {
    return out.box(Layout.FLOAT, out.compute(Sort.FLOAT, op, atoms), site);
  }

  private Atom raw(Atom box) {
    return out.unbox(Sort.WORD, box);
  }

  private Atom int64(Atom word) {
    return out.box(Layout.INT64, word, site);
  }

  private Atom lowHalf(Atom word) {
    return word(Op.SAR, word(Op.SHL, word, Atom.word(32)), Atom.word(32));
  }

  /** Four bytes are the high half of the word that ends with them, which stays in the object. */
  private Atom endingAt(Atom index) {
    return integer(Op.ADD, index, Atom.integer(-4));
  }

  private Operation located(Op op, long immediate, List<Atom> atoms) {
    return new Operation(op, immediate, atoms, null, site);
  }

  private void require(Atom condition, Static exception) {
    out.add(new Anf.Guard(not(condition), out.inner().raising(exception, site)));
  }

  private Atom divisor(Atom atom) {
    require(atom, DIVISION_BY_ZERO);
    return atom;
  }

  private Atom inBounds(Atom object, Atom index, int width) {
    Atom length = integer(Op.LENGTH, object);
    require(integer(Op.BELOW, index, length), OUT_OF_BOUNDS);
    if (width > 1) {
      require(
          integer(Op.LT, integer(Op.ADD, index, Atom.integer(width - 1)), length), OUT_OF_BOUNDS);
    }
    return index;
  }

  private static Atom hasTag(Steps steps, Atom object, int tag) {
    return steps.compute(
        Sort.INT, Op.EQ, steps.compute(Sort.INT, Op.TAG, object), Atom.integer(tag));
  }

  private Atom flatElement(Steps steps, Atom array, Atom index) {
    return steps.box(Layout.FLOAT, steps.compute(Sort.FLOAT, Op.LOAD_ELEMENT, array, index), site);
  }

  private Atom arrayGet(Atom array, Atom index) {
    if (sort == Sort.BOXED_FLOAT) {
      return flatElement(out, array, index);
    }
    if (sort != Sort.ANY) {
      return out.compute(sort, Op.LOAD_ELEMENT, array, index);
    }
    Steps choice = out.inner();
    Steps plain = out.inner();
    Atom isPlain =
        choice.compute(Sort.INT, Op.EQ, hasTag(choice, array, Layout.FLOAT_ARRAY), Atom.UNIT);
    choice.add(
        new Anf.Guard(
            isPlain, plain.returning(plain.compute(sort, Op.LOAD_ELEMENT, array, index))));
    return out.bind(sort, choice.returning(flatElement(choice, array, index)));
  }

  private Atom storeElement(Steps steps, Atom array, Atom index, Atom value) {
    return steps.perform(located(Op.STORE_ELEMENT, 0, List.of(array, index, value)));
  }

  private Atom arraySet(Atom array, Atom index, Atom value) {
    if (sort != Sort.ANY) {
      return storeElement(out, array, index, sort == Sort.BOXED_FLOAT ? real(value) : value);
    }
    // The value is tested first: its sort is often known after inlining, and the array's is not.
    Steps choice = out.inner();
    Steps integer = out.inner();
    Steps flat = out.inner();
    Atom isInteger = choice.compute(Sort.INT, Op.DISJOINT, value, ONE);
    Atom asInteger = integer.compute(Sort.INT, Op.COPY, value);
    choice.add(
        new Anf.Guard(
            isInteger, integer.returning(storeElement(integer, array, index, asInteger))));
    Anf storeFlat = flat.returning(storeElement(flat, array, index, flat.unbox(Sort.FLOAT, value)));
    choice.add(new Anf.Guard(hasTag(choice, array, Layout.FLOAT_ARRAY), storeFlat));
    return out.bind(Sort.INT, choice.returning(storeElement(choice, array, index, value)));
  }

  private Atom filled(Steps steps, int tag, Atom length, Atom word) {
    long header = Layout.header(tag, 0, true);
    return steps.compute(
        Sort.NOT_FLOAT, located(Op.ALLOCATE_FILLED, header, List.of(length, word)));
  }

  private Atom arrayMake(Atom length, Atom value) {
    Steps choice = out.inner();
    Steps reference = out.inner();
    Steps number = out.inner();
    Steps flat = out.inner();
    Anf flatArray =
        flat.returning(filled(flat, Layout.FLOAT_ARRAY, length, flat.unbox(Sort.FLOAT, value)));
    number.add(new Anf.Guard(length, flatArray));
    Anf empty = number.returning(Static.block(0, List.of()));
    reference.add(new Anf.Guard(hasTag(reference, value, Layout.FLOAT), empty));
    Atom isReference =
        choice.compute(
            Sort.INT, Op.EQ, choice.compute(Sort.INT, Op.DISJOINT, value, ONE), Atom.UNIT);
    choice.add(
        new Anf.Guard(isReference, reference.returning(filled(reference, 0, length, value))));
    return out.bind(Sort.NOT_FLOAT, choice.returning(filled(choice, 0, length, value)));
  }

  private Atom freeze(Atom bytes) {
    out.perform(Operation.of(Op.FREEZE, bytes));
    return bytes;
  }

  private Atom freshId() {
    Atom cell = Atom.integer(Cell.LAST_ID);
    Atom id = integer(Op.ADD, integer(Op.LOAD_CELL, cell), Atom.integer(1));
    out.perform(Operation.of(Op.STORE_CELL, cell, id));
    return id;
  }

  private Atom libraryCell(Atom number) {
    return integer(Op.AND, number, Atom.integer(Cell.LIBRARY - 1));
  }

  /**
   * The raise is never reached; it tells later passes that this path is cold and does not return.
   */
  private Atom fail(Atom message) {
    Steps failure = out.inner();
    failure.perform(located(Op.FAIL, 0, List.of(message)));
    return out.bind(sort, failure.end(new Anf.Raise(Atom.UNIT)));
  }
}
