package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.syntax.Constant;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.Parameter;
import org.minicaml.compiler.syntax.Pattern;
import org.minicaml.compiler.syntax.Step;
import org.minicaml.compiler.syntax.TypeExpression;

/** Sequences, and the expressions that start with a keyword or a sign. */
final class Expressions extends Rules {
  Expressions(Grammar grammar) {
    super(grammar);
  }

  boolean atExpression() {
    return switch (tokens.peek()) {
      case LET, LET_OPERATOR, IF, MATCH, TRY, FUN, FUNCTION, WHILE, FOR, ASSERT, LAZY -> true;
      default -> atSign() || Operands.startsSimple(tokens.peek());
    };
  }

  private boolean atSign() {
    String operator = tokens.value();
    return tokens.at(Token.ADDITION)
        && (operator.length() == 1 || (operator.length() == 2 && operator.endsWith(".")));
  }

  /** Reads an expression that takes in any {@code ;} after it. */
  Expression sequence() {
    return sequence(new ArrayList<>());
  }

  /** Reads the rest of a sequence whose first steps have been read. */
  Expression sequence(List<Step> steps) {
    Expression last = afterLets(steps);
    while (tokens.accept(Token.SEMICOLON)) {
      if (tokens.atOperator("%")) {
        throw LeftOut.EXTENSIONS.at(tokens.span());
      }
      if (atExpression()) {
        steps.add(new Step.Statement(last, last.span()));
        last = afterLets(steps);
        continue;
      }
      // A final `;` ends the innermost `let`, which may then be the operand of an operator.
      int let = steps.size() - 1;
      while (let >= 0 && steps.get(let).kind() == Step.Kind.STATEMENT) {
        let--;
      }
      if (let < 0 || !Operators.isInfix(tokens.peek())) {
        break;
      }
      List<Step> inner = steps.subList(let, steps.size());
      nesting.wrap(1);
      last = grammar.operators.chain(let(inner, last));
      inner.clear();
    }
    return let(steps, last);
  }

  private Expression afterLets(List<Step> steps) {
    while (tokens.at(Token.LET)) {
      int start = tokens.mark();
      boolean afterSemicolon = tokens.peek(-1) == Token.SEMICOLON;
      steps.add(step());
      if (afterSemicolon && !tokens.at(Token.IN) && tokens.spanAt(start).column() == 1) {
        throw tokens.expected(
            "`in`",
            "The `;` before the `let` on line "
                + tokens.spanAt(start).line()
                + " makes it local. If it is a new definition, remove that `;`.");
      }
      tokens.close(Token.IN, start);
    }
    return expression();
  }

  private static Expression let(List<Step> steps, Expression body) {
    return steps.isEmpty()
        ? body
        : new Expression.Let(steps, body, steps.get(0).span().to(body.span()));
  }

  /** Reads from {@code let} up to {@code in}. */
  Step step() {
    int outer = nesting.enter();
    Step step = definition();
    nesting.leave(outer);
    return step;
  }

  private Step definition() {
    int start = tokens.mark();
    Token form = tokens.peek(1);
    if (form != Token.OPEN && form != Token.MODULE && form != Token.EXCEPTION) {
      return grammar.bindings.values();
    }
    tokens.skip(1);
    if (form == Token.OPEN) {
      grammar.modules.openKeyword();
      return new Step.Open(grammar.modules.module(), tokens.from(start));
    }
    keyword();
    if (form == Token.EXCEPTION) {
      return new Step.LocalException(grammar.declarations.constructor(), tokens.from(start));
    }
    return new Step.LocalModule(
        grammar.modules.binder(), grammar.modules.definition(), tokens.from(start));
  }

  /** Reads an expression that stops at a {@code ;}. */
  Expression expression() {
    int outer = nesting.enter();
    Expression expression = grammar.operators.chain(operand());
    nesting.leave(outer);
    return expression;
  }

  /** Reads an operand of an infix operator. Most that start with a keyword run on to the right. */
  Expression operand() {
    return switch (tokens.peek()) {
      case LET -> sequence();
      case LET_OPERATOR -> grammar.bindings.letOperator();
      case IF -> conditional();
      case MATCH, TRY -> matchOrTry();
      case FUN -> fun();
      case FUNCTION -> function();
      case WHILE -> whileLoop();
      case FOR -> forLoop();
      case ASSERT, LAZY -> assertOrLazy();
      default -> atSign() ? signed() : grammar.operands.application();
    };
  }

  private Expression signed() {
    int start = tokens.mark();
    String sign = tokens.take();
    int outer = nesting.enter();
    Expression operand = operand();
    nesting.leave(outer);
    if (operand instanceof Expression.Literal literal) {
      Constant number = Numbers.signed(sign, literal.value());
      if (number != null) {
        return new Expression.Literal(number, tokens.from(start));
      }
    }
    LongName operator = LongName.of("~".concat(sign), tokens.spanAt(start));
    return Operators.call(operator, tokens.from(start), operand);
  }

