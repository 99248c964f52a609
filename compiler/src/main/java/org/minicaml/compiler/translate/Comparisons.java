package org.minicaml.compiler.translate;

import static org.minicaml.compiler.lambda.ValueKind.INT;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.runtime.program.Site;

/** Compiles the polymorphic comparisons, inline where the type of the operands is simple. */
final class Comparisons {
  private static final String STRUCTURAL = "Structural";

  /** A comparison that gives a bool. */
  enum Relation {
    EQUAL(Primitive.INT_EQ, Primitive.FLOAT_EQ, "equal"),
    LESS(Primitive.INT_LT, Primitive.FLOAT_LT, "less"),
    LESS_EQUAL(Primitive.INT_LE, Primitive.FLOAT_LE, "less_equal"),
    GREATER(Primitive.INT_GT, Primitive.FLOAT_GT, "greater"),
    GREATER_EQUAL(Primitive.INT_GE, Primitive.FLOAT_GE, "greater_equal");

    private final Primitive onInts;
    private final Primitive onFloats;
    private final String onAnything;

    Relation(Primitive onInts, Primitive onFloats, String onAnything) {
      this.onInts = onInts;
      this.onFloats = onFloats;
      this.onAnything = onAnything;
    }
  }

  private final Links links;
  private final Shape shape;
  private final Site site;

  Comparisons(Links links, Shape shape, Site site) {
    this.links = links;
    this.shape = shape;
    this.site = site;
  }

  Lambda test(Relation relation, Lambda left, Lambda right) {
    if (relation == Relation.EQUAL && isIdentityEnough(left, right)) {
      return primitive(Primitive.INT_EQ, left, right);
    }
    return switch (shape) {
      case INT -> primitive(relation.onInts, left, right);
      case FLOAT -> primitive(relation.onFloats, left, right);
      case BYTES ->
          relation == Relation.EQUAL
              ? primitive(Primitive.BYTES_EQUAL, left, right)
              : primitive(relation.onInts, compare(left, right), new Lambda.Int(0));
      case INT32 -> primitive(relation.onInts, asInt(left), asInt(right));
      case INT64 -> testInt64(relation, left, right);
      case OTHER, UNKNOWN -> links.call(STRUCTURAL, relation.onAnything, INT, site, left, right);
    };
  }

  Lambda differ(Lambda left, Lambda right) {
    if (isIdentityEnough(left, right)) {
      return primitive(Primitive.INT_NE, left, right);
    }
    return shape == Shape.FLOAT
        ? primitive(Primitive.FLOAT_NE, left, right)
        : primitive(Primitive.NOT, test(Relation.EQUAL, left, right));
  }

  Lambda compare(Lambda left, Lambda right) {
    return switch (shape) {
      case INT -> primitive(Primitive.INT_COMPARE, left, right);
      case FLOAT -> links.call(STRUCTURAL, "compare_floats", INT, site, left, right);
      case BYTES -> primitive(Primitive.BYTES_COMPARE, left, right);
      case INT32 -> primitive(Primitive.INT_COMPARE, asInt(left), asInt(right));
      case INT64 -> compareInt64(left, right);
      case OTHER, UNKNOWN -> links.call(STRUCTURAL, "compare", INT, site, left, right);
    };
  }

  /** Returns the left operand if the relation holds, else the right. */
  Lambda select(Relation relation, Lambda left, Lambda right) {
    List<Definition> names = new ArrayList<>();
    List<Lambda> both = Terms.nameAll(List.of(left, right), names);
    return Terms.let(
        names, new Lambda.If(test(relation, both.get(0), both.get(1)), both.get(0), both.get(1)));
  }

  /** A constant constructor is equal only to itself, whatever the other values of its type are. */
  private boolean isIdentityEnough(Lambda left, Lambda right) {
    return shape == Shape.INT || left instanceof Lambda.Int || right instanceof Lambda.Int;
  }

  private Lambda testInt64(Relation relation, Lambda left, Lambda right) {
    List<Definition> names = new ArrayList<>();
    List<Lambda> both = Terms.nameAll(List.of(left, right), names);
    Lambda first = both.get(0);
    Lambda second = both.get(1);
    return Terms.let(
        names,
        switch (relation) {
          case EQUAL -> primitive(Primitive.INT64_EQ, first, second);
          case LESS -> primitive(Primitive.INT64_LT, first, second);
          case GREATER -> primitive(Primitive.INT64_LT, second, first);
          case LESS_EQUAL -> primitive(Primitive.NOT, primitive(Primitive.INT64_LT, second, first));
          case GREATER_EQUAL ->
              primitive(Primitive.NOT, primitive(Primitive.INT64_LT, first, second));
        });
  }

  private Lambda compareInt64(Lambda left, Lambda right) {
    List<Definition> names = new ArrayList<>();
    List<Lambda> both = Terms.nameAll(List.of(left, right), names);
    Lambda greater = primitive(Primitive.INT64_LT, both.get(1), both.get(0));
    Lambda less = primitive(Primitive.INT64_LT, both.get(0), both.get(1));
    return Terms.let(names, primitive(Primitive.INT_SUB, greater, less));
  }

  private Lambda asInt(Lambda int32) {
    Lambda wide =
        new Lambda.Prim(Primitive.INT64_OF_INT32, List.of(int32), ValueKind.NOT_FLOAT, site);
    return primitive(Primitive.INT64_TO_INT, wide);
  }

  private Lambda primitive(Primitive primitive, Lambda... operands) {
    return new Lambda.Prim(primitive, List.of(operands), INT, site);
  }
}
