package org.minicaml.compiler.match;

import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.runtime.program.Site;

/** The way from a value to one of the values that a pattern sees inside it. */
public sealed interface Part {
  /** Returns the place of this part among the arguments of its head, as they are written. */
  int position();

  ValueKind kind();

  Lambda read(Lambda whole);

  /** Returns whether reading has no effect and always gives the same value. */
  boolean isConstant();

  /** A field of a tuple, record, constructor or exception. */
  record Field(int position, int index, boolean mutable, boolean flat, ValueKind kind)
      implements Part {
    @Override
    public Lambda read(Lambda whole) {
      return new Lambda.Field(whole, index, mutable, flat, kind);
    }

    @Override
    public boolean isConstant() {
      return !mutable;
    }
  }

  /** An element of an array. */
  record Element(int position, ValueKind kind, Site site) implements Part {
    @Override
    public Lambda read(Lambda whole) {
      return new Lambda.Prim(
          Primitive.ARRAY_GET, List.of(whole, new Lambda.Int(position)), kind, site);
    }

    @Override
    public boolean isConstant() {
      return false;
    }
  }

  /** An inline record, which is its constructor's own block. */
  record Whole() implements Part {
    @Override
    public int position() {
      return 0;
    }

    @Override
    public ValueKind kind() {
      return ValueKind.NOT_FLOAT;
    }

    @Override
    public Lambda read(Lambda whole) {
      return whole;
    }

    @Override
    public boolean isConstant() {
      return true;
    }
  }

  /** The result of a lazy value, given by the function {@code force}. */
  record Forced(Lambda.Var force, ValueKind kind, Site site) implements Part {
    @Override
    public int position() {
      return 0;
    }

    @Override
    public Lambda read(Lambda whole) {
      return new Lambda.Apply(force, List.of(whole), kind, site);
    }

    @Override
    public boolean isConstant() {
      return false;
    }
  }
}
