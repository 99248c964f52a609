package org.minicaml.compiler.anf;

/** Prints A-normal form. A constant is shown as its bits, so the integer 1 is {@code #2}. */
public final class AnfPrinter {
  private final StringBuilder out = new StringBuilder();
  private int depth;

  private AnfPrinter() {}

  public static String print(Anf.Function main) {
    return new AnfPrinter().function("fun ", main).out.toString();
  }

  private AnfPrinter line(String text) {
    out.append("  ".repeat(depth)).append(text).append('\n');
    return this;
  }

  private AnfPrinter nested(String heading, Anf term) {
    line(heading);
    depth++;
    for (Anf.Step step : term.steps()) {
      step(step);
    }
    end(term.end());
    depth--;
    return this;
  }

  private AnfPrinter function(String keyword, Anf.Function function) {
    return nested(
        keyword + function.name() + Operation.list(function.parameters()) + " =", function.body());
  }

  private AnfPrinter step(Anf.Step step) {
    return switch (step.kind()) {
      case LET -> let((Anf.Let) step);
      case FIX -> fix((Anf.Fix) step);
      case BIND -> bind((Anf.Bind) step);
      case GUARD -> guard((Anf.Guard) step);
      case CATCH -> handle((Anf.Catch) step);
    };
  }

  private AnfPrinter let(Anf.Let let) {
    return line((let.result() == null ? "" : "let " + let.result() + " = ") + let.operation());
  }

  private AnfPrinter fix(Anf.Fix fix) {
    String keyword = fix.recursive() ? "fun rec " : "fun ";
    for (Anf.Function function : fix.functions()) {
      function(keyword, function);
      keyword = "and ";
    }
    return this;
  }

  private AnfPrinter bind(Anf.Bind bind) {
    if (bind.value().steps().isEmpty() && bind.value().end() instanceof Anf.Call call) {
      return line("let " + bind.result() + " = " + describe(call));
    }
    return nested("let " + bind.result() + " =", bind.value());
  }

  private AnfPrinter guard(Anf.Guard guard) {
    return nested("if " + guard.test() + " then", guard.then());
  }

  private AnfPrinter handle(Anf.Catch handler) {
    nested("catch", handler.body());
    return line("with e" + handler.label().number() + Operation.list(handler.parameters()));
  }

  private AnfPrinter end(Anf.End end) {
    return switch (end.kind()) {
      case RETURN -> line("return " + ((Anf.Return) end).value());
      case CALL -> line(describe((Anf.Call) end));
      case SWITCH -> choose((Anf.Switch) end);
      case EXIT -> exit((Anf.Exit) end);
      case RAISE -> line("raise " + ((Anf.Raise) end).exception());
      case TRY -> attempt((Anf.Try) end);
      case LOOP -> loop((Anf.Loop) end);
    };
  }

  private static String describe(Anf.Call call) {
    return "call " + call.callee() + Operation.list(call.arguments());
  }

  private AnfPrinter choose(Anf.Switch choice) {
    line("switch " + choice.scrutinee());
    for (Anf.Case arm : choice.cases()) {
      nested("case #" + arm.key(), arm.body());
    }
    return nested("otherwise", choice.fallback());
  }

  private AnfPrinter exit(Anf.Exit exit) {
    return line("exit e" + exit.label().number() + Operation.list(exit.arguments()));
  }

  private AnfPrinter attempt(Anf.Try attempt) {
    return nested("try", attempt.body()).nested("with " + attempt.exception(), attempt.handler());
  }

  private AnfPrinter loop(Anf.Loop loop) {
    String start = Operation.list(loop.parameters()) + " = " + Operation.list(loop.initial());
    return nested("loop e" + loop.label().number() + start, loop.body());
  }
}