  private Expression conditional() {
    int start = tokens.mark();
    List<Expression.Branch> branches = new ArrayList<>();
    do {
      int opening = tokens.mark();
      keyword();
      Expression test = sequence();
      tokens.close(Token.THEN, opening);
      branches.add(new Expression.Branch(test, expression()));
      if (!tokens.accept(Token.ELSE)) {
        return new Expression.If(branches, null, tokens.from(start));
      }
    } while (tokens.at(Token.IF));
    return new Expression.If(branches, expression(), tokens.from(start));
  }

  private Expression matchOrTry() {
    int start = tokens.mark();
    boolean isMatch = tokens.at(Token.MATCH);
    keyword();
    Expression subject = sequence();
    tokens.close(Token.WITH, start);
    List<Expression.Case> cases = cases();
    return isMatch
        ? new Expression.Match(subject, cases, tokens.from(start))
        : new Expression.Try(subject, cases, tokens.from(start));
  }

  private Expression function() {
    int start = tokens.mark();
    keyword();
    return new Expression.Function(cases(), tokens.from(start));
  }

  private List<Expression.Case> cases() {
    List<Expression.Case> cases = new ArrayList<>();
    tokens.accept(Token.BAR);
    do {
      Pattern pattern = grammar.patterns.pattern();
      Expression guard = tokens.accept(Token.WHEN) ? sequence() : null;
      tokens.expect(Token.ARROW);
      int start = tokens.mark();
      boolean refuted = guard == null && tokens.accept(Token.DOT);
      Expression body = refuted ? new Expression.Unreachable(tokens.from(start)) : sequence();
      cases.add(new Expression.Case(pattern, guard, body));
    } while (tokens.accept(Token.BAR));
    return cases;
  }

  private Expression fun() {
    int start = tokens.mark();
    keyword();
    List<Parameter> parameters = grammar.bindings.parameters();
    if (parameters.isEmpty()) {
      throw tokens.expected(
          "a pattern", "A function of no arguments is `fun () -> ...`; cases follow `function`.");
    }
    TypeExpression result = tokens.accept(Token.COLON) ? grammar.types.application() : null;
    if (tokens.at(Token.COMMA)) {
      throw tokens.expected("`->`", "Parameters have only spaces between them: `fun a b -> ...`.");
    }
    tokens.expect(Token.ARROW);
    Expression body = sequence();
    if (result != null) {
      body = new Expression.Constraint(body, result, body.span());
    }
    nesting.wrap(parameters.size() - 1);
    return new Expression.Fun(parameters, body, tokens.from(start));
  }

  private Expression whileLoop() {
    int start = tokens.mark();
    keyword();
    return new Expression.While(sequence(), loopBody(start), tokens.from(start));
  }

  private Expression forLoop() {
    int start = tokens.mark();
    keyword();
    String advice = "A loop is `for i = 1 to n do ... done`. To walk a list, use List.iter.";
    if (tokens.at(Token.LEFT_PAREN, Token.LOWERCASE_NAME) && tokens.peek(2) != Token.RIGHT_PAREN) {
      throw tokens.expected("a counter", advice);
    }
    Pattern counter = grammar.patterns.pattern();
    if (!tokens.accept(Token.EQUAL)) {
      throw tokens.expected("`=`", advice);
    }
    if (counter.kind() != Pattern.Kind.VARIABLE && counter.kind() != Pattern.Kind.ANY) {
      throw SyntaxException.invalid(
          counter.span(), "Invalid for-loop index: only variables and _ are allowed");
    }
    Expression first = sequence();
    boolean upward = !tokens.accept(Token.DOWNTO);
    if (upward) {
      tokens.close(Token.TO, start);
    }
    return new Expression.For(
        counter, first, sequence(), upward, loopBody(start), tokens.from(start));
  }

  private Expression loopBody(int loop) {
    int start = tokens.mark();
    tokens.close(Token.DO, loop);
    Expression body = sequence();
    tokens.close(Token.DONE, start);
    return body;
  }

  private Expression assertOrLazy() {
    int start = tokens.mark();
    boolean isAssert = tokens.at(Token.ASSERT);
    keyword();
    Expression argument = grammar.operands.simple();
    if (Operands.startsSimple(tokens.peek())) {
      String keyword = isAssert ? "assert" : "lazy";
      throw SyntaxException.invalid(
          tokens.span(),
          "Syntax error: `" + keyword + "` takes one argument",
          "Put a call in parentheses: `" + keyword + " (f x)`.");
    }
    return isAssert
        ? new Expression.Assert(argument, tokens.from(start))
        : new Expression.Lazy(argument, tokens.from(start));
  }
}
