package org.minicaml.compiler.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.syntax.LongName;

/**
 * Chains of infix operators, by Dijkstra's shunting yard: the stacks are on the heap, so the length
 * of a chain costs the parser no depth.
 */
final class Operators extends Rules {
  /** How tightly an operator binds, from the loosest. */
  private enum Level {
    NONE(false),
    ASSIGNMENT(false),
    TUPLE(false),
    DISJUNCTION(false),
    CONJUNCTION(false),
    COMPARISON(true),
    CONCATENATION(false),
    ATTRIBUTE(false),
    CONS(false),
    ADDITION(true),
    MULTIPLICATION(true),
    POWER(false);

    final boolean leftAssociative;

    Level(boolean leftAssociative) {
      this.leftAssociative = leftAssociative;
    }

    /** Returns whether an operator of this level takes an operand that it shares with the next. */
    boolean precedes(Level next) {
      return this == next ? leftAssociative : compareTo(next) > 0;
    }
  }

  /** A left operand and its operator, which wait for the right operand. */
  private record Pending(Expression left, LongName operator, Level level, int leftDepth) {}

  Operators(Grammar grammar) {
    super(grammar);
  }

  static boolean isInfix(Token token) {
    return token != Token.ATTRIBUTE && levelOf(token) != Level.NONE;
  }

  private static Level levelOf(Token token) {
    return switch (token) {
      case COLON_EQUAL -> Level.ASSIGNMENT;
      case COMMA -> Level.TUPLE;
      case DISJUNCTION -> Level.DISJUNCTION;
      case CONJUNCTION -> Level.CONJUNCTION;
      case COMPARISON, EQUAL -> Level.COMPARISON;
      case CONCATENATION -> Level.CONCATENATION;
      case ATTRIBUTE -> Level.ATTRIBUTE;
      case COLON_COLON -> Level.CONS;
      case ADDITION -> Level.ADDITION;
      case MULTIPLICATION, STAR -> Level.MULTIPLICATION;
      case POWER -> Level.POWER;
      default -> Level.NONE;
    };
  }

  /** Reads the operators and operands, if any, that follow a first operand. */
  Expression chain(Expression first) {
    if (levelOf(tokens.peek()) == Level.NONE) {
      return first;
    }
    Deque<Pending> pending = new ArrayDeque<>();
    Expression right = first;
    while (true) {
      Level next = levelOf(tokens.peek());
      while (!pending.isEmpty() && pending.getLast().level().precedes(next)) {
        right = reduce(pending, right);
      }
      if (next == Level.NONE) {
        return right;
      }
      if (next == Level.ATTRIBUTE) {
        skipAttributes();
      } else {
        pending.addLast(new Pending(right, operator(), next, nesting.setAside()));
        right = grammar.expressions.operand();
      }
    }
  }

  /** Reads an operator that the caller has seen. */
  LongName operator() {
    Span span = tokens.span();
    return LongName.of(tokens.take(), span);
  }

  private Expression reduce(Deque<Pending> pending, Expression right) {
    Level level = pending.getLast().level();
    if (level != Level.TUPLE && level != Level.CONS) {
      Pending last = pending.removeLast();
      nesting.takeBack(last.leftDepth());
      nesting.wrap(1);
      return call(last.operator(), last.left().span().to(right.span()), last.left(), right);
    }
    List<Expression> elements = new ArrayList<>();
    while (!pending.isEmpty() && pending.getLast().level() == level) {
      Pending last = pending.removeLast();
      nesting.takeBack(last.leftDepth());
      elements.add(last.left());
    }
    Collections.reverse(elements);
    Span span = elements.get(0).span().to(right.span());
    nesting.wrap(1);
    if (level == Level.CONS) {
      return new Expression.ListOf(elements, right, span);
    }
    elements.add(right);
    return new Expression.Tuple(elements, span);
  }

  /** Returns the call that an operator stands for. */
  static Expression.Apply call(LongName operator, Span span, Expression... operands) {
    List<Expression.Argument> arguments = new ArrayList<>(operands.length);
    for (Expression operand : operands) {
      arguments.add(new Expression.Argument(Label.NONE, operand));
    }
    Expression function = new Expression.Variable(operator, operator.span());
    return new Expression.Apply(function, arguments, true, span);
  }
}
