package org.minicaml.compiler.parser;

import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Pattern;

/**
 * Copies a node with a wider span. Parentheses leave no node, but they are part of the position
 * that {@code Match_failure} and {@code Assert_failure} report.
 */
final class Respan {
  private Respan() {}

  static Expression expression(Expression expression, Span span) {
    return switch (expression.kind()) {
      case VARIABLE -> new Expression.Variable(((Expression.Variable) expression).name(), span);
      case LITERAL -> new Expression.Literal(((Expression.Literal) expression).value(), span);
      case LET -> {
        var old = (Expression.Let) expression;
        yield new Expression.Let(old.steps(), old.body(), span);
      }
      case FUN -> {
        var old = (Expression.Fun) expression;
        yield new Expression.Fun(old.parameters(), old.body(), span);
      }
      case FUNCTION -> new Expression.Function(((Expression.Function) expression).cases(), span);
      case APPLY -> {
        var old = (Expression.Apply) expression;
        yield new Expression.Apply(old.function(), old.arguments(), old.operator(), span);
      }
      case MATCH -> {
        var old = (Expression.Match) expression;
        yield new Expression.Match(old.scrutinee(), old.cases(), span);
      }
      case TRY -> {
        var old = (Expression.Try) expression;
        yield new Expression.Try(old.body(), old.cases(), span);
      }
      case TUPLE -> new Expression.Tuple(((Expression.Tuple) expression).elements(), span);
      case CONSTRUCT -> {
        var old = (Expression.Construct) expression;
        yield new Expression.Construct(old.constructor(), old.argument(), span);
      }
      case VARIANT -> {
        var old = (Expression.Variant) expression;
        yield new Expression.Variant(old.tag(), old.argument(), span);
      }
      case LIST_OF -> {
        var old = (Expression.ListOf) expression;
        yield new Expression.ListOf(old.elements(), old.tail(), span);
      }
      case ARRAY_OF -> new Expression.ArrayOf(((Expression.ArrayOf) expression).elements(), span);
      case RECORD_OF -> {
        var old = (Expression.RecordOf) expression;
        yield new Expression.RecordOf(old.base(), old.fields(), span);
      }
      case GET_FIELD -> {
        var old = (Expression.GetField) expression;
        yield new Expression.GetField(old.record(), old.field(), span);
      }
      case SET_FIELD -> {
        var old = (Expression.SetField) expression;
        yield new Expression.SetField(old.record(), old.field(), old.value(), span);
      }
      case IF -> {
        var old = (Expression.If) expression;
        yield new Expression.If(old.branches(), old.otherwise(), span);
      }
      case WHILE -> {
        var old = (Expression.While) expression;
        yield new Expression.While(old.test(), old.body(), span);
      }
      case FOR -> {
        var old = (Expression.For) expression;
        yield new Expression.For(
            old.counter(), old.first(), old.last(), old.upward(), old.body(), span);
      }
      case CONSTRAINT -> {
        var old = (Expression.Constraint) expression;
        yield new Expression.Constraint(old.expression(), old.type(), span);
      }
      case COERCE -> {
        var old = (Expression.Coerce) expression;
        yield new Expression.Coerce(old.expression(), old.from(), old.to(), span);
      }
      case ASSERT -> new Expression.Assert(((Expression.Assert) expression).test(), span);
      case LAZY -> new Expression.Lazy(((Expression.Lazy) expression).body(), span);
      case LET_OPERATOR -> {
        var old = (Expression.LetOperator) expression;
        yield new Expression.LetOperator(old.bindings(), old.body(), span);
      }
      case UNREACHABLE -> new Expression.Unreachable(span);
    };
  }

  static Pattern pattern(Pattern pattern, Span span) {
    return switch (pattern.kind()) {
      case ANY -> new Pattern.Any(span);
      case VARIABLE -> new Pattern.Variable(((Pattern.Variable) pattern).name(), span);
      case ALIAS -> {
        var old = (Pattern.Alias) pattern;
        yield new Pattern.Alias(old.pattern(), old.name(), span);
      }
      case LITERAL -> new Pattern.Literal(((Pattern.Literal) pattern).value(), span);
      case RANGE -> {
        var old = (Pattern.Range) pattern;
        yield new Pattern.Range(old.first(), old.last(), span);
      }
      case TUPLE -> new Pattern.Tuple(((Pattern.Tuple) pattern).elements(), span);
      case CONSTRUCT -> {
        var old = (Pattern.Construct) pattern;
        yield new Pattern.Construct(old.constructor(), old.argument(), span);
      }
      case VARIANT -> {
        var old = (Pattern.Variant) pattern;
        yield new Pattern.Variant(old.tag(), old.argument(), span);
      }
      case VARIANTS_OF -> new Pattern.VariantsOf(((Pattern.VariantsOf) pattern).type(), span);
      case LIST_OF -> {
        var old = (Pattern.ListOf) pattern;
        yield new Pattern.ListOf(old.elements(), old.tail(), span);
      }
      case ARRAY_OF -> new Pattern.ArrayOf(((Pattern.ArrayOf) pattern).elements(), span);
      case RECORD_OF -> {
        var old = (Pattern.RecordOf) pattern;
        yield new Pattern.RecordOf(old.fields(), old.open(), span);
      }
      case OR -> new Pattern.Or(((Pattern.Or) pattern).alternatives(), span);
      case CONSTRAINT -> {
        var old = (Pattern.Constraint) pattern;
        yield new Pattern.Constraint(old.pattern(), old.type(), span);
      }
      case LAZY -> new Pattern.Lazy(((Pattern.Lazy) pattern).pattern(), span);
      case RAISED -> new Pattern.Raised(((Pattern.Raised) pattern).pattern(), span);
      case OPEN -> {
        var old = (Pattern.Open) pattern;
        yield new Pattern.Open(old.module(), old.pattern(), span);
      }
    };
  }
}
