package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.runtime.program.PredefinedException;

/** Translates expressions. Each translation of one has its own variables. */
final class Expressions {
  private Expressions() {}

  static Lambda translate(Typed expression, Context context) {
    context.effort().enter(expression.span());
    Lambda term =
        switch (expression.kind()) {
          case VARIABLE, CONTROL, APPLY -> Calls.translate(expression, context);
          case LITERAL -> Data.constant(((Typed.Literal) expression).value());
          case FORMAT -> format((Typed.Format) expression, context);
          case LET -> let((Typed.Let) expression, context);
          case FUN, FUNCTION -> Functions.translate(expression, context);
          case MATCH -> Matches.match((Typed.Match) expression, context);
          case TRY -> Matches.attempt((Typed.Try) expression, context);
          case TUPLE -> Data.tuple((Typed.Tuple) expression, context);
          case CONSTRUCT -> Data.construct((Typed.Construct) expression, context);
          case VARIANT -> Data.variant((Typed.Variant) expression, context);
          case LIST_OF -> Data.list((Typed.ListOf) expression, context);
          case ARRAY_OF -> Data.array((Typed.ArrayOf) expression, context);
          case RECORD_OF -> Records.make((Typed.RecordOf) expression, null, context);
          case GET_FIELD -> Records.get((Typed.GetField) expression, context);
          case GET_INPUT_FIELD -> Records.get((Typed.GetInputField) expression, context);
          case SET_FIELD -> Records.set((Typed.SetField) expression, context);
          case IF -> branches((Typed.If) expression, context);
          case WHILE -> whileLoop((Typed.While) expression, context);
          case FOR -> forLoop((Typed.For) expression, context);
          case ASSERT -> assertion((Typed.Assert) expression, context);
          case LAZY -> Data.lazy((Typed.Lazy) expression, context);
          case UNREACHABLE -> Matches.failure(expression.span(), context);
          case OMITTED -> throw new IllegalArgumentException("An omitted argument outside a call");
        };
    context.effort().leave();
    return term;
  }

  static List<Lambda> translateAll(List<Typed> expressions, Context context) {
    List<Lambda> terms = new ArrayList<>(expressions.size());
    for (Typed expression : expressions) {
      terms.add(translate(expression, context));
    }
    return terms;
  }

  private static Lambda format(Typed.Format format, Context context) {
    return Calls.formats(format, context).value(format.text());
  }

  private static Lambda let(Typed.Let let, Context context) {
    Sequence out = new Sequence();
    Steps.translate(let.steps(), false, context, out);
    return out.around(translate(let.body(), context));
  }

  private static Lambda branches(Typed.If choice, Context context) {
    List<Lambda> parts = new ArrayList<>();
    for (Typed.Branch branch : choice.branches()) {
      parts.add(translate(branch.test(), context));
      parts.add(translate(branch.then(), context));
    }
    Lambda chain =
        choice.otherwise() == null ? Lambda.UNIT : translate(choice.otherwise(), context);
    for (int i = parts.size() - 2; i >= 0; i -= 2) {
      chain = new Lambda.If(parts.get(i), parts.get(i + 1), chain);
    }
    return chain;
  }

  private static Lambda whileLoop(Typed.While loop, Context context) {
    return new Lambda.While(
        translate(loop.test(), context),
        translate(loop.body(), context),
        context.site(loop.span()));
  }

  private static Lambda forLoop(Typed.For loop, Context context) {
    Lambda first = translate(loop.first(), context);
    Lambda last = translate(loop.last(), context);
    Variable counter = Patterns.declare(loop.counter(), Predefined.INT_TYPE, null, context);
    return new Lambda.For(
        counter,
        first,
        last,
        loop.upward(),
        translate(loop.body(), context),
        context.site(loop.span()));
  }

  private static Lambda assertion(Typed.Assert assertion, Context context) {
    Lambda test = translate(assertion.test(), context);
    Lambda failure =
        Exceptions.raiseAt(
            PredefinedException.ASSERT_FAILURE, assertion.span(), context.site(assertion.span()));
    return test instanceof Lambda.Int truth && truth.value() == 0
        ? failure
        : new Lambda.If(test, Lambda.UNIT, failure);
  }
}
